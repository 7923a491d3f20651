#include "app/figure/canvas_drawing.h"

#include <QFontMetricsF>

namespace app {

using namespace fill;

namespace {

QFont rulerFont(const Look& look)
{
    QFont font = look.font;
    font.setPixelSize(qRound(QFontInfo(font).pixelSize() * 0.85));
    return font;
}

/// 1, 2, 5, 10, 20 and so on: the first that leaves `room` between two numbers.
int labelStep(double cell, double room)
{
    int step = 1;
    for (int turn = 0; step * cell < room && step < 100'000'000; ++turn)
        step = turn % 3 == 1 ? step * 5 / 2 : step * 2;
    return step;
}

} // namespace

void drawCanvas(QPainter& painter, const Viewport& viewport, const CanvasContent& content,
                const Look& paperLook)
{
    const Look look = paperLook.on(*content.scene);
    painter.save();
    painter.setClipRect(viewport.area, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    painter.setRenderHint(QPainter::Antialiasing, false);
    drawPixels(painter, viewport, content, look);
    painter.setRenderHint(QPainter::Antialiasing);
    drawEdges(painter, viewport, *content.scene, look);
    drawMarks(painter, viewport, content, look);
    drawRulers(painter, viewport, *content.scene, look);
    drawVertices(painter, viewport, *content.scene, look);
    painter.restore();
}

QMarginsF rulerMargins(const Scene& scene, const Look& look)
{
    const QFontMetricsF metrics(rulerFont(look));
    const double left = std::ceil(metrics.horizontalAdvance(QString::number(scene.size.height())) + 8);
    const double across = std::ceil(metrics.height() + 3);
    constexpr double plain = 5;
    return scene.yAxis == YAxis::Up ? QMarginsF(left, plain, plain, across)
                                    : QMarginsF(left, across, plain, plain);
}

Viewport fittedViewport(const QRectF& area, const Scene& scene, const Look& look, double largestCell)
{
    const QRectF room = area.marginsRemoved(rulerMargins(scene, look));
    const QSizeF size = scene.size;
    const double exact =
        std::max(std::min({room.width() / size.width(), room.height() / size.height(), largestCell}), 1e-3);
    // Whole cells make an even grid.
    Viewport viewport{area, exact >= 6 ? std::floor(exact + 1e-9) : exact, {}, scene.yAxis};
    const QPointF corner =
        (room.center() - QPointF(size.width(), size.height()) * viewport.cell / 2).toPoint();
    viewport.origin = corner - viewport.toDevice(scene.bounds()).topLeft();
    return viewport;
}

void drawRulers(QPainter& painter, const Viewport& viewport, const Scene& scene, const Look& look)
{
    // The axes lie along the canvas, and stay at the border of the view once the canvas reaches past it.
    const QMarginsF margins = rulerMargins(scene, look);
    const QRectF& area = viewport.area;
    const QRectF canvas = viewport.toDevice(scene.bounds());
    const bool isUp = scene.yAxis == YAxis::Up;
    const double across = isUp ? margins.bottom() : margins.top();
    const QRectF yRuler(std::max(canvas.left() - margins.left(), area.left()), area.top(), margins.left(),
                        area.height());
    const QRectF xRuler(area.left(),
                        isUp ? std::min(canvas.bottom(), area.bottom() - across)
                             : std::max(canvas.top() - across, area.top()),
                        area.width(), across);
    for (const QRectF& ruler : {xRuler, yRuler}) {
        if (ruler.intersects(canvas.adjusted(1, 1, -1, -1)))
            painter.fillRect(ruler, look.paper);
    }

    const QFont font = rulerFont(look);
    const QFontMetricsF metrics(font);
    QColor faded = look.text;
    faded.setAlphaF(0.75F);
    painter.setFont(font);
    painter.setPen(faded);
    const Box box = viewport.visiblePixels().intersected(scene.bounds());
    const auto firstMultiple = [](int from, int step) { return (from + step - 1) / step * step; };

    const int xStep = labelStep(viewport.cell, metrics.horizontalAdvance(QString::number(box.xMax)) + 4);
    for (int x = firstMultiple(box.xMin, xStep); x <= box.xMax && !box.isEmpty(); x += xStep) {
        const double half = metrics.horizontalAdvance(QString::number(x)) / 2;
        const double centre = viewport.toDevice(Point{x, 0}).x();
        if (centre >= yRuler.right() && centre + half <= area.right())
            painter.drawText(QPointF(centre - half, xRuler.center().y() + metrics.capHeight() / 2),
                             QString::number(x));
    }
    const int yStep = labelStep(viewport.cell, metrics.capHeight() * 1.7);
    for (int y = firstMultiple(box.yMin, yStep); y <= box.yMax && !box.isEmpty(); y += yStep) {
        const double centre = viewport.toDevice(Point{0, y}).y();
        const double half = metrics.capHeight() / 2;
        if ((isUp ? centre <= xRuler.top() : centre >= xRuler.bottom()) && centre - half >= area.top()
            && centre + half <= area.bottom())
            painter.drawText(
                QPointF(yRuler.right() - 4 - metrics.horizontalAdvance(QString::number(y)), centre + half),
                QString::number(y));
    }
}

} // namespace app
