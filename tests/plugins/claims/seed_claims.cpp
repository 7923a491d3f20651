#include "tests/plugins/claims/claim.h"

namespace test {

using namespace fill;

namespace {

bool isReached(const Claim& c, Point pixel)
{
    return c.witness.movesTo(pixel, c.witness.connectivity()).has_value();
}

bool areNeighbours(const Claim& c, Point a, Point b)
{
    const int dx = std::abs(a.x - b.x);
    const int dy = std::abs(a.y - b.y);
    return (c.witness.connectivity() == 8 ? std::max(dx, dy) : dx + dy) == 1;
}

int stepThatPaints(const Claim& c, Point pixel)
{
    const std::vector<Write> writes = c.witness.run->recording.writesOf(pixel);
    return writes.empty() ? INT32_MAX : writes.front().step;
}

/// The pixel %1 is painted, as a neighbour of %2, which was painted before it.
bool comesFromNeighbour(const Claim& c)
{
    const Point from = c.fact<Point>(2);
    return c.isAboutPixel(1) && isReached(c, c.pixel) && areNeighbours(c, c.pixel, from)
           && stepThatPaints(c, from) < stepThatPaints(c, c.pixel);
}

/// Then %3 are waiting, and %n fewer than if none had left since the step before.
bool isAddedAfterRemovals(const Claim& c)
{
    const RecordedTable& table = c.witness.run->recording.tables().front();
    const int step = stepThatPaints(c, c.pixel);
    const int removed = std::max(c.sentence.text.count, 0);
    return comesFromNeighbour(c) && table.rowCount(step) == c.integer(3)
           && table.rowCount(step - 1) + 1 - removed == c.integer(3);
}

/// The painted pixel %2 has the pixel %1 beside it, whose colour is %3 and may not be painted.
bool isTriedInVain(const Claim& c)
{
    return c.isAboutPixel(1) && isReached(c, c.fact<Point>(2)) && areNeighbours(c, c.pixel, c.fact<Point>(2))
           && c.fact<Color>(3) == c.witness.run->start->colorAt(c.pixel) && !c.witness.isPaintable(c.pixel);
}

bool matches(const Claim& c, Point pixel, Color color)
{
    return c.witness.run->start->colorAt(pixel).matches(color,
                                                        c.witness.run->setup.options()["tolerance"].toInt());
}

bool matchesSeed(const Claim& c)
{
    return matches(c, c.pixel, c.witness.run->start->colorAt(c.witness.run->seed));
}

bool isUnreached(const Claim& c, int connectivity)
{
    return c.isAboutPixel(1) && c.fact<Point>(2) == c.witness.run->seed
           && c.witness.connectivity() == connectivity && !isReached(c, c.pixel);
}

bool paintsNothing(const Claim& c)
{
    return c.fact<Point>(1) == c.witness.run->seed && c.witness.run->painting.pixelCount() == 0;
}

/// The whole paintable span around %1 goes from %2 to %3, and holds the pixel.
bool isWholeSpan(const Claim& c)
{
    const Point found = c.fact<Point>(1);
    const auto holds = [&](int x) { return c.integer(2) <= x && x <= c.integer(3); };
    for (int x = c.integer(2) - 1; x <= c.integer(3) + 1; ++x) {
        if (isReached(c, {x, found.y}) != holds(x))
            return false;
    }
    return found.y == c.pixel.y && holds(found.x) && holds(c.pixel.x);
}

bool hasReachedNeighbour(const Claim& c)
{
    for (int i = 0; i < 9; ++i) {
        const Point other = c.pixel + Point{i % 3 - 1, i / 3 - 1};
        if (areNeighbours(c, c.pixel, other) && isReached(c, other))
            return true;
    }
    return false;
}

} // namespace

Checks seedFillChecks()
{
    const QByteArray tried = "From %2 the fill tried %1, but ";
    return {
        {"The fill starts by painting the seed, %1.",
         [](const Claim& c) {
             return c.isAboutPixel(1) && c.pixel == c.witness.run->seed && isReached(c, c.pixel);
         }},
        {"The call for %2 makes a call for its neighbour %1, which is painted, at depth %3.",
         isAddedAfterRemovals},
        {"%n call(s) return. Then the call for %2 makes a call for its neighbour %1, which is painted, at "
         "depth %3.",
         isAddedAfterRemovals},
        {"%1, a neighbour of %2, is painted and joins the queue, in place %3.", isAddedAfterRemovals},
        {"%n pixel(s) leave the queue. Then %1, a neighbour of %2, is painted and joins it, in place %3.",
         isAddedAfterRemovals},
        {"%1 was pushed as a neighbour of %2, and painted when it was popped.", comesFromNeighbour},
        {"The span around the seed %1 is painted from %2 to %3, and pushed.",
         [](const Claim& c) { return c.fact<Point>(1) == c.witness.run->seed && isWholeSpan(c); }},
        {"The scan finds %1. The span around it is painted from %2 to %3, and pushed.", isWholeSpan},
        {"%1 is popped, and the span around it is painted from %2 to %3.", isWholeSpan},
        {"On its way from the seed, the fill slipped diagonally from %1 to %2, between %3 and %4.",
         [](const Claim& c) {
             const Point from = c.fact<Point>(1);
             const Point to = c.fact<Point>(2);
             const bool isDiagonal = std::abs(from.x - to.x) == 1 && std::abs(from.y - to.y) == 1;
             return !c.witness.movesTo(c.pixel, 4) && c.witness.movesTo(from, 4) && !c.witness.movesTo(to, 4)
                    && isReached(c, to) && isDiagonal && c.fact<Point>(3) == Point{to.x, from.y}
                    && c.fact<Point>(4) == Point{from.x, to.y} && !c.witness.isPaintable(c.fact<Point>(3))
                    && !c.witness.isPaintable(c.fact<Point>(4));
         }},

        {tried + "its colour, %3, matches the boundary colour.",
         [](const Claim& c) { return isTriedInVain(c) && matches(c, c.pixel, c.witness.scene.boundary); }},
        {tried + "its colour, %3, does not match the one that the seed had.",
         [](const Claim& c) { return isTriedInVain(c) && !matchesSeed(c); }},
        {tried + "it had the fill colour from the start, so it counts as done.",
         [](const Claim& c) { return isTriedInVain(c) && c.fact<Color>(3) == c.witness.scene.fill; }},
        {"A span stops at %1, which does not match the colour that the seed had.",
         [](const Claim& c) {
             return c.isAboutPixel(1) && !matchesSeed(c)
                    && (isReached(c, c.pixel + Point{1, 0}) || isReached(c, c.pixel - Point{1, 0}));
         }},
        {"The fill scanned %1, but it does not match the colour that the seed had.",
         [](const Claim& c) { return c.isAboutPixel(1) && !matchesSeed(c) && hasReachedNeighbour(c); }},
        {"The fill never reached %1: moving along rows and columns only, every way there from the seed %2 is "
         "blocked.",
         [](const Claim& c) { return isUnreached(c, 4); }},
        {"The fill never reached %1: even with diagonal moves, every way there from the seed %2 is blocked.",
         [](const Claim& c) { return isUnreached(c, 8); }},
        {"The seed %1 is off the canvas, so nothing is painted.",
         [](const Claim& c) {
             return paintsNothing(c) && !c.witness.scene.bounds().contains(c.fact<Point>(1));
         }},
        {"The seed %1 is on the boundary colour, so nothing is painted.",
         [](const Claim& c) {
             return paintsNothing(c) && matches(c, c.fact<Point>(1), c.witness.scene.boundary);
         }},
        {"The seed %1 already has the fill colour, so nothing is painted.",
         [](const Claim& c) {
             return paintsNothing(c)
                    && c.witness.run->start->colorAt(c.fact<Point>(1)) == c.witness.scene.fill;
         }},
        {"The seed started with the colour %1.",
         [](const Claim& c) {
             return c.fact<Color>(1) == c.witness.run->start->colorAt(c.witness.run->seed);
         }},
    };
}

} // namespace test
