#include "app/figure/raster.h"

#include "app/figure/look.h"

namespace app {

using namespace fill;

Raster::Raster(const CanvasContent& content, Box box, int stride)
    : m_box(box),
      m_stride(stride),
      m_image((box.xMax - box.xMin) / stride + 1, (box.yMax - box.yMin) / stride + 1, QImage::Format_ARGB32),
      m_samples(reinterpret_cast<QRgb*>(m_image.bits()))
{
    m_image.fill(content.start ? content.scene->background.argb : 0xffffffff);
    if (content.start && content.start->hasImage())
        paintBackdrop(*content.start);
    const auto ownColor = [](Color color) { return std::optional(color.argb); };
    if (content.start)
        paint(content.start->ink(), ownColor);
    if (content.painting && content.isDifference) {
        paint(*content.painting, [both = colors::of(Overlap::Both).rgb()](Color color) {
            return Difference::overlapOf(color) == Overlap::Both ? std::optional(both) : std::nullopt;
        });
        paintDifferences(*content.painting);
    } else if (content.painting) {
        paint(*content.painting, ownColor);
    }
}

QImage Raster::quickImage() &&
{
    QRgb common = 0xffffffff;
    for (const QRgb sample : samples())
        common &= sample;
    if (qAlpha(common) == 255)
        m_image.reinterpretAsFormat(QImage::Format_RGB32);
    return std::move(m_image);
}

void Raster::paintDifferences(const Painting& map)
{
    std::array<std::optional<QRgb>, allOverlaps.size()> palette;
    for (const Overlap overlap : {Overlap::OnlyA, Overlap::OnlyB, Overlap::OtherColor})
        palette.at(static_cast<std::size_t>(overlap)) = colors::of(overlap).rgb();
    paint(map, [&palette](Color color) {
        return palette[static_cast<std::size_t>(Difference::overlapOf(color))];
    });
}

void Raster::tint(const std::vector<SmallPoint>& pixels, QRgb color)
{
    for (const SmallPoint pixel : pixels) {
        if (m_box.contains(pixel.point()))
            row(pixel.y)[column(pixel.x)] = color;
    }
}

void Raster::swapBlackAndWhite()
{
    const QRgb dark = colors::blackboard.rgb();
    const QRgb pale = colors::chalk.darker(115).rgb();
    for (QRgb& sample : samples())
        sample = sample == 0xffffffff ? dark : sample == 0xff000000 ? pale : sample;
}

void Raster::paintBackdrop(const StartPicture& start)
{
    for (int y = m_box.yMin; y <= m_box.yMax; y += m_stride) {
        QRgb* sample = row(y);
        for (int x = m_box.xMin; x <= m_box.xMax; x += m_stride)
            *sample++ = start.backdropAt({x, y}).argb;
    }
}

template <typename ColorOf>
void Raster::paint(const Painting& painting, ColorOf colorOf)
{
    // Every row of a simple painting is drawn, so that thin lines survive. A busy one is sampled.
    constexpr std::size_t busy = 200'000;
    const int rowStep = painting.runCount() > busy ? m_stride : 1;
    // Rows that share their samples often paint the very same ones.
    std::tuple<QRgb*, QRgb*, QRgb> lastFill;
    for (int y = m_box.yMin; y <= m_box.yMax; y += rowStep) {
        QRgb* const start = row(y);
        for (const ColorRun run : painting.row(y, m_box.xMin, m_box.xMax)) {
            const std::optional<QRgb> color = colorOf(run.color);
            if (!color)
                continue;
            QRgb* const first = start + column(std::max<int>(run.first, m_box.xMin));
            QRgb* const last = start + column(std::min<int>(run.last, m_box.xMax));
            // Most runs of a busy painting are no longer than this.
            *first = *color;
            *last = *color;
            first[(last - first) / 2] = *color;
            if (last - first > 2 && std::tuple(first, last, *color) != lastFill) {
                std::fill(first, last, *color);
                lastFill = {first, last, *color};
            }
        }
    }
}

} // namespace app
