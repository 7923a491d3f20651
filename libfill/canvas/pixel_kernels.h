#pragma once

#include "fill/geometry.h"
#include "libfill/canvas/canvas_memory.h"

#include <algorithm>
#include <array>
#include <cstring>

// The canvas's inner loops. The long ones are compiled for every instruction set, and the best is chosen at
// run time.

namespace fill::kernels {

/// A fill is likely to go on with the next row, so the long loops ask for its pixels early. The processor's
/// own guesses stop at the end of each page of memory, which is every 1,024 pixels.
inline int toNextRow(const CanvasMemory& memory, int y)
{
    return y + 1 < memory.height ? memory.width : 0;
}

/// For more than 16 pixels.
void fillLongSpan(Color* pixels, int count, Color color, int toNextRow);

/// Stands for: std::fill_n(pixels, count, color); The count is from 1 to 16. The stores overlap, so that
/// there is no loop whose end the processor would have to guess.
inline void fillShortSpan(Color* pixels, int count, Color color)
{
    if (count < 4) {
        pixels[0] = pixels[count / 2] = pixels[count - 1] = color;
        return;
    }
    const std::array four{color, color, color, color};
    const auto storeAt = [&](int x) {
        std::memcpy(pixels + std::min(x, count - 4), four.data(), sizeof four);
    };
    storeAt(0);
    storeAt(4);
    storeAt(8);
    storeAt(12);
}

/// The span must be on the canvas, and not empty.
inline void fillSpan(const CanvasMemory& memory, int y, int first, int last, Color color)
{
    const int count = last - first + 1;
    if (count <= 16)
        fillShortSpan(memory.pixelRow(y) + first, count, color);
    else
        fillLongSpan(memory.pixelRow(y) + first, count, color, toNextRow(memory, y));
}

/// Paints as Canvas::fillMask() does, and returns how many pixels that were. The box must be on the canvas.
std::int64_t fillMask(const CanvasMemory& memory, Box box, const std::uint64_t* bits, Color color);

} // namespace fill::kernels
