#include "narrator.h"

#include "shared/vertex_rule.h"

using namespace fill;

Description NaiveNarrator::description()
{
    return {
        .id = "scanline-naive",
        .name = tr("Naive sorting scanline"),
        .summary = tr(
            "Bubble-sorts all the edges on every row, steps x as a float, and rounds both ends of a span."),
        .rules = Rules::EvenOddOnly,
        .options = {Option::toggle("top-row", tr("Top row"),
                                   tr("Also paints row YMAX, counting the edges that end there.")),
                    Option::toggle("outline", tr("Outline"),
                                   tr("Also draws each edge as a line, which restores thin corners.")),
                    {"max-vertices",
                     tr("At ymax"),
                     tr("Whether an edge is still active on its ymax. Counting it shows how parity breaks."),
                     {{"skip", tr("skip")}, {"count", tr("count")}}}},
        .pseudocode = {{Build, 0, tr("put every edge in one table")},
                       {0, 0, tr("for y from YMIN to YMAX − 1"), "top-row=off"},
                       {0, 0, tr("for y from YMIN to YMAX"), "top-row=on"},
                       {Sort, 1, tr("bubble-sort the whole table by x")},
                       {Walk, 1, tr("find the edges with ymin ≤ y < ymax"), "max-vertices=skip"},
                       {Walk, 1, tr("find the edges with ymin ≤ y ≤ ymax"), "max-vertices=count"},
                       {Walk, 2, tr("on row YMAX, those that end there"), "top-row=on"},
                       {Paint, 1, tr("paint each pair: round(left) … round(right)")},
                       {Advance, 1, tr("x ← x + Δx/Δy in each edge found")},
                       {Outline, 0, tr("draw each edge as a line"), "outline=on"}},
    };
}

NaiveNarrator::NaiveNarrator(Trace& sweepTrace, const Canvas& canvas)
    : SweepNarrator(sweepTrace, canvas),
      m_table(trace.table(
          "edges", tr("All edges"),
          {{"edge", tr("Edge")}, {"ymin", "ymin"}, {"ymax", "ymax"}, {"x", "x"}, {"slope", "Δx/Δy"}}))
{}

void NaiveNarrator::builtTable(const Polygon& polygon, const FlatTable& table)
{
    if (!trace.isOn())
        return;
    beginPolygon(polygon);
    m_passingEdges.clear();
    for (const SlantedEdge& slanted : slantedEdges(polygon)) {
        if (slanted.upperEnd == Convention::UpperEnd::Passing)
            m_passingEdges.insert(slanted.edge.fromVertex.number);
    }
    m_table.clear();
    explainHorizontalEdges(Build, polygon.edges());
    show(table, {});
    if (!table.empty())
        trace.step(Build, tr("The edges go into one table, each with its x at ymin: %1."),
                   listOf(table, &FlatEntry::edge));
}

void NaiveNarrator::skipsTopRow(const Polygon& polygon, int yMax)
{
    if (!trace.isOn())
        return;
    const Text sentence = tr("Row %1 is YMAX, and the loop stops before it, so %2 is not painted.");
    const Box bounds = polygon.bounds();
    trace.whyNotPainted(Box::ofSpan(yMax, bounds.xMin, bounds.xMax), sentence, yMax, thisPixel);
    // Again, so that on a horizontal edge too this is the reason given.
    for (const Edge& edge : horizontalAmong(polygon.edges())) {
        if (edge.from.y == yMax)
            trace.whyNotPainted(Box::ofPixel(edge.from).united(Box::ofPixel(edge.to)), sentence, yMax,
                                thisPixel);
    }
}

void NaiveNarrator::sorted(const FlatTable& table, SortCost cost)
{
    m_cost.comparisons += cost.comparisons;
    m_cost.swaps += cost.swaps;
    if (!speaks())
        return;

    std::vector<const FlatEntry*> moved;
    for (std::size_t i = 0; i < table.size() && cost.swaps > 0; ++i) {
        if (table[i].edge != m_shown[i])
            moved.push_back(&table[i]);
    }
    show(table, moved);
    trace.clearActiveEdges();
    trace.step(Sort,
               moved.empty() ? tr("Row %1: sorting the whole table moves nothing. Comparisons: %2.")
                             : tr("Row %1: sorting the whole table moves %4. Comparisons: %2. Swaps: %3."),
               row(), cost.comparisons, cost.swaps, listOf(moved, &FlatEntry::edge));
}

