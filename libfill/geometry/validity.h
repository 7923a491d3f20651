#pragma once

#include "fill/geometry.h"

namespace fill {

enum class Validity : std::uint8_t { TooFewVertices, AllOnOneLine, SelfIntersecting, Valid, TooLargeToCheck };

/// The first fault of any ring, or else whether any two edges cross or touch where they should not.
Validity validityOf(const std::vector<Ring>& rings);
/// The quick part of that for one ring, which does not look for crossings.
Validity ringValidity(const Ring& ring);

} // namespace fill
