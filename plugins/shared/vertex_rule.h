#pragma once

#include <fill/algorithm.h>
#include <fill/convention.h>

/// An edge that is not horizontal, and how its ring goes on.
struct SlantedEdge {
    fill::Edge edge;
    /// The next such edge in the ring.
    fill::Edge next;
    fill::Convention::UpperEnd upperEnd;
};

std::vector<SlantedEdge> slantedEdges(const fill::Polygon& polygon);

/// How often a vertex counts on its own row: once where the ring keeps rising or falling, and twice at a
/// peak or a valley. Every edge counts on its lower end, so the rule only has to decide on the upper one.
enum class VertexRule { On, Off };

inline bool countsOnUpperEnd(const SlantedEdge& slanted, VertexRule rule)
{
    return slanted.upperEnd == fill::Convention::UpperEnd::Peak || rule == VertexRule::Off;
}

struct VertexRuleOption {
    FILL_DECLARE_TR(VertexRuleOption)

public:
    static fill::Option declaration();
    static VertexRule of(const fill::Job& job);
};
