#pragma once

#include "fill/geometry.h"

namespace fill {

/// The pixels of the midpoint circle, each once, ordered by y and then x.
std::vector<Point> circlePixels(Point centre, int radius);

} // namespace fill
