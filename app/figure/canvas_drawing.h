#pragma once

#include "app/figure/canvas_content.h"
#include "app/figure/look.h"
#include "app/figure/viewport.h"

#include <QMarginsF>
#include <QPainter>

namespace app {

/// The one routine that draws a canvas, for the screen and for every export.
void drawCanvas(QPainter& painter, const Viewport& viewport, const CanvasContent& content,
                const Look& paperLook);

/// The room that the numbered axes need around a canvas.
QMarginsF rulerMargins(const fill::Scene& scene, const Look& look);

/// The largest viewport that shows the whole canvas and its axes, in the middle of `area`.
Viewport fittedViewport(const QRectF& area, const fill::Scene& scene, const Look& look,
                        double largestCell = INFINITY);

/// In a smaller cell there is no room for a dot or a pattern.
inline constexpr double smallestPatternedCell = 7;
/// In a smaller cell, a difference that is laid over a result hides the pixel's own colour.
inline constexpr double smallestBadgedCell = 12;

// The layers, from the bottom up.

void drawPixels(QPainter& painter, const Viewport& viewport, const CanvasContent& content, const Look& look);
/// `cells` has the colour of each visible pixel, with row 0 at the lowest y. drawPixels() calls it.
void drawGrid(QPainter& painter, const Viewport& viewport, const fill::Scene& scene, const QImage& cells,
              const Look& look);
/// The patterns of a difference, or its badges if it is laid over a result. drawPixels() calls it.
void drawDifferenceMarks(QPainter& painter, const Viewport& viewport, const CanvasContent& content,
                         const Look& look);
void drawEdges(QPainter& painter, const Viewport& viewport, const fill::Scene& scene, const Look& look);
void drawMarks(QPainter& painter, const Viewport& viewport, const CanvasContent& content, const Look& look);
void drawVertices(QPainter& painter, const Viewport& viewport, const fill::Scene& scene, const Look& look);
void drawRulers(QPainter& painter, const Viewport& viewport, const fill::Scene& scene, const Look& look);

/// One cell of a difference, as a legend shows it.
void drawOverlapSwatch(QPainter& painter, const QRectF& cell, fill::Overlap overlap);

/// One cell that waits in a stack or a queue.
void drawWaitingSwatch(QPainter& painter, const QRectF& cell);

/// The pixels of a canvas, one for one, with the rows in the order in which they are displayed.
QImage rawImage(const CanvasContent& content);

/// How many of the device's own pixels one of the painter's units takes.
inline double deviceScale(const QPainter& painter)
{
    return painter.device()->devicePixelRatio() * std::abs(painter.worldTransform().m11());
}

/// On each side of a line.
inline constexpr double haloReach = 0.8;

/// Calls draw() twice: with a wider pen that contrasts and then with `pen`, so that it shows on any colour.
template <typename Draw>
void withHalo(QPainter& painter, const QPen& pen, Draw draw)
{
    painter.setPen(QPen(colors::haloOf(pen.color()), pen.widthF() + 2 * haloReach, Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    draw();
    painter.setPen(pen);
    draw();
}

inline QPen roundPen(const QColor& color, double width)
{
    return {color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace app