void NaiveNarrator::foundActive(const FlatTable& table, const std::vector<FlatEntry*>& active)
{
    if (!speaks())
        return;
    show(table, active);
    for (const FlatEntry& entry : table) {
        if (entry.yMax == row()) {
            trace.whyNotPainted(Box::ofPixel(entry.edge.upper()),
                                tr("%1 ends on row %2, and no span of that row covers %3."), entry.edge,
                                row(), thisPixel);
        }
    }
    for (const FlatEntry* entry : active) {
        trace.addActiveEdge(entry->edge, entry->x);
        explainDrift(*entry);
        if (entry->yMax == row() && m_passingEdges.contains(entry->edge.fromVertex.number)) {
            trace.whyDeviates(restOfRow(entry->pixel()),
                              tr("%2 still counts on its ymax, row %1, where the ring goes on. That is one "
                                 "crossing too many, which breaks the row's parity."),
                              row(), entry->edge);
        }
    }
    trace.step(Walk,
               active.empty() ? tr("No edge is active on row %1.")
                              : tr("The edges active on row %1 are %2, with x at %3."),
               row(), listOf(active, &FlatEntry::edge), listOf(active, &FlatEntry::x));
}

void NaiveNarrator::explainDrift(const FlatEntry& entry)
{
    const Point lower = entry.edge.lower();
    const Point size = entry.edge.upper() - lower;
    const Fraction exact = lower.x + Fraction(std::int64_t{size.x} * (row() - lower.y), size.y);
    if (exact.round() == entry.pixel())
        return;
    trace.whyDeviates(
        Box::ofSpan(row(), std::min(exact.floor(), entry.pixel()), std::max(exact.ceil(), entry.pixel())),
        tr("Each float addition is rounded, and along %1 that adds up: on row %2 its x is %3 instead of %4."),
        entry.edge, row(), entry.x, exact);
}

void NaiveNarrator::painted(const FlatEntry& left, const FlatEntry& right)
{
    if (!speaks())
        return;
    const int first = left.pixel();
    const int last = right.pixel();
    explainAround({left.edge, left.x}, {right.edge, right.x}, first, last);
    trace.whyPainted(Box::ofSpan(row(), first, last),
                     tr("Row %1 runs from %2 at %3 to %4 at %5. These round to %6 and %7, and both ends are "
                        "included, so %8 is painted."),
                     row(), left.edge, left.x, right.edge, right.x, first, last, thisPixel);
    trace.step(Paint,
               first == last
                   ? tr("Row %1 runs from %2 at %3 to %4 at %5. Both round to %6, so that pixel is painted.")
                   : tr("Row %1 runs from %2 at %3 to %4 at %5. Rounded, that paints pixels %6 to %7."),
               row(), left.edge, left.x, right.edge, right.x, first, last);
}

void NaiveNarrator::leftUnpaired(const FlatEntry& entry)
{
    if (!speaks())
        return;
    const Text sentence = tr("On row %1, %2 at %3 is left without a partner, so it paints nothing.");
    trace.markEdge(entry.edge);
    trace.whyNotPainted(restOfRow(entry.pixel()), sentence, row(), entry.edge, entry.x);
    trace.step(Paint, sentence, row(), entry.edge, entry.x);
}

void NaiveNarrator::stepped(const FlatTable& table, const std::vector<FlatEntry*>& active)
{
    if (!speaks() || active.empty())
        return;
    show(table, active);
    trace.clearActiveEdges();
    for (const FlatEntry* entry : active)
        trace.addActiveEdge(entry->edge);
    trace.step(Advance, tr("Adding Δx/Δy to each active x gives %1."), listOf(active, &FlatEntry::x));
}

void NaiveNarrator::outlined(const Edge& edge)
{
    trace.clearRow();
    trace.clearActiveEdges();
    trace.markEdge(edge);
    trace.step(Outline, tr("The outline of %1 is drawn from %2 to %3."), edge, edge.from, edge.to);
}

void NaiveNarrator::finish()
{
    SweepNarrator::finish();
    trace.count("comparisons", tr("Comparisons"), m_cost.comparisons);
    trace.count("swaps", tr("Swaps"), m_cost.swaps);
}

void NaiveNarrator::show(const FlatTable& table, std::span<const FlatEntry* const> highlighted)
{
    m_table.clear();
    m_shown.clear();
    for (const FlatEntry& entry : table) {
        m_shown.push_back(entry.edge);
        m_table.add(entry.edge, entry.yMin, entry.yMax, entry.x, entry.slope);
        if (!highlighted.empty() && highlighted.front() == &entry) {
            m_table.highlightLast();
            highlighted = highlighted.subspan(1);
        }
    }
}
