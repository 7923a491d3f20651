#pragma once

#include "fill/geometry.h"
#include "libfill/canvas/canvas_memory.h"

// The canvas's inner loops. Each is compiled for every instruction set, and the best is chosen at run time.

namespace fill::kernels {

void fillPixels(Color* pixels, int count, Color color);

/// Paints as Canvas::fillMask() does, and returns how many pixels that were. The box must be on the canvas.
std::int64_t fillMask(const CanvasMemory& memory, Box box, const std::uint64_t* bits, Color color);

} // namespace fill::kernels
