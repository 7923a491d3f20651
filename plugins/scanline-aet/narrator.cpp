#include "narrator.h"

using namespace fill;

Description AetNarrator::description()
{
    return {
        .id = "scanline-aet",
        .name = tr("Scanline with ET and AET"),
        .summary = tr("Keeps only the edges that cross the current row, in order, and steps each x exactly."),
        .options = {{"ends",
                     tr("Ends"),
                     tr("Whether a pixel exactly on a span's right end is painted. Half-open leaves it to "
                        "the neighbouring polygon."),
                     {{"half-open", tr("half-open")}, {"closed", tr("closed")}}},
                    {"sweep",
                     tr("Sweep"),
                     tr("Whether y grows or shrinks from row to row. The last row of each edge is left out."),
                     {{"ascending", tr("ascending")}, {"descending", tr("descending")}}}},
        .pseudocode = {{Build, 0, tr("put each edge in the ET bucket of its ymin"), "sweep=ascending"},
                       {Build, 0, tr("put each edge in the ET bucket of its ymax"), "sweep=descending"},
                       {0, 0, tr("y ← the row of the first bucket")},
                       {0, 0, tr("while the ET or the AET has entries")},
                       {Move, 1, tr("move bucket y into the AET")},
                       {Sort, 1, tr("order the AET by x")},
                       {Paint, 1, tr("paint each span: ⌈left⌉ … ⌈right⌉ − 1"), "ends=half-open"},
                       {Paint, 1, tr("paint each span: ⌈left⌉ … ⌊right⌋"), "ends=closed"},
                       {Drop, 1, tr("y ← y + 1; drop entries with ymax = y"), "sweep=ascending"},
                       {Drop, 1, tr("y ← y − 1; drop entries with ymin = y"), "sweep=descending"},
                       {Advance, 1, tr("x ← x + 1/m in each entry"), "sweep=ascending"},
                       {Advance, 1, tr("x ← x − 1/m in each entry"), "sweep=descending"}},
    };
}

AetNarrator::AetNarrator(const Job& job, Trace& sweepTrace, const Canvas& canvas, Ends ends, Sweep sweep)
    : SweepNarrator(sweepTrace, canvas),
      m_ends(ends),
      m_sweep(sweep),
      m_showsDirection(trace.isOn()
                       && std::ranges::count(job.polygons, FillRule::NonZero, &Polygon::rule) > 0),
      m_edgeTable(
          trace.table("et", tr("Edge table (ET)"), columns({{"row", tr("Row")}}), TableLayout::Buckets)),
      m_activeTable(trace.table("aet", tr("Active edge table (AET)"), columns({})))
{}

std::vector<Column> AetNarrator::columns(std::vector<Column> leading) const
{
    const char* end = m_sweep == Sweep::Ascending ? "ymax" : "ymin";
    leading.insert(leading.end(), {{"edge", tr("Edge")}, {end, end}, {"x", "x"}, {"inverse-slope", "1/m"}});
    if (m_showsDirection)
        leading.push_back({"direction", tr("Direction")});
    return leading;
}

void AetNarrator::builtEdgeTable(const Polygon& polygon, const EdgeTable& edgeTable)
{
    if (!trace.isOn())
        return;
    trace.setPolygon(polygon);
    explainHorizontalEdges(Build, polygon.edges());

    const auto showBucket = [this](const EdgeTable::value_type& bucket) {
        for (const Entry& e : bucket.second) {
            m_edgeTable.add(bucket.first, e.edge, e.endRow, e.x, e.inverseSlope, e.direction);
            trace.markEdge(e.edge);
        }
        trace.step(Build, tr("The bucket of row %1 gets the edges that start there: %2."), bucket.first,
                   listOf(bucket.second, &Entry::edge));
    };
    if (m_sweep == Sweep::Ascending)
        std::for_each(edgeTable.begin(), edgeTable.end(), showBucket);
    else
        std::for_each(edgeTable.rbegin(), edgeTable.rend(), showBucket);
}

void AetNarrator::movedBucket(const EntryList& bucket, const EntryList& active)
{
    for (std::size_t i = 0; i < bucket.size() && trace.isOn(); ++i)
        m_edgeTable.removeFirst();
    if (!speaks())
        return;
    m_bucketArrived = true;
    showActive(active);
    for (const Entry& entry : bucket)
        trace.markEdge(entry.edge);
    trace.step(Move, tr("The bucket of row %1 moves into the AET: %2."), row(), listOf(bucket, &Entry::edge));
}

