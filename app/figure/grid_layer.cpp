#include "app/figure/canvas_drawing.h"
#include "app/figure/raster.h"

namespace app {

using namespace fill;

namespace {

constexpr double smallestRuledCell = 6;

/// Lighter or darker than the cell by enough to count the pixels of a fill from the back of a room.
QColor borderOn(const QColor& cell)
{
    constexpr int middleGrey = 135;
    return qGray(cell.rgb()) < middleGrey ? colors::mixed(cell, Qt::white, 0.58F)
                                          : colors::mixed(cell, Qt::black, 0.42F);
}

void ruleBackground(QPainter& painter, const Viewport& viewport, Box box, const Look& look)
{
    const QRectF frame = viewport.toDevice(box);
    QList<QLineF> lines;
    for (int i = 1; i <= box.xMax - box.xMin; ++i)
        lines.append({frame.left() + i * viewport.cell, frame.top(), frame.left() + i * viewport.cell,
                      frame.bottom()});
    for (int i = 1; i <= box.yMax - box.yMin; ++i)
        lines.append(
            {frame.left(), frame.top() + i * viewport.cell, frame.right(), frame.top() + i * viewport.cell});
    // Darker on paper, where a student shades the cells by hand.
    painter.setPen(look.isVector ? QPen(QColor(110, 110, 110, 130), 0.7) : QPen(colors::grid, 0));
    painter.drawLines(lines);
}

/// The cells that are not of the background's colour.
void ruleFills(QPainter& painter, const Viewport& viewport, Box box, const QImage& cells, QRgb background,
               const Look& look)
{
    std::map<QRgb, QList<QLineF>> borders;
    forEachRun(cells, [&](QRect samples, QRgb color) {
        if (color == background)
            return;
        const QRectF run = viewport.toDevice(
            Box::ofSpan(box.yMin + samples.y(), box.xMin + samples.left(), box.xMin + samples.right()));
        QList<QLineF>& lines = borders[color];
        lines << QLineF(run.topLeft(), run.topRight()) << QLineF(run.bottomLeft(), run.bottomRight());
        for (int i = 0; i <= samples.width(); ++i)
            lines.append(
                {run.left() + i * viewport.cell, run.top(), run.left() + i * viewport.cell, run.bottom()});
    });
    for (const auto& [color, lines] : borders) {
        painter.setPen(QPen(borderOn(QColor(color)), look.isVector ? 0.8 : 0));
        painter.drawLines(lines);
    }
}

} // namespace

void drawGrid(QPainter& painter, const Viewport& viewport, const Scene& scene, const QImage& cells,
              const Look& look)
{
    const Box box = viewport.visiblePixels().intersected(scene.bounds());
    if (viewport.cell >= smallestRuledCell) {
        ruleBackground(painter, viewport, box, look);
        ruleFills(painter, viewport, box, cells,
                  look.isBlackboard ? colors::blackboard.rgb() : scene.background.argb, look);
    }
    painter.setPen(QPen(Qt::gray, look.isVector ? 0.9 : 0));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(viewport.toDevice(scene.bounds()) & viewport.area.adjusted(-2, -2, 2, 2));
}

} // namespace app
