#pragma once

#include <fill/algorithm.h>

/// How often a vertex counts on its own row: once where the ring keeps rising or falling, and twice at a
/// peak or a valley. Every edge counts on its lower end, so the rule only has to decide on the upper one.
enum class VertexRule { On, Off };

struct CountedEdge {
    fill::Edge edge;
    /// The edge that is not horizontal and comes next in the ring.
    fill::Edge next;
    bool countsOnUpperEnd = true;
};

/// The polygon's edges that are not horizontal.
std::vector<CountedEdge> countedEdges(const fill::Polygon& polygon, VertexRule rule);

struct VertexRuleOption {
    FILL_DECLARE_TR(VertexRuleOption)

public:
    static fill::Option declaration();
    static VertexRule of(const fill::Job& job);
};
