#pragma once

#include "libfill/geometry/dice.h"

namespace fill {

enum class PolygonShape : std::uint8_t { Convex, Concave, SelfIntersecting, WithHoles };

/// Rings of that shape inside the box, whose sides must span at least 8 pixels.
/// The outer ring has `vertices` vertices, or fewer if the box has no room for so many.
std::vector<Ring> randomRings(PolygonShape shape, int vertices, Box box, Dice& dice);

bool isConvex(const Ring& ring);

} // namespace fill
