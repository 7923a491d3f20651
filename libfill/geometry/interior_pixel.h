#pragma once

#include "fill/geometry.h"

#include <QSize>

#include <optional>

namespace fill {

/// A pixel of the canvas that is inside the polygon and far from its edges, if there is one.
std::optional<Point> interiorPixel(const Polygon& polygon, QSize canvas);

/// The square of the distance from (x, y) to the nearest point of the edge.
double squaredDistance(const Edge& edge, double x, double y);

} // namespace fill
