#pragma once

#include "shared/sweep_narrator.h"
#include "shared/vertex_rule.h"

#include <map>

/// Where an edge meets a row: exactly, and as a pixel.
struct Crossing {
    fill::Edge edge;
    fill::Fraction x;
    int pixel = 0;
};

/// Narration for the algorithms that round crossings and follow the vertex rule.
class CrossingNarrator : public SweepNarrator {
    FILL_DECLARE_TR(CrossingNarrator)

public:
    CrossingNarrator(fill::Trace& sweepTrace, const fill::Canvas& canvas, VertexRule rule);

    void startPolygon(const fill::Polygon& polygon, const std::vector<SlantedEdge>& edges, int line);

protected:
    void showCrossings(const std::vector<Crossing>& crossings);
    /// One step for each vertex on this row, which says how often it counts.
    void explainVertices(int line);
    void explainPair(const Crossing& left, const Crossing& right);

private:
    fill::Value vertexRemark(const fill::Edge& edge) const;

    VertexRule m_rule;
    fill::Table m_table;
    /// Each edge with the next one, by the row where they meet.
    std::multimap<int, SlantedEdge> m_junctions;
};
