#include "app/figure/canvas_drawing.h"

#include <QPainterPath>

#include <map>

namespace app {

using namespace fill;

namespace {

constexpr double smallestPatternedCell = 7;
constexpr QRgb waitingTint = 0xff9fd3f2;

/// An image of a box of the canvas, with one sample for each square of `stride` pixels. Its row 0 is yMin.
class Raster {
public:
    Raster(Box box, int stride)
        : m_box(box),
          m_stride(stride),
          m_image((box.xMax - box.xMin) / stride + 1, (box.yMax - box.yMin) / stride + 1,
                  QImage::Format_ARGB32),
          m_samples(reinterpret_cast<QRgb*>(m_image.bits()))
    {}

    const QImage& image() const { return m_image; }

    void paintContent(const CanvasContent& content)
    {
        m_image.fill(content.start ? content.scene->background.argb : 0xffffffff);
        if (content.start && content.start->hasImage())
            paintBackdrop(*content.start);
        const auto ownColor = [](Color color) { return std::optional(color.argb); };
        if (content.start)
            paint(content.start->ink(), ownColor);
        if (content.painting && content.isDifference) {
            // Differences last, so that a single one still shows when a sample stands for many pixels.
            for (const bool same : {true, false}) {
                paint(*content.painting, [same](Color color) {
                    const Overlap overlap = Difference::overlapOf(color);
                    return (overlap == Overlap::Both) == same ? std::optional(colors::of(overlap).rgb())
                                                              : std::nullopt;
                });
            }
        } else if (content.painting) {
            paint(*content.painting, ownColor);
        }
    }

    void tint(const std::vector<SmallPoint>& pixels)
    {
        const bool isExact = m_stride == 1;
        for (const SmallPoint pixel : pixels) {
            if (!m_box.contains(pixel.point()))
                continue;
            const int x = pixel.x - m_box.xMin;
            const int y = pixel.y - m_box.yMin;
            m_samples[isExact ? y * m_image.width() + x : y / m_stride * m_image.width() + x / m_stride] =
                waitingTint;
        }
    }

    void swapBlackAndWhite()
    {
        for (QRgb& sample : std::span(m_samples, std::size_t(m_image.width()) * m_image.height())) {
            if (sample == 0xffffffff)
                sample = colors::blackboard.rgb();
            else if (sample == 0xff000000)
                sample = colors::chalk.darker(115).rgb();
        }
    }

private:
    QRgb* row(int y) { return m_samples + std::ptrdiff_t{(y - m_box.yMin) / m_stride} * m_image.width(); }

    void paintBackdrop(const StartPicture& start)
    {
        for (int y = m_box.yMin; y <= m_box.yMax; y += m_stride) {
            QRgb* sample = row(y);
            for (int x = m_box.xMin; x <= m_box.xMax; x += m_stride)
                *sample++ = start.backdropAt({x, y}).argb;
        }
    }

    template <typename ColorOf>
    void paint(const Painting& painting, ColorOf colorOf)
    {
        // Every row of a simple painting is drawn, so that thin lines survive. A busy one is sampled.
        constexpr std::size_t busy = 200'000;
        const int rowStep = painting.runCount() > busy ? m_stride : 1;
        // Rows that share their samples often paint the very same ones.
        std::tuple<QRgb*, QRgb*, QRgb> lastFill;
        for (int y = m_box.yMin; y <= m_box.yMax; y += rowStep) {
            const std::span<const ColorRun> runs = painting.row(y);
            QRgb* const samples = row(y);
            auto run = std::ranges::partition_point(runs, [this](ColorRun r) { return r.last < m_box.xMin; });
            for (; run != runs.end() && run->first <= m_box.xMax; ++run) {
                if (const std::optional<QRgb> color = colorOf(run->color)) {
                    const int first = (std::max<int>(run->first, m_box.xMin) - m_box.xMin) / m_stride;
                    const int last = (std::min<int>(run->last, m_box.xMax) - m_box.xMin) / m_stride;
                    const std::tuple thisFill(samples + first, samples + last + 1, *color);
                    if (thisFill != lastFill)
                        std::fill(samples + first, samples + last + 1, *color);
                    lastFill = thisFill;
                }
            }
        }
    }

