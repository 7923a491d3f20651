#pragma once

#include <fill/convention.h>

#include <map>

struct Entry {
    /// The last row of the sweep on which the edge is active.
    int lastRow = 0;
    /// Where the edge crosses the current row.
    fill::Fraction x;
    /// 1/m, by which x changes from one row to the next one up.
    fill::Fraction inverseSlope;
    /// What the sweep adds to x: 1/m on the way up, and −1/m on the way down.
    fill::Fraction xStep;
    /// +1 if the ring rises along the edge, and -1 if it falls.
    int direction = 0;
    fill::Edge edge;
};

using EntryList = std::vector<Entry>;

/// Whether the sweep comes to row a before row b.
struct SweepOrder {
    int rowStep = 1;

    bool operator()(int a, int b) const { return a * rowStep < b * rowStep; }
};

/// A bucket for each row on which edges become active, in the order of the sweep.
using EdgeTable = std::map<int, EntryList, SweepOrder>;
