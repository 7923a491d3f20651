#include "app/grading/diagnosis/scanline_faults.h"

#include "app/grading/diagnosis/ordering_faults.h"

#include <cmath>

namespace app {

using namespace fill;

namespace {

using Entry = SimulatedScanline::Entry;
using Entries = SimulatedScanline::Entries;
using PredictedSpan = SimulatedScanline::Span;
using Spans = SimulatedScanline::Spans;
using Sweep = SimulatedScanline::Sweep;
using Faults = std::vector<ScanlineFault>;

// Building the table.

ScanlineFault changingTable(const std::function<void(Entries&, const Sweep&)>& change)
{
    return [change](SimulatedScanline& fill) {
        fill.buildTable = [change, before = fill.buildTable](const Sweep& sweep) {
            Entries table = before(sweep);
            change(table, sweep);
            return table;
        };
    };
}

ScanlineFault changingEntries(const std::function<void(Entry&, const Sweep&)>& change)
{
    return changingTable([change](Entries& table, const Sweep& sweep) {
        for (Entry& entry : table)
            change(entry, sweep);
    });
}

ScanlineFault losing(const std::function<bool(const Entry&, const Sweep&)>& isLost)
{
    return changingTable([isLost](Entries& table, const Sweep& sweep) {
        std::erase_if(table, [&](const Entry& entry) { return isLost(entry, sweep); });
    });
}

/// The same fault, in a language that may stop at it.
ScanlineFault orFailing(const ScanlineFault& fault,
                        const std::function<bool(const Edge&, const Sweep&)>& isFatal)
{
    return [=](SimulatedScanline& fill) {
        fault(fill);
        fill.mayFail = [isFatal, before = fill.mayFail](const Sweep& sweep) {
            return before(sweep) || std::ranges::any_of(sweep.polygon.edges(), [&](const Edge& edge) {
                       return isFatal(edge, sweep);
                   });
        };
    };
}

Point startOf(const Edge& edge, const Sweep& sweep)
{
    return sweep.direction > 0 ? edge.lower() : edge.upper();
}

ScanlineFault withSlope(double (*change)(double))
{
    return changingEntries([change](Entry& entry, const Sweep& sweep) {
        const Point start = startOf(entry.edge, sweep);
        entry.step = sweep.direction * change(sweep.direction * entry.step);
        entry.x = start.x + entry.step * (entry.firstRow - start.y * sweep.direction);
    });
}

void keepBothEnds(Entry& entry, const Sweep& sweep)
{
    const Point start = startOf(entry.edge, sweep);
    entry.x = start.x;
    entry.firstRow = start.y * sweep.direction;
    entry.lastRow = entry.firstRow + entry.edge.upper().y - entry.edge.lower().y;
}

bool closesItsRing(const Entry& entry, const Sweep& /*sweep*/)
{
    return entry.edge.toVertex.number < entry.edge.fromVertex.number;
}

Faults horizontalEdgeFaults()
{
    Faults faults{[](SimulatedScanline&) {}};
    for (const auto end : {&Edge::from, &Edge::to}) {
        // It may never be dropped, while its infinite slope takes it off the canvas.
        for (const bool stays : {false, true}) {
            faults.push_back(changingTable([end, stays](Entries& table, const Sweep& sweep) {
                for (const Edge& edge : sweep.polygon.edges()) {
                    const int row = edge.from.y * sweep.direction;
                    if (edge.isHorizontal())
                        table.push_back({edge, 0, edge.fromVertex.number, row,
                                         stays ? sweep.lastRow + 1 : row, double((edge.*end).x),
                                         1e6 * (edge.from.x + edge.to.x - 2 * (edge.*end).x)});
                }
            }));
        }
    }
    for (ScanlineFault& fault : faults)
        fault = orFailing(fault, [](const Edge& edge, const Sweep&) { return edge.isHorizontal(); });
    return faults;
}

Faults bucketFaults()
{
    const auto isOutside = [](const Entry& entry, const Sweep& sweep) {
        return !sweep.isOnCanvas(startOf(entry.edge, sweep).y * sweep.direction);
    };
    const auto startsOutside = [](const Edge& edge, const Sweep& sweep) {
        return !sweep.isOnCanvas(startOf(edge, sweep).y * sweep.direction);
    };
    const auto movedToFirstRow = [](Entry& entry, const Sweep& sweep) {
        entry.firstRow = std::max(entry.firstRow, sweep.direction > 0 ? 0 : 1 - sweep.canvas.height());
    };
    // Python counts a negative index from the end of the list, and the edge then never leaves.
    const auto wrappedRound = [](Entry& entry, const Sweep& sweep) {
        if (sweep.direction > 0 && entry.firstRow < 0) {
            entry.firstRow += sweep.canvas.height();
            entry.lastRow = sweep.lastRow;
        }
    };
    const auto hasNoBucket = [](const Entry& entry, const Sweep& sweep) {
        return !sweep.isOnCanvas(entry.firstRow);
    };
    return {orFailing(losing(isOutside), startsOutside), losing(hasNoBucket),
            changingEntries(movedToFirstRow), orFailing(changingEntries(wrappedRound), startsOutside)};
}

// Activating.

ScanlineFault stoppingWhenEmpty(bool countsArrivals)
{
    return [countsArrivals](SimulatedScanline& fill) {
        fill.activate = [countsArrivals, before = fill.activate](Entries& active, const Entries& arriving,
                                                                 const Sweep& sweep) {
            const bool isEmpty = active.empty() && (arriving.empty() || !countsArrivals);
            return !(isEmpty && sweep.row > sweep.firstRow) && before(active, arriving, sweep);
        };
    };
}

// Pairing.

ScanlineFault changingCrossings(const std::function<void(Entries&, const Sweep&)>& change)
{
    return [change](SimulatedScanline& fill) {
        fill.pair = [change, before = fill.pair](Entries active, const Sweep& sweep) {
            change(active, sweep);
            return before(active, sweep);
        };
    };
}

void keepFirstAndLast(Entries& active, const Sweep& /*sweep*/)
{
    if (!active.empty())
        active = {active.front(), active.back()};
}

void dropCrossingsOffCanvas(SimulatedScanline& fill)
{
    fill.pair = [before = fill.pair](Entries active, const Sweep& sweep) {
        const int width = sweep.canvas.width();
        // Whether a crossing just off the canvas is dropped depends on how it is rounded.
        if (std::ranges::any_of(active, [width](const Entry& e) {
                return std::min(std::abs(e.x), std::abs(e.x - width)) <= 1;
            }))
            return Spans{{0, double(width), PredictedSpan::Kind::Unknown}};
        std::erase_if(active, [width](const Entry& entry) { return entry.x < 0 || entry.x >= width; });
        return before(active, sweep);
    };
}

// Painting.

ScanlineFault changingSpans(const std::function<void(Spans&, const Sweep&)>& change)
{
    return [change](SimulatedScanline& fill) {
        fill.paint = [change, before = fill.paint](Spans& spans, const Sweep& sweep) {
            before(spans, sweep);
            change(spans, sweep);
        };
    };
}

ScanlineFault clamping(bool atLeft, bool atRight)
{
    return changingSpans([=](Spans& spans, const Sweep& sweep) {
        const double last = sweep.canvas.width() - 1;
        const auto addBorder = [&spans](double x, double beyond) {
            if (beyond > -1)
                spans.push_back(
                    {x, x, beyond > 2 ? PredictedSpan::Kind::Pixels : PredictedSpan::Kind::Unknown});
        };
        for (const PredictedSpan span : Spans(spans)) {
            addBorder(0, atLeft ? -span.right : -1);
            addBorder(last, atRight ? span.left - last : -1);
        }
    });
}

ScanlineFault skippingRows(const std::function<bool(const Sweep&)>& isSkipped)
{
    return changingSpans([isSkipped](Spans& spans, const Sweep& sweep) {
        if (isSkipped(sweep))
            spans.clear();
    });
}

/// Of the polygon's rows. Pixels do not show which way it was swept, so the bottom is taken for the start.
ScanlineFault skippingRows(int atStart, int atEnd)
{
    return skippingRows([=](const Sweep& sweep) {
        const auto [lowest, highest] =
            std::minmax({sweep.firstRow * sweep.direction, sweep.lastRow * sweep.direction});
        // Row ymax is all boundary, so missing it too must not turn a late start into another mistake.
        const int top = atStart > 0 && atEnd > 0 ? sweep.polygon.bounds().yMax - 1 : highest;
        return sweep.y() < lowest + atStart || sweep.y() > top - atEnd;
    });
}

Faults rowsMissedFaults()
{
    Faults faults;
    for (const auto& [atStart, atEnd] : {std::pair{0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 1}, {2, 2}, {0, 3}})
        faults.push_back(skippingRows(atStart, atEnd));
    for (const auto& [atBottom, atTop] : {std::pair{0, 1}, {1, 0}, {1, 1}})
        faults.push_back(skippingRows([below = atBottom, above = atTop](const Sweep& sweep) {
            return sweep.y() < below || sweep.y() >= sweep.canvas.height() - above;
        }));
    return faults;
}

class PolygonMistakes {
    FILL_DECLARE_TR(PolygonMistakes)

public:
    static std::vector<ScanlineMistake> all()
    {
        const auto isFirstBucket = [](const Entry& entry, const Sweep& sweep) {
            return entry.firstRow == sweep.firstRow;
        };
        const auto startLate = [](Entry& entry, const Sweep& sweep) {
            entry.firstRow = std::max(entry.firstRow, sweep.firstRow + 1);
        };
        const auto stepOnce = [](Entries& entries, const Sweep&) {
            for (Entry& entry : entries)
                entry.x += entry.step;
        };
        return {
            {{"aet-not-resorted", tr("The AET is not sorted again"),
              tr("Can two active edges change places from one row to the next?")},
             notResortedFaults()},
            {{"crossings-not-sorted", tr("The crossings are not sorted by x"),
              tr("Print one row's crossings just before you pair them. Do they grow from left to right, as "
                 "numbers?")},
             notSortedFaults()},
            {{"vertex-counted-twice", tr("A vertex is counted twice"),
              tr("The wrong rows each hold a vertex. How many crossings does your code find where one edge "
                 "ends and the next begins?")},
             {changingEntries(keepBothEnds)}},
            {{"slope-inverted", tr("The slope is inverted"),
              tr("From one row to the next, y changes by 1. By how much does x change?")},
             {withSlope([](double slope) { return slope == 0 ? 0 : 1 / slope; })}},
            {{"slope-truncated", tr("The slope is truncated to an integer"),
              tr("Your edges only move by whole pixels. What becomes of the fraction in a slope of 3/2?")},
             {withSlope([](double slope) { return std::trunc(slope * (1 + 1e-12)); }),
              withSlope([](double slope) { return std::floor(slope + 1e-9); })}},
            {{"x-stepped-early", tr("x is stepped before the row is painted"),
              tr("On an edge's first row, where should its crossing be?")},
             {changingTable(stepOnce), changingCrossings(stepOnce)}},
            {{"horizontal-edge-in-table", tr("A horizontal edge is in the table"),
              tr("What is Δx/Δy for a horizontal edge, and on how many rows should it be active?")},
             horizontalEdgeFaults()},
            {{"closing-edge-missing", tr("The closing edge is missing"),
              tr("A ring of n vertices has how many edges?")},
             {losing(closesItsRing)}},
            {{"first-ring-only", tr("The holes are ignored"),
              tr("A polygon may have several rings. Do the edges of all of them meet in one list of "
                 "crossings?")},
             {losing([](const Entry& entry, const Sweep&) { return entry.ring > 0; }),
              changingCrossings([](Entries& active, const Sweep&) {
                  std::ranges::stable_sort(active, {}, &Entry::ring);
              })}},
            {{"bucket-off-canvas", tr("Edges that start off the canvas are lost"),
              tr("Into which bucket does an edge go if it starts outside the canvas's rows, and what is its "
                 "x when it comes in?")},
             bucketFaults()},
            {{"first-bucket-skipped", tr("The fill begins a row late"),
              tr("On which row do the first edges start, and which is the first row of your loop?")},
             {losing(isFirstBucket), skippingRows(1, 0), changingEntries(startLate)}},
            {{"stops-when-aet-empty", tr("The fill stops when the AET is empty"),
              tr("Between two rings no edge is active. What else must be empty before you are done?")},
             {stoppingWhenEmpty(true), stoppingWhenEmpty(false)}},
            {{"first-to-last", tr("Only the first and last crossing are used"),
              tr("Gaps and holes are painted over. How many spans can one row have?")},
             {changingCrossings(keepFirstAndLast)}},
            {{"off-canvas-crossings-dropped", tr("Crossings off the canvas are dropped"),
              tr("A crossing that cannot be seen still changes what is inside. At which moment is it safe to "
                 "clip?")},
             {dropCrossingsOffCanvas}},
            {{"span-clamped", tr("A span off the canvas is clamped onto its border"),
              tr("What should be painted for a span that lies wholly to one side of the canvas?")},
             {clamping(true, true), clamping(false, true), clamping(true, false)}},
            {{"rows-missed", tr("Whole rows are missed at the top or the bottom"),
              tr("Which are the first and the last row of your loop, and does the loop include them?")},
             rowsMissedFaults()},
        };
    }
};

} // namespace

const std::vector<ScanlineMistake>& scanlineMistakes()
{
    static const std::vector<ScanlineMistake> all = PolygonMistakes::all();
    return all;
}

} // namespace app
