#pragma once

#include "app/figure/look.h"

#include <QPainter>

#include <vector>

namespace app {

/// The part of a line that is inside the rectangle. Painters are slow and inexact far outside their device.
std::optional<QLineF> clipped(const QLineF& line, const QRectF& rectangle);

/// Lines of one colour. A few are drawn bold, with a halo. Many would then hide the pixels, so they are drawn
/// as hairlines.
class LineSet {
public:
    /// Only what is in this area is drawn.
    explicit LineSet(const QRectF& area) : m_area(area) {}

    void add(QPointF from, QPointF to);
    void draw(QPainter& painter, const QColor& color, double width, const Look& look) const;

private:
    QRectF m_area;
    std::vector<QLineF> m_lines;
    /// The corners of the box round them.
    QPointF m_least = m_area.bottomRight();
    QPointF m_most = m_area.topLeft();
    double m_length = 0;
};

} // namespace app
