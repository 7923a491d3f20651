#include "app/figure/canvas_drawing.h"
#include "app/figure/raster.h"

#include <QPainterPath>

#include <map>

namespace app {

using namespace fill;

namespace {

constexpr QRgb waitingTint = 0xff9fd3f2;

bool hasFewRuns(const QImage& image)
{
    std::int64_t runs = 0;
    forEachRun(image, [&runs](QRect /*run*/, QRgb /*color*/) { ++runs; });
    return runs <= 60'000;
}

/// The painter's unit is one sample.
void drawSamples(QPainter& painter, const QImage& image, const Look& look)
{
    // Qt steps through an image in fixed point, so the borders of larger cells would drift off the grid.
    constexpr double largestScaledCell = 10;
    if (look.isVector && hasFewRuns(image)) {
        // One path for each colour, so that viewers show no seams.
        std::map<QRgb, QPainterPath> paths;
        forEachRun(image, [&paths](QRect run, QRgb color) { paths[color].addRect(run); });
        for (auto& [color, path] : paths) {
            path.setFillRule(Qt::WindingFill);
            painter.fillPath(path, QColor::fromRgba(color));
        }
    } else if (!look.isVector && deviceScale(painter) > largestScaledCell) {
        forEachRun(image, [&painter](QRect run, QRgb color) {
            painter.fillRect(QRectF(run), QColor::fromRgba(color));
        });
    } else {
        painter.drawImage(0, 0, image);
    }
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
    const double deviceCell = viewport.cell * deviceScale(painter);
    const int stride = look.isVector ? 1 : std::max(static_cast<int>(std::ceil(1 / deviceCell - 1e-6)), 1);
    Raster raster(content, box, stride);
    if (look.isBlackboard)
        raster.swapBlackAndWhite();
    if (content.tintsWaiting)
        raster.tint(content.waitingPixels, waitingTint);
    if (content.overlay && viewport.cell < smallestBadgedCell)
        raster.paintDifferences(content.overlay->map());
    const QImage cells = std::move(raster).quickImage();

    if (content.start && content.scene->background.alpha() < 255 && !look.isVector)
        drawChequers(painter, viewport.toDevice(box));
    painter.save();
    painter.setClipRect(viewport.toDevice(box), Qt::IntersectClip);
    painter.setTransform(viewport.transform().translate(box.xMin - 0.5, box.yMin - 0.5).scale(stride, stride),
                         true);
    drawSamples(painter, cells, look);
    painter.restore();

    if (content.row)
        tintCurrentRow(painter, viewport, box, content, look);
    drawGrid(painter, viewport, *content.scene, cells, look);
    drawDifferenceMarks(painter, viewport, content, look);
    if (viewport.cell >= smallestPatternedCell)
        drawWaitingDots(painter, viewport, box, content.waitingPixels);
}

void drawWaitingSwatch(QPainter& painter, const QRectF& cell)
{
    const double inset = cell.width() * 0.38;
    painter.fillRect(cell, QColor(waitingTint));
    painter.fillRect(cell.adjusted(inset, inset, -inset, -inset), colors::ink);
}

QImage rawImage(const CanvasContent& content)
{
    const Raster raster(content, content.scene->bounds(), 1);
    return content.scene->yAxis == YAxis::Up ? raster.image().mirrored() : raster.image();
}

} // namespace app
