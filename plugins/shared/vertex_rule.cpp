#include "shared/vertex_rule.h"

using namespace fill;

std::vector<SlantedEdge> slantedEdges(const Polygon& polygon)
{
    using enum Convention::UpperEnd;
    std::vector<SlantedEdge> result;
    for (std::vector<Edge>& ring : polygon.edgesByRing()) {
        std::erase_if(ring, [](const Edge& edge) { return edge.isHorizontal(); });
        const std::size_t count = ring.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Edge& edge = ring[i];
            const Edge& next = ring[(i + 1) % count];
            const Edge& previous = ring[(i + count - 1) % count];
            const bool endsAtPeak = edge.rises() ? !next.rises() : previous.rises();
            result.push_back({edge, next, endsAtPeak ? Peak : Passing});
        }
    }
    return result;
}

Option VertexRuleOption::declaration()
{
    return Option::toggle("vertex-rule", tr("Vertex rule"),
                          tr("Counts a vertex once where the ring keeps rising or falling. Turn it off to "
                             "see the fault that it prevents."),
                          true);
}

VertexRule VertexRuleOption::of(const Job& job)
{
    return job.option("vertex-rule") == "on" ? VertexRule::On : VertexRule::Off;
}
