#include "app/window/model/camera.h"

#include "app/figure/canvas_drawing.h"
#include "libfill/limits.h"

namespace app {

Viewport Camera::viewport(const QRectF& area, const fill::Scene& scene, const Look& look) const
{
    if (m_isFitted) {
        double cell = INFINITY;
        for (const QRectF& other : m_areas)
            cell = std::min(cell, fittedViewport(other, scene, look).cell);
        return fittedViewport(area, scene, look, cell);
    }
    Viewport result{area, m_cell, {}, scene.yAxis};
    result.origin = area.center() - result.toDevice(m_centre);
    // Cell borders on whole device pixels keep the grid even.
    const QPointF half(m_cell / 2, m_cell / 2);
    result.origin =
        QPointF(std::round(result.origin.x() + half.x()), std::round(result.origin.y() + half.y())) - half;
    return result;
}

void Camera::setArea(const QObject* view, const QRectF& area)
{
    if (area.isEmpty())
        m_areas.remove(view);
    else
        m_areas[view] = area;
    emit changed();
}

void Camera::fit()
{
    m_isFitted = true;
    emit changed();
}

void Camera::zoom(const Viewport& from, QPointF anchor, double factor)
{
    Viewport to = from;
    to.cell = std::clamp(from.cell * factor, 1e-4, 200.0);
    if (to.cell >= 6)
        to.cell = factor > 1 ? std::ceil(to.cell) : std::floor(to.cell);
    to.origin = anchor + (from.origin - anchor) * (to.cell / from.cell);
    follow(to);
}

void Camera::pan(const Viewport& from, QPointF offset)
{
    Viewport to = from;
    to.origin += offset;
    follow(to);
}

void Camera::follow(const Viewport& viewport)
{
    const auto limited = [](double value) {
        return std::clamp<double>(value, -fill::limits::coordinate, fill::limits::coordinate);
    };
    const QPointF centre = viewport.toCanvas(viewport.area.center());
    m_isFitted = false;
    m_cell = viewport.cell;
    m_centre = {limited(centre.x()), limited(centre.y())};
    emit changed();
}

} // namespace app
