#pragma once

#include "libfill/plugin/setup.h"
#include "libfill/scene/scene.h"

// The rules of docs/algorithms.md, worked out afresh for each row, with none of the program's own geometry.

namespace test {

/// In the order of the places in the manual.
enum class Whereabouts : std::uint8_t { Vertex, OnEdge, NearEdge, Inside, Outside };

Whereabouts whereabouts(const fill::Polygon& polygon, fill::Point pixel);
bool liesOn(const fill::Edge& edge, fill::Point pixel);
bool meetsSquare(const fill::Edge& edge, fill::Point pixel);
int winding(const fill::Polygon& polygon, fill::Point pixel);
/// Whether the ring turns back at the edge's upper end.
bool endsAtPeak(const fill::Polygon& polygon, const fill::Edge& edge);

/// How one built-in polygon fill, with its options, reads a row.
class RuleModel {
public:
    struct Crossing {
        fill::Edge edge;
        fill::Fraction x;
    };

    explicit RuleModel(const fill::Setup& setup);

    const QString& ends() const { return m_ends; }
    /// Ordered by x, and then by 1/m.
    std::vector<Crossing> crossings(const fill::Polygon& polygon, int y) const;
    bool isIn(const fill::Polygon& polygon, int winding) const;
    int firstPixel(fill::Fraction left) const;
    int lastPixel(fill::Fraction right) const;
    /// Only for algorithms that leave no crossing unpaired, and draw no outline.
    bool paints(const fill::Polygon& polygon, fill::Point pixel) const;

private:
    bool isActive(const fill::Polygon& polygon, const fill::Edge& edge, int y) const;

    QString m_ends = "half-open";
    /// One of the manual's, or "all" for ymin ≤ y ≤ ymax.
    QString m_rows = "low";
    bool m_isNaive;
    bool m_paintsTopRow;
    bool m_knowsNonZero;
};

} // namespace test
