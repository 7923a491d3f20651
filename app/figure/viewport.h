#pragma once

#include "libfill/scene/scene.h"

#include <QRectF>
#include <QTransform>

#include <cmath>

namespace app {

/// Where the canvas lies on a screen or a page.
struct Viewport {
    /// The part of the device that may be drawn on, rulers included.
    QRectF area;
    /// The side of one pixel's cell.
    double cell = 1;
    /// Where the centre of pixel (0, 0) is.
    QPointF origin;
    fill::YAxis yAxis = fill::YAxis::Up;

    double ySign() const { return yAxis == fill::YAxis::Up ? -1 : 1; }
    QTransform transform() const { return {cell, 0, 0, cell * ySign(), origin.x(), origin.y()}; }

    QPointF toDevice(QPointF point) const { return origin + QPointF(point.x(), point.y() * ySign()) * cell; }
    QPointF toDevice(fill::Point point) const { return toDevice(QPointF(point.x, point.y)); }
    QRectF toDevice(fill::Box box) const
    {
        return QRectF(toDevice(QPointF(box.xMin - 0.5, box.yMin - 0.5)),
                      toDevice(QPointF(box.xMax + 0.5, box.yMax + 0.5)))
            .normalized();
    }

    QPointF toCanvas(QPointF device) const
    {
        const QPointF offset = (device - origin) / cell;
        return {offset.x(), offset.y() * ySign()};
    }
    fill::Point pixelAt(QPointF device) const
    {
        const auto whole = [](double value) {
            return static_cast<int>(std::clamp(std::floor(value + 0.5), -1e9, 1e9));
        };
        const QPointF point = toCanvas(device);
        return {whole(point.x()), whole(point.y())};
    }
    fill::Box visiblePixels() const
    {
        return fill::Box::ofPixel(pixelAt(area.topLeft()))
            .united(fill::Box::ofPixel(pixelAt(area.bottomRight())));
    }
};

} // namespace app
