#include "libfill/geometry/validity.h"

namespace fill {

namespace {

int turn(Point a, Point b, Point c)
{
    const std::int64_t area = std::int64_t{b.x - a.x} * (c.y - a.y) - std::int64_t{b.y - a.y} * (c.x - a.x);
    return int{area > 0} - int{area < 0};
}

Box boxOf(const Edge& edge)
{
    return Box::ofPixel(edge.from).united(Box::ofPixel(edge.to));
}

/// Edges that follow each other share a vertex, and only meet wrongly if the second doubles back.
bool meet(const Edge& a, const Edge& b)
{
    const Box common = boxOf(a).intersected(boxOf(b));
    if (common.isEmpty())
        return false;
    const int from = turn(a.from, a.to, b.from);
    const int to = turn(a.from, a.to, b.to);
    if (a.toVertex == b.fromVertex || b.toVertex == a.fromVertex)
        return from == 0 && to == 0 && (common.xMin < common.xMax || common.yMin < common.yMax);
    return from * to <= 0 && turn(b.from, b.to, a.from) * turn(b.from, b.to, a.to) <= 0;
}

} // namespace

Validity ringValidity(const Ring& ring)
{
    const auto second = std::ranges::find_if(ring, [&](Point p) { return p != ring.front(); });
    if (second == ring.end()
        || std::ranges::all_of(ring, [&](Point p) { return p == ring.front() || p == *second; }))
        return Validity::TooFewVertices;
    const bool isFlat =
        std::ranges::all_of(ring, [&](Point p) { return turn(ring.front(), *second, p) == 0; });
    return isFlat ? Validity::AllOnOneLine : Validity::Valid;
}

Validity validityOf(const std::vector<Ring>& rings)
{
    if (rings.empty())
        return Validity::TooFewVertices;
    for (const Ring& ring : rings) {
        if (const Validity validity = ringValidity(ring); validity != Validity::Valid)
            return validity;
    }

    // The check runs at each move of a drag, so it gives up rather than be slow.
    constexpr int mostVertices = 20'000;
    int testsLeft = 1'000'000;
    Polygon polygon{rings};
    if (polygon.vertexCount() > mostVertices)
        return Validity::TooLargeToCheck;
    for (Ring& ring : polygon.rings) {
        ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
        if (ring.front() == ring.back())
            ring.pop_back();
    }
    std::vector<Edge> edges = polygon.edges();
    std::ranges::sort(edges, {}, [](const Edge& edge) { return edge.lower().y; });
    for (auto a = edges.begin(); a != edges.end(); ++a) {
        for (auto b = a + 1; b != edges.end() && b->lower().y <= a->upper().y; ++b) {
            if (meet(*a, *b))
                return Validity::SelfIntersecting;
            --testsLeft;
            if (testsLeft == 0)
                return Validity::TooLargeToCheck;
        }
    }
    return Validity::Valid;
}

} // namespace fill
