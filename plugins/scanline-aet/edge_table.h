#pragma once

#include <fill/fraction.h>
#include <fill/geometry.h>

#include <map>

enum class Ends { HalfOpen, Closed };
enum class Sweep { Ascending, Descending };

struct Entry {
    /// The row on which the entry is dropped: ymax, or ymin in a descending sweep.
    int endRow = 0;
    /// Where the edge crosses the current row.
    fill::Fraction x;
    /// 1/m, by which x changes from one row to the next one up.
    fill::Fraction inverseSlope;
    /// +1 if the ring rises along the edge, and -1 if it falls.
    int direction = 0;
    fill::Edge edge;
};

using EntryList = std::vector<Entry>;

/// A bucket for each row on which edges start.
using EdgeTable = std::map<int, EntryList>;
