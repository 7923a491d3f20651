#include "fill/geometry.h"

namespace fill {

namespace {

void appendEdges(const Ring& ring, int firstVertex, std::vector<Edge>& edges)
{
    const int count = static_cast<int>(ring.size());
    for (int i = 0; i < count; ++i) {
        const int next = i + 1 < count ? i + 1 : 0;
        edges.push_back({ring[i], ring[next], {firstVertex + i}, {firstVertex + next}});
    }
}

} // namespace

std::vector<Edge> Polygon::edges() const
{
    std::vector<Edge> result;
    result.reserve(vertexCount());
    for (const Ring& ring : rings)
        appendEdges(ring, firstVertex + static_cast<int>(result.size()), result);
    return result;
}

std::vector<std::vector<Edge>> Polygon::edgesByRing() const
{
    std::vector<std::vector<Edge>> result;
    int vertex = firstVertex;
    for (const Ring& ring : rings) {
        appendEdges(ring, vertex, result.emplace_back());
        vertex += static_cast<int>(ring.size());
    }
    return result;
}

Box Polygon::bounds() const
{
    Box box;
    for (const Ring& ring : rings) {
        Box own = ring.empty() ? Box() : Box::ofPixel(ring.front());
        for (const auto [x, y] : ring)
            own = {std::min(own.xMin, x), std::min(own.yMin, y), std::max(own.xMax, x),
                   std::max(own.yMax, y)};
        box = box.united(own);
    }
    return box;
}

int Polygon::vertexCount() const
{
    std::size_t count = 0;
    for (const Ring& ring : rings)
        count += ring.size();
    return static_cast<int>(count);
}

} // namespace fill
