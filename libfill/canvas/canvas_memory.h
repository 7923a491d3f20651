#pragma once

#include "fill/color.h"

#include <cstddef>

namespace fill {

/// What a run asked of its canvas, in pixels.
struct CanvasCounts {
    std::int64_t writes = 0;
    std::int64_t writesOutside = 0;
    std::int64_t reads = 0;
    std::int64_t readsOutside = 0;
};

/// The storage behind a Canvas. It belongs to the caller, who can still read it after a plugin has crashed.
struct CanvasMemory {
    int width = 0;
    int height = 0;
    /// Row after row, with no padding.
    Color* pixels = nullptr;
    /// One bit for each pixel, set once it is painted: white on white still counts. Each row starts a new
    /// word.
    std::uint64_t* painted = nullptr;
    CanvasCounts* counts = nullptr;

    static constexpr std::ptrdiff_t wordsPerRow(int width) { return (width + 63) / 64; }

    Color* pixelRow(int y) const { return pixels + std::ptrdiff_t{y} * width; }
    std::uint64_t* paintedRow(int y) const { return painted + y * wordsPerRow(width); }
};

} // namespace fill