    Box m_box;
    int m_stride;
    QImage m_image;
    QRgb* m_samples;
};

/// One path for each colour, so that viewers show no seams. False if there would be too many shapes.
bool drawAsShapes(QPainter& painter, const QImage& image)
{
    constexpr int mostShapes = 60'000;
    std::map<QRgb, QPainterPath> paths;
    int shapes = 0;
    for (int y = 0; y < image.height(); ++y) {
        const auto* const row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0, end = 0; x < image.width(); x = end) {
            while (end < image.width() && row[end] == row[x])
                ++end;
            paths[row[x]].addRect(x, y, end - x, 1);
            ++shapes;
            if (shapes > mostShapes)
                return false;
        }
    }
    for (auto& [color, path] : paths) {
        path.setFillRule(Qt::WindingFill);
        painter.fillPath(path, QColor::fromRgba(color));
    }
    return true;
}

void drawChequers(QPainter& painter, const QRectF& rectangle)
{
    constexpr int square = 6;
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    for (int y = 0; y < tile.height(); ++y) {
        for (int x = 0; x < tile.width(); ++x)
            tile.setPixel(x, y, (x < square) == (y < square) ? 0xffffffff : 0xffe2e2e2);
    }
    painter.fillRect(rectangle, QBrush(tile));
}

void drawPattern(QPainter& painter, const QRectF& cell, Overlap overlap)
{
    const double inset = cell.width() * 0.24;
    const QRectF inner = cell.adjusted(inset, inset, -inset, -inset);
    painter.setPen(roundPen(
        colors::ink, std::max(cell.width() / 14, std::min(cell.width() / smallestPatternedCell, 1.0))));
    painter.setBrush(Qt::NoBrush);
    if (overlap == Overlap::OnlyA || overlap == Overlap::OtherColor)
        painter.drawLine(QLineF(inner.bottomLeft(), inner.topRight()));
    if (overlap == Overlap::OtherColor)
        painter.drawLine(QLineF(inner.topLeft(), inner.bottomRight()));
    if (overlap == Overlap::OnlyB)
        painter.drawEllipse(inner);
}

std::int64_t differingPixels(const Painting& map)
{
    std::int64_t count = 0;
    for (int y = 0; y < map.size().height(); ++y) {
        for (const ColorRun run : map.row(y))
            count += Difference::overlapOf(run.color) == Overlap::Both ? 0 : run.length();
    }
    return count;
}

void drawPatterns(QPainter& painter, const Viewport& viewport, Box box, const Painting& map, const Look& look)
{
    // A page can be magnified, so it keeps its marks for as long as they are not too many.
    constexpr int mostMarksOnAPage = 20'000;
    const bool asGlyphs =
        viewport.cell >= smallestPatternedCell
        || (look.isVector && viewport.cell >= 1 && differingPixels(map) <= mostMarksOnAPage);
    painter.setRenderHint(QPainter::Antialiasing, asGlyphs);
    const int rowStep = std::max(static_cast<int>(1 / viewport.cell), 1);
    for (int y = box.yMin; y <= box.yMax && (asGlyphs || !look.isVector); y += rowStep) {
        for (const ColorRun run : map.row(y)) {
            const Overlap overlap = Difference::overlapOf(run.color);
            const Box span = Box{run.first, y, run.last, y + rowStep - 1}.intersected(box);
            if (overlap == Overlap::Both || span.isEmpty())
                continue;
            for (int x = span.xMin; asGlyphs && x <= span.xMax; ++x)
                drawPattern(painter, viewport.toDevice(Box::ofPixel({x, y})), overlap);
            // Cells too small for a mark each share a hatching, where a span is wide enough to show one.
            if (!asGlyphs && (span.xMax - span.xMin) * viewport.cell >= smallestPatternedCell) {
                constexpr std::array hatchings{Qt::BDiagPattern, Qt::Dense7Pattern, Qt::DiagCrossPattern};
                painter.fillRect(viewport.toDevice(span),
                                 QBrush(colors::ink, hatchings.at(static_cast<std::size_t>(overlap))));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
}

/// A badge on each pixel that differs, which leaves the pixel's own colour to be seen round it.
void drawOverlay(QPainter& painter, const Viewport& viewport, Box box, const Painting& map, const Look& look)
{
    constexpr double smallestBadgedCell = 12;
    const int rowStep = std::max(static_cast<int>(1 / viewport.cell), 1);
    const double inset = std::round(viewport.cell * 0.17);
    for (int y = box.yMin; y <= box.yMax; y += map.runCount() > 200'000 ? rowStep : 1) {
        for (const ColorRun run : map.row(y)) {
            const Overlap overlap = Difference::overlapOf(run.color);
            const Box span = Box::ofSpan(y, run.first, run.last).intersected(box);
            if (overlap == Overlap::Both || span.isEmpty())
                continue;
            if (const QRectF cells = viewport.toDevice(span); viewport.cell < smallestBadgedCell)
                painter.fillRect(QRectF(cells.topLeft(), cells.size().expandedTo({1, 1})),
                                 colors::of(overlap));
            for (int x = span.xMin; viewport.cell >= smallestBadgedCell && x <= span.xMax; ++x)
                drawOverlapSwatch(
                    painter,
                    viewport.toDevice(Box::ofPixel({x, y})).adjusted(inset + 1, inset + 1, -inset, -inset),
                    overlap);
        }
    }
    if (viewport.cell < smallestBadgedCell)
        drawPatterns(painter, viewport, box, map, look);
}

/// Only where nothing is painted, so that no fill changes its colour.
void tintCurrentRow(QPainter& painter, const Viewport& viewport, Box box, const CanvasContent& content,
                    const Look& look)
{
    const int y = *content.row;
    if (y < box.yMin || y > box.yMax)
        return;
    QColor tint = colors::attention;
    tint.setAlpha(look.isBlackboard ? 45 : 95);
    const auto tintBetween = [&](int first, int last) {
        if (const Box gap = Box::ofSpan(y, first, last).intersected(box); !gap.isEmpty())
            painter.fillRect(viewport.toDevice(gap), tint);
    };
    int next = 0;
    for (const ColorRun run : content.painting ? content.painting->row(y) : std::span<const ColorRun>()) {
        tintBetween(next, run.first - 1);
        next = run.last + 1;
    }
    tintBetween(next, box.xMax);
}

void drawWaitingDots(QPainter& painter, const Viewport& viewport, Box box,
                     const std::vector<SmallPoint>& pixels)
{
    const double half = std::max(viewport.cell / 10, 1.0);
    for (const SmallPoint pixel : pixels) {
        if (box.contains(pixel.point()))
            painter.fillRect(
                QRectF(viewport.toDevice(pixel.point()) - QPointF(half, half), QSizeF(2 * half, 2 * half)),
                colors::ink);
    }
}

} // namespace

void drawPixels(QPainter& painter, const Viewport& viewport, const CanvasContent& content, const Look& look)
{
    const Box box = viewport.visiblePixels().intersected(content.scene->bounds());
    if (box.isEmpty())
        return;
    const double deviceCell =
        viewport.cell * painter.device()->devicePixelRatio() * painter.worldTransform().m11();
    const int stride = look.isVector ? 1 : std::max(static_cast<int>(std::ceil(1 / deviceCell - 1e-6)), 1);
    Raster raster(box, stride);
    raster.paintContent(content);
    if (look.isBlackboard)
        raster.swapBlackAndWhite();
    if (content.tintsWaiting)
        raster.tint(content.waitingPixels);

    if (content.start && content.scene->background.alpha() < 255 && !look.isVector)
        drawChequers(painter, viewport.toDevice(box));
    painter.save();
    painter.setClipRect(viewport.toDevice(box), Qt::IntersectClip);
    painter.setTransform(viewport.transform().translate(box.xMin - 0.5, box.yMin - 0.5).scale(stride, stride),
                         true);
    if (!look.isVector || !drawAsShapes(painter, raster.image()))
        painter.drawImage(0, 0, raster.image());
    painter.restore();

    if (content.row)
        tintCurrentRow(painter, viewport, box, content, look);
    drawGrid(painter, viewport, *content.scene, raster.image(), look);
    if (content.isDifference && content.painting)
        drawPatterns(painter, viewport, box, *content.painting, look);
    if (content.overlay)
        drawOverlay(painter, viewport, box, content.overlay->map(), look);
    if (viewport.cell >= smallestPatternedCell)
        drawWaitingDots(painter, viewport, box, content.waitingPixels);
}

void drawOverlapSwatch(QPainter& painter, const QRectF& cell, Overlap overlap)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(cell, colors::of(overlap));
    drawPattern(painter, cell, overlap);
    painter.restore();
}

void drawWaitingSwatch(QPainter& painter, const QRectF& cell)
{
    const double inset = cell.width() * 0.38;
    painter.fillRect(cell, QColor(waitingTint));
    painter.fillRect(cell.adjusted(inset, inset, -inset, -inset), colors::ink);
}

QImage rawImage(const CanvasContent& content)
{
    Raster raster(content.scene->bounds(), 1);
    raster.paintContent(content);
    return content.scene->yAxis == YAxis::Up ? raster.image().mirrored() : raster.image();
}

} // namespace app
