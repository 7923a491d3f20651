#include "libfill/formats/pictures/deep_color.h"

#include <QHash>
#include <QSet>

namespace fill {

namespace {

struct DeepColor {
    Q_DECLARE_TR_FUNCTIONS(DeepColor)
};

std::span<const QRgba64> rowOf(const QImage& deep, int y)
{
    return {reinterpret_cast<const QRgba64*>(deep.constScanLine(y)), static_cast<std::size_t>(deep.width())};
}

/// In order. Empty if there are more than a grey picture can have.
QList<quint64> colorsOf(const QImage& deep)
{
    QSet<quint64> colors;
    for (int y = 0; y < deep.height(); ++y) {
        std::optional<quint64> last;
        for (const quint64 color : rowOf(deep, y)) {
            if (color != last)
                colors.insert(color);
            last = color;
        }
        if (colors.size() > 0x10000)
            return {};
    }
    QList<quint64> sorted = colors.values();
    std::ranges::sort(sorted);
    return sorted;
}

/// A few greys are labels, and are spread from black to white. Other colours move to the nearest free one.
QHash<quint64, QRgb> keptApart(const QList<quint64>& colors)
{
    const bool areLabels =
        colors.size() <= 256 && std::ranges::all_of(colors, [](quint64 value) {
            const QRgba64 color = QRgba64::fromRgba64(value);
            return color.isOpaque() && color.red() == color.green() && color.red() == color.blue();
        });
    QHash<quint64, QRgb> narrowed;
    QHash<QRgb, int> moves;
    QSet<QRgb> used;
    for (const quint64 color : colors) {
        const int grey = areLabels ? static_cast<int>(narrowed.size() * 255 / (colors.size() - 1)) : 0;
        const QRgb nearest = areLabels ? qRgb(grey, grey, grey) : QRgba64::fromRgba64(color).toArgb32();
        QRgb free = nearest;
        for (int& move = moves[nearest]; used.contains(free); ++move) {
            // The bits of the move go to the lowest bits of the three channels by turns.
            free = nearest;
            for (int bit = 0; move >> bit != 0; ++bit)
                free ^= static_cast<QRgb>(move >> bit & 1) << (bit % 3 * 8 + bit / 3);
        }
        used.insert(free);
        narrowed[color] = free;
    }
    return narrowed;
}

} // namespace

QImage withEightBits(QImage deep, Draft& draft)
{
    deep.convertTo(QImage::Format_RGBA64);
    const QList<quint64> colors = colorsOf(deep);
    QSet<QRgb> narrowed;
    for (const quint64 color : colors)
        narrowed.insert(QRgba64::fromRgba64(color).toArgb32());
    if (narrowed.size() == colors.size()) {
        draft.note(colors.isEmpty() ? DeepColor::tr("The picture has 16 bits for each channel, and a canvas "
                                                    "has 8. Colours that are very close became one.")
                                    : DeepColor::tr("The picture has 16 bits for each channel, and a canvas "
                                                    "has 8. Its colours are still different."));
        return std::move(deep).convertToFormat(QImage::Format_ARGB32);
    }

    draft.note(DeepColor::tr("The picture has 16 bits for each channel, and a canvas has 8. Its colours were "
                             "changed, to keep them different."));
    const QHash<quint64, QRgb> apart = keptApart(colors);
    QImage picture(deep.size(), QImage::Format_ARGB32);
    for (int y = 0; y < deep.height(); ++y)
        std::ranges::transform(rowOf(deep, y), reinterpret_cast<QRgb*>(picture.scanLine(y)),
                               [&apart](quint64 color) { return apart.value(color); });
    return picture;
}

} // namespace fill
