#pragma once

#include "shared/crossing_narrator.h"

/// All the words of scanline-intersections.
class IntersectionsNarrator : public CrossingNarrator {
    FILL_DECLARE_TR(IntersectionsNarrator)

public:
    enum Line { Prepare = 1, Intersect, Count, Sort, Paint };

    using CrossingNarrator::CrossingNarrator;

    using Description = fill::Description;
    static Description description()
    {
        return {
            .id = "scanline-intersections",
            .name = tr("Scanline by intersections"),
            .summary = tr(
                "Intersects every edge with every row, rounds the crossings, and paints within each pair."),
            .rules = fill::Rules::EvenOddOnly,
            .options = {VertexRuleOption::declaration()},
            .pseudocode = {{Prepare, 0, tr("leave out the horizontal edges")},
                           {0, 0, tr("for y from YMAX down to YMIN")},
                           {Intersect, 1, tr("x ← x₁ + (Δx/Δy)(y − y₁) for each edge on the row")},
                           {Count, 1, tr("count a passing vertex once, a peak or valley twice"),
                            "vertex-rule=on"},
                           {Count, 1, tr("count every vertex twice"), "vertex-rule=off"},
                           {Sort, 1, tr("round the crossings and sort them")},
                           {Paint, 1, tr("paint each pair, with both ends")}},
        };
    }

    void intersected(const std::vector<Crossing>& crossings, std::int64_t edgesTested)
    {
        m_edgeTests += edgesTested;
        if (!speaks())
            return;
        showCrossings(crossings);
        trace.step(Intersect,
                   crossings.empty()
                       ? tr("Every edge is tested, and none meets row %1.")
                       : tr("Every edge is tested. Those that count on row %1 are %2, with x at %3."),
                   row(), listOf(crossings, &Crossing::edge), fill::listOf(crossings, &Crossing::x));
        explainVertices(Count);
    }

    void sorted(const std::vector<Crossing>& crossings)
    {
        if (!speaks() || crossings.empty())
            return;
        showCrossings(crossings);
        trace.step(Sort, tr("Rounded and sorted, the crossings are %1."),
                   fill::listOf(crossings, &Crossing::pixel));
    }

    void painted(const Crossing& left, const Crossing& right)
    {
        if (!speaks())
            return;
        explainPair(left, right);
        fill::Text sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. Rounded, that paints pixels %6 to %7.");
        if (&left == &right)
            sentence =
                tr("On row %1, %2 at %3 is left without a partner, so it paints only its own pixel, %6.");
        else if (left.pixel == right.pixel)
            sentence =
                tr("Row %1 runs from %2 at %3 to %4 at %5. Both round to %6, so that pixel is painted.");
        const auto span = fill::Box::ofSpan(row(), left.pixel, right.pixel);
        if (&left == &right)
            trace.whyNotPainted(restOfRow(left.pixel + 1), sentence, row(), left.edge, left.x, right.edge,
                                right.x, left.pixel);
        trace.whyPainted(span, sentence, row(), left.edge, left.x, right.edge, right.x, left.pixel,
                         right.pixel);
        trace.step(Paint, sentence, row(), left.edge, left.x, right.edge, right.x, left.pixel, right.pixel);
    }

    void finish()
    {
        SweepNarrator::finish();
        trace.count("edge-tests", tr("Edge tests"), m_edgeTests);
    }

private:
    std::int64_t m_edgeTests = 0;
};
