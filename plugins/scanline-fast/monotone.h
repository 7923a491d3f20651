#pragma once

#include "crossings.h"

#include <fill/canvas.h>

/// Whether the polygon is one ring that rises once and falls once, as every convex one does.
inline bool isMonotone(const fill::Polygon& polygon)
{
    int turns = 0;
    int previous = 0;
    forEachEdge(polygon, [&](fill::Point, fill::Point, int direction) {
        turns += previous == -direction;
        previous = direction;
    });
    return polygon.rings.size() == 1 && turns <= 2;
}

/// Such a polygon has one span on each row under either rule, so it needs no mask. `ends` is scratch memory.
inline void fillMonotone(const fill::Polygon& polygon, fill::Box box, std::vector<int>& ends,
                         fill::Canvas& canvas)
{
    ends.assign(2 * static_cast<std::size_t>(box.yMax - box.yMin + 1), 0);
    forEachEdge(polygon, [&](fill::Point lower, fill::Point upper, int direction) {
        forEachCrossing(lower, upper, box,
                        [&](int y, int x) { ends[2 * (y - box.yMin) + (direction > 0)] = x; });
    });
    for (int y = box.yMin; y <= box.yMax; ++y) {
        const auto [left, right] = std::minmax(ends[2 * (y - box.yMin)], ends[2 * (y - box.yMin) + 1]);
        canvas.fillSpan(y, std::max(left, box.xMin), std::min(right - 1, box.xMax), polygon.color);
    }
}
