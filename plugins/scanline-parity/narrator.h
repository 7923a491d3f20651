#pragma once

#include "shared/crossing_narrator.h"

/// All the words of scanline-parity.
class ParityNarrator : public CrossingNarrator {
    FILL_DECLARE_TR(ParityNarrator)

public:
    enum Line { Prepare = 1, Shorten, Cross, Walk };

    using CrossingNarrator::CrossingNarrator;

    using Description = fill::Description;
    static Description description()
    {
        return {
            .id = "scanline-parity",
            .name = tr("Scanline by parity"),
            .summary = tr(
                "Walks each row pixel by pixel, and paints while it has passed an odd number of crossings."),
            .rules = fill::Rules::EvenOddOnly,
            .options = {VertexRuleOption::declaration()},
            .pseudocode = {{Prepare, 0, tr("leave out the horizontal edges")},
                           {Shorten, 0, tr("at a passing vertex, shorten the lower edge by a row"),
                            "vertex-rule=on"},
                           {0, 0, tr("for y from YMAX down to YMIN")},
                           {Cross, 1, tr("x ← x − 1/m in each edge; round to get its crossing")},
                           {0, 1, tr("for each pixel from the first crossing to the last")},
                           {Walk, 2, tr("count the crossings passed")},
                           {Walk, 2, tr("paint if the count is odd, or on a crossing")}},
        };
    }

    void shortened(const fill::Edge& edge) { explainShortened(Shorten, edge); }

    void foundCrossings(const std::vector<Crossing>& crossings)
    {
        if (!speaks())
            return;
        showCrossings(crossings);
        if (crossings.empty())
            return trace.step(Cross, tr("No edge is active on row %1."), row());

        rowHasEdges();
        const int first = crossings.front().pixel;
        const int last = crossings.back().pixel;
        trace.whyNotPainted(wholeRow(),
                            tr("The walk along row %1 goes from the first crossing, %2, to the last, %3. It "
                               "never reaches %4."),
                            row(), first, last, fill::thisPixel);
        trace.step(Cross, tr("On row %1 the edges have x at %2, which gives the crossings %3."), row(),
                   fill::listOf(crossings, &Crossing::x), fill::listOf(crossings, &Crossing::pixel));
        explainVertices(Cross);
    }

    void walked(int x, std::size_t passed, const Crossing* crossing)
    {
        ++m_pixelsWalked;
        if (!speaks())
            return;
        const fill::Point pixel{x, row()};
        const auto box = fill::Box::ofPixel(pixel);
        trace.markPixel(pixel);
        if (crossing) {
            const fill::Text sentence =
                tr("%1 is itself a crossing, rounded from %2 at %3, so it is painted.");
            trace.markEdge(crossing->edge);
            trace.whyPainted(box, sentence, pixel, crossing->edge, crossing->x);
            trace.step(Walk, sentence, pixel, crossing->edge, crossing->x);
        } else if (passed % 2 != 0) {
            trace.step(Walk, tr("At %1 the count of crossings passed is %2. That is odd, so it is painted."),
                       pixel, passed);
        } else {
            const fill::Text sentence =
                tr("At %1 the count of crossings passed is %2. That is even, so it is not painted.");
            trace.whyNotPainted(box, sentence, pixel, passed);
            trace.step(Walk, sentence, pixel, passed);
        }
    }

    void finish()
    {
        SweepNarrator::finish();
        trace.count("pixels-walked", tr("Pixels walked"), m_pixelsWalked);
    }

private:
    std::int64_t m_pixelsWalked = 0;
};
