#pragma once

#include "libfill/run/run.h"

namespace fill {

/// A diagonal move between two pixels that the fill could not enter.
struct Slip {
    Point from;
    Point to;

    Point oneSide() const { return {to.x, from.y}; }
    Point otherSide() const { return {from.x, to.y}; }
};

/// How a seed fill came to a pixel.
struct SeedPath {
    /// From the seed on. Two in a row are neighbours, or lie in one painted run.
    std::vector<Point> points;
    /// Empty if moves along rows and columns could have got there too.
    std::vector<Slip> slips;
};

/// Empty unless the run painted the pixel and its trace says what led there.
SeedPath seedPath(const Run& run, Point pixel);

} // namespace fill
