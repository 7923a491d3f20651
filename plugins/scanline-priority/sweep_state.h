#pragma once

#include <fill/fraction.h>
#include <fill/geometry.h>

/// An entry of the one active edge table that all polygons share.
struct OwnedEdge {
    fill::Edge edge;
    fill::Fraction x;
    fill::Fraction inverseSlope;
    /// Its polygon's position in the job. A later polygon has the higher priority.
    int polygon = 0;
};

/// For each polygon, the sum of the directions of its edges passed so far on this row.
using Windings = std::vector<int>;
