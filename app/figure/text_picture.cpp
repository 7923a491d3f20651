#include "app/figure/text_picture.h"

namespace app {

using namespace fill;

namespace {

template <typename SymbolAt>
QStringList draw(const Scene& scene, SymbolAt symbolAt)
{
    QString axis = "  ";
    for (int x = 0; x < scene.size.width(); x += 2)
        axis += QString::number(x).rightJustified(x == 0 ? 2 : 4);

    QStringList lines{axis};
    for (int y = 0; y < scene.size.height(); ++y) {
        QString line = QString::number(y).rightJustified(2);
        for (int x = 0; x < scene.size.width(); ++x)
            line += ' ' + QString(symbolAt(Point{x, y}));
        lines << line;
    }
    if (scene.yAxis == YAxis::Up)
        std::ranges::reverse(lines);
    return lines;
}

} // namespace

bool fitsAsText(QSize canvas)
{
    return canvas.width() <= 64 && canvas.height() <= 64;
}

QStringList textPicture(const Run& run)
{
    std::vector<Color> seen;
    for (const Polygon& polygon : run.scene->polygons) {
        if (run.kind() == Kind::Polygon && std::ranges::count(seen, polygon.color) == 0)
            seen.push_back(polygon.color);
    }
    return draw(*run.scene, [&](Point pixel) {
        const std::optional<Color> color = run.painting.colorAt(pixel);
        if (!color)
            return QChar(run.start->colorAt(pixel) == run.scene->background ? '.' : '+');
        const QString symbols = "#%@&$*";
        return symbols[(std::ranges::find(seen, *color) - seen.begin()) % symbols.size()];
    });
}

QStringList textPicture(const Scene& scene, const Difference& difference, QChar onlyA, QChar onlyB)
{
    const std::array<QChar, allOverlaps.size()> symbols{onlyA, onlyB, '!', '#'};
    return draw(scene, [&](Point pixel) {
        const std::optional<Color> overlap = difference.map().colorAt(pixel);
        return overlap ? symbols.at(static_cast<std::size_t>(Difference::overlapOf(*overlap))) : QChar('.');
    });
}

QStringList sideBySide(const QList<QStringList>& pictures, int width)
{
    constexpr int gap = 3;
    QStringList lines;
    qsizetype top = 0;
    qsizetype left = 0;
    for (const QStringList& picture : pictures) {
        const qsizetype own = std::ranges::max(picture, {}, &QString::size).size();
        if (left > 0 && left + own > width) {
            top = lines.size() + 1;
            left = 0;
        }
        lines.resize(std::max(lines.size(), top + picture.size()));
        for (qsizetype i = 0; i < picture.size(); ++i)
            lines[top + i] = lines[top + i].leftJustified(left) + picture[i];
        left += own + gap;
    }
    return lines;
}

} // namespace app
