#pragma once

#include <fill/color.h>

#include <span>

/// Sets bit x of `bits` to pixels[x].matches(color, tolerance), and the rest of the last word to 0.
/// Meanwhile it fetches `likelyNext`, a row of the same length, into the cache.
void matchPixels(std::span<const fill::Color> pixels, const fill::Color* likelyNext, fill::Color color,
                 int tolerance, std::uint64_t* bits);
