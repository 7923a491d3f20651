#pragma once

#include <fill/geometry.h>

/// Calls visit(y, x) for each row of `box` with ymin ≤ y < ymax, where x is ceil() of the exact crossing.
///
/// It stands for:
///
///     for (y …) visit(y, (lower.x + Fraction(dx, dy) * (y - lower.y)).ceil());
///
/// x is kept with 40 fraction bits, always rounded down. Over the 8192 rows of the largest canvas it falls
/// short by less than 2⁻²⁶, while a crossing that is not whole is at least 2⁻²¹ above a whole number, as
/// dy ≤ 2,000,000. So the ceiling is exact.
template <typename Visit>
inline void forEachCrossing(fill::Point lower, fill::Point upper, const fill::Box& box, Visit visit)
{
    const int firstRow = std::max(lower.y, box.yMin);
    const int endRow = std::min(upper.y, box.yMax + 1);
    if (firstRow >= endRow)
        return;

    constexpr int fractionBits = 40;
    constexpr std::int64_t one = std::int64_t{1} << fractionBits;
    const std::int64_t dx = upper.x - lower.x;
    const std::int64_t dy = upper.y - lower.y;
    const auto divideDown = [dy](std::int64_t value) { return value / dy - (value % dy < 0 ? 1 : 0); };

    // Adding just under 1 turns the shift below into a ceiling.
    std::int64_t x = lower.x * one + one - 1;
    if (firstRow > lower.y) {
        const std::int64_t run = dx * (firstRow - lower.y);
        const std::int64_t whole = divideDown(run);
        x += whole * one + divideDown((run - whole * dy) * one);
    }
    visit(firstRow, static_cast<int>(x >> fractionBits));
    if (firstRow + 1 == endRow)
        return;

    const std::int64_t step = divideDown(dx * one);
    for (int y = firstRow + 1; y < endRow; ++y) {
        x += step;
        visit(y, static_cast<int>(x >> fractionBits));
    }
}

/// Calls visit(lower, upper, direction) for each edge that is not horizontal, with no list in between.
template <typename Visit>
inline void forEachEdge(const fill::Polygon& polygon, Visit visit)
{
    for (const fill::Ring& ring : polygon.rings) {
        if (ring.empty())
            continue;
        fill::Point from = ring.back();
        for (const fill::Point to : ring) {
            if (from.y != to.y) {
                const bool rises = from.y < to.y;
                visit(rises ? from : to, rises ? to : from, rises ? 1 : -1);
            }
            from = to;
        }
    }
}
