#pragma once

#include "crossings.h"

#include <fill/canvas.h>

/// Whether the polygon is one ring that rises once and falls once, as every convex one does. With many
/// vertices the answer is not worth its time.
inline bool isSmallAndMonotone(const fill::Polygon& polygon)
{
    if (polygon.rings.size() != 1 || polygon.rings.front().size() > 256)
        return false;
    if (polygon.rings.front().size() == 3)
        return true;
    int turns = 0;
    int previous = 0;
    forEachEdge(polygon, [&](fill::Point, fill::Point, int direction) {
        turns += previous == -direction;
        previous = direction;
    });
    return turns <= 2;
}

/// Such a polygon has one span on each row under either rule, so it needs no mask. `spans` is scratch memory.
inline void fillMonotone(const fill::Polygon& polygon, fill::Box box, std::vector<std::pair<int, int>>& spans,
                         fill::Canvas& canvas)
{
    spans.resize(canvas.height());
    forEachEdge(polygon, [&](fill::Point lower, fill::Point upper, int direction) {
        const auto side = direction > 0 ? &std::pair<int, int>::first : &std::pair<int, int>::second;
        forEachCrossing(lower, upper, box, [side, rows = spans.data()](int y, int x) { rows[y].*side = x; });
    });
    const std::span rows = std::span(spans).subspan(box.yMin, box.yMax - box.yMin + 1);
    for (auto& row : rows) {
        const auto [one, other] = row;
        row = {std::max(std::min(one, other), box.xMin), std::min(std::max(one, other) - 1, box.xMax)};
    }
    canvas.fillSpans(box.yMin, rows, polygon.color);
}
