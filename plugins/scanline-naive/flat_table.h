#pragma once

#include <fill/geometry.h>

#include <cmath>

/// The numbers are `float`, as in the classroom version, so x can drift along a very long edge.
struct FlatEntry {
    int yMin = 0;
    int yMax = 0;
    float x = 0;
    /// Δx/Δy
    float slope = 0;
    fill::Edge edge;

    int pixel() const { return static_cast<int>(std::floor(static_cast<double>(x) + 0.5)); }
};

using FlatTable = std::vector<FlatEntry>;

struct SortCost {
    std::int64_t comparisons = 0;
    std::int64_t swaps = 0;
};
