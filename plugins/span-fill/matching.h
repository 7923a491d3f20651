#pragma once

#include <fill/color.h>

#include <span>

/// Sets bit x of `bits` to pixels[x].matches(color, tolerance), and the rest of the last word to 0.
void matchPixels(std::span<const fill::Color> pixels, fill::Color color, int tolerance, std::uint64_t* bits);