void AetNarrator::sorted(const EntryList& active)
{
    if (!speaks() || (!m_bucketArrived && std::ranges::equal(active, m_shown, {}, &Entry::edge)))
        return;
    m_bucketArrived = false;
    showActive(active);
    trace.step(Sort, tr("In order of x the AET is %1, with x at %2."), listOf(active, &Entry::edge),
               listOf(active, &Entry::x));
}

void AetNarrator::painted(const Entry& left, const Entry& right, int first, int last)
{
    if (!speaks())
        return;
    const int y = row();
    explainAround({left.edge, left.x}, {right.edge, right.x}, first, right.x.floor());
    if (last < right.x.floor()) {
        trace.whyNotPainted(
            Box::ofPixel({right.x.floor(), y}),
            tr("Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so %6 is not painted."), y,
            left.edge, left.x, right.edge, right.x, thisPixel);
    }

    Text sentence = tr("Row %1 runs from %2 at %3 to %4 at %5, so pixels %6 to %7 are painted.");
    if (first == last)
        sentence = tr("Row %1 runs from %2 at %3 to %4 at %5, so pixel %6 is painted.");
    else if (first > last && right.x.isWhole())
        sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so nothing is painted.");
    else if (first > last)
        sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. No pixel lies in between, so nothing is painted.");

    trace.whyPainted(Box::ofSpan(y, first, last),
                     tr("Row %1 runs from %2 at %3 to %4 at %5. %6 lies in between, so it is painted."), y,
                     left.edge, left.x, right.edge, right.x, thisPixel);
    for (const Entry* end : {&left, &right}) {
        if (end->x.isWhole() && end->x >= first && end->x <= last) {
            trace.whyPainted(
                Box::ofPixel({end->x.floor(), y}),
                m_ends == Ends::Closed
                    ? tr("Row %1 runs from %2 at %3 to %4 at %5. Both ends are included, so %6 is painted.")
                    : tr(
                        "Row %1 runs from %2 at %3 to %4 at %5. The left end is included, so %6 is painted."),
                y, left.edge, left.x, right.edge, right.x, thisPixel);
        }
    }
    trace.step(Paint, sentence, y, left.edge, left.x, right.edge, right.x, first, last);
}

void AetNarrator::dropping(const EntryList& active)
{
    if (!speaks())
        return;
    EntryList ending;
    EntryList staying;
    std::ranges::partition_copy(active, std::back_inserter(ending), std::back_inserter(staying),
                                [this](const Entry& entry) { return entry.endRow == row(); });
    if (ending.empty())
        return;

    showActive(staying, Crossings::Hidden);
    for (const Entry& entry : ending) {
        trace.markEdge(entry.edge);
        trace.whyNotPainted(
            Box::ofPixel(m_sweep == Sweep::Ascending ? entry.edge.upper() : entry.edge.lower()),
            tr("%1 ends on row %2, so it is dropped before that row is painted, and no span covers %3."),
            entry.edge, row(), thisPixel);
    }
    trace.step(Drop, tr("Row %1 is next. The edges that end there leave the AET: %2."), row(),
               listOf(ending, &Entry::edge));
}

void AetNarrator::stepped(const EntryList& active)
{
    if (!speaks() || active.empty())
        return;
    showActive(active);
    trace.step(Advance,
               m_sweep == Sweep::Ascending ? tr("For row %1, adding 1/m to each x gives %2.")
                                           : tr("For row %1, subtracting 1/m from each x gives %2."),
               row(), listOf(active, &Entry::x));
}

void AetNarrator::finish(std::int64_t comparisons)
{
    SweepNarrator::finish();
    trace.count("comparisons", tr("Comparisons"), comparisons);
}

void AetNarrator::showActive(const EntryList& active, Crossings crossings)
{
    m_activeTable.clear();
    trace.clearActiveEdges();
    m_shown.clear();
    for (const Entry& entry : active) {
        m_shown.push_back(entry.edge);
        m_activeTable.add(entry.edge, entry.endRow, entry.x, entry.inverseSlope, entry.direction);
        if (crossings == Crossings::Shown)
            trace.addActiveEdge(entry.edge, entry.x.toDouble());
        else
            trace.addActiveEdge(entry.edge);
    }
}
