#include "narrator.h"

using namespace fill;

namespace {

/// Whether the edge passes through the pixel's closed square.
bool meetsSquare(const Edge& edge, Point pixel)
{
    const Point along = edge.to - edge.from;
    const Point toPixel = pixel - edge.from;
    const std::int64_t area = std::int64_t{along.x} * toPixel.y - std::int64_t{along.y} * toPixel.x;
    return 2 * std::abs(area) <= std::abs(along.x) + std::abs(along.y);
}

} // namespace

AetNarrator::AetNarrator(const Job& job, Trace& sweepTrace, const Canvas& canvas, Convention convention)
    : SweepNarrator(sweepTrace, canvas),
      m_convention(convention),
      m_ascends(convention.sweep == Convention::Sweep::Ascending),
      m_showsDirection(trace.isOn()
                       && std::ranges::count(job.polygons, FillRule::NonZero, &Polygon::rule) > 0),
      m_edgeTable(
          trace.table("et", tr("Edge table (ET)"), columns({{"row", tr("Row")}}), TableLayout::Buckets)),
      m_activeTable(trace.table("aet", tr("Active edge table (AET)"), columns({})))
{}

std::vector<Column> AetNarrator::columns(std::vector<Column> leading) const
{
    const char* end = m_ascends ? "ymax" : "ymin";
    leading.insert(leading.end(), {{"edge", tr("Edge")}, {end, end}, {"x", "x"}, {"inverse-slope", "1/m"}});
    if (m_showsDirection)
        leading.push_back({"direction", tr("Direction")});
    return leading;
}

Point AetNarrator::startOf(const Edge& edge) const
{
    return m_ascends ? edge.lower() : edge.upper();
}

Point AetNarrator::endOf(const Edge& edge) const
{
    return m_ascends ? edge.upper() : edge.lower();
}

bool AetNarrator::isShortened(const Edge& edge, int firstRow, int lastRow) const
{
    return m_convention.rows == Convention::Rows::Shortened && std::max(firstRow, lastRow) < edge.upper().y;
}

int AetNarrator::shownEnd(const Entry& entry) const
{
    return m_convention.rows == Convention::Rows::Shortened ? entry.lastRow : endOf(entry.edge).y;
}

void AetNarrator::builtEdgeTable(const Polygon& polygon, const EdgeTable& edgeTable)
{
    if (!trace.isOn())
        return;
    beginPolygon(polygon);
    explainHorizontalEdges(Build, polygon.edges());
    for (const auto& [bucketRow, bucket] : edgeTable) {
        for (const Entry& entry : bucket) {
            if (isShortened(entry.edge, bucketRow, entry.lastRow))
                explainShortened(Shorten, entry.edge);
        }
    }
    for (const auto& [bucketRow, bucket] : edgeTable)
        showBucket(bucketRow, bucket);
}

void AetNarrator::showBucket(int bucketRow, const EntryList& bucket)
{
    bool allStartThere = true;
    for (const Entry& e : bucket) {
        m_edgeTable.add(bucketRow, e.edge, shownEnd(e), e.x, e.inverseSlope, e.direction);
        trace.markEdge(e.edge);
        const Point start = startOf(e.edge);
        allStartThere = allStartThere && start.y == bucketRow;
        if (start.y == bucketRow || isShortened(e.edge, bucketRow, e.lastRow))
            continue;
        trace.whyNotPainted(Box::ofPixel(start),
                            tr("%1 starts on row %2, but is first active on row %3, and no span covers %4."),
                            e.edge, start.y, bucketRow, thisPixel);
    }
    trace.step(Build,
               allStartThere ? tr("The bucket of row %1 gets the edges that start there: %2.")
                             : tr("The bucket of row %1 gets the edges that are first active there: %2."),
               bucketRow, listOf(bucket, &Entry::edge));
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
    explainLeftOut(m_convention, {left.edge, left.x}, {right.edge, right.x});
    explainPainted(m_convention, {left.edge, left.x}, {right.edge, right.x});
    explainWholePixelsMoved(left, right, first, last);

    Text sentence = tr("Row %1 runs from %2 at %3 to %4 at %5, so pixels %6 to %7 are painted.");
    if (first == last)
        sentence = tr("Row %1 runs from %2 at %3 to %4 at %5, so pixel %6 is painted.");
    else if (first > last && m_convention.ends == Convention::Ends::HalfOpen && right.x.isWhole())
        sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so nothing is painted.");
    else if (first > last && !m_convention.roundsEnds() && left.x.ceil() > right.x.floor())
        sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. No pixel lies in between, so nothing is painted.");
    else if (first > last)
        sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. The rule %8 gives %6 … %7, so nothing is painted.");
    trace.step(Paint, sentence, row(), left.edge, left.x, right.edge, right.x, first, last,
               m_convention.endsFormula());
}

/// Truncating an end, or rounding it outwards, can reach a pixel that the edge does not even touch.
void AetNarrator::explainWholePixelsMoved(const Entry& left, const Entry& right, int first, int last)
{
    const auto explain = [this](const Entry& end, int x, const Text& sentence) {
        if (!meetsSquare(end.edge, {x, row()}))
            trace.whyDeviates(Box::ofPixel({x, row()}), sentence, row(), end.edge, end.x,
                              m_convention.endsFormula(), thisPixel);
    };
    const Text added =
        tr("On row %1, %2 is at %3. The rule %4 takes in %5, whose square that edge does not meet.");
    if (first <= last && first < left.x)
        explain(left, first, added);
    if (first <= last && last > right.x)
        explain(right, last, added);
    if (last + 1 >= left.x && last + 1 < right.x)
        explain(
            right, last + 1,
            tr("On row %1, %2 is at %3. The rule %4 stops before %5, whose square that edge does not meet."));
}

void AetNarrator::dropping(const EntryList& active, int paintedRow)
{
    if (!speaks())
        return;
    EntryList ending;
    EntryList staying;
    std::ranges::partition_copy(active, std::back_inserter(ending), std::back_inserter(staying),
                                [paintedRow](const Entry& entry) { return entry.lastRow == paintedRow; });
    if (ending.empty())
        return;

    showActive(staying, Crossings::Hidden);
    const bool endOnThisRow = shownEnd(ending.front()) == row();
    for (const Entry& entry : ending) {
        trace.markEdge(entry.edge);
        if (endOnThisRow) {
            trace.whyNotPainted(
                Box::ofPixel(endOf(entry.edge)),
                tr("%1 ends on row %2, so it is dropped before that row is painted, and no span covers %3."),
                entry.edge, row(), thisPixel);
        }
    }
    trace.step(Drop,
               endOnThisRow ? tr("Row %1 is next. The edges that end there leave the AET: %2.")
                            : tr("Row %1 is next. The edges whose last row was %3 leave the AET: %2."),
               row(), listOf(ending, &Entry::edge), paintedRow);
}

void AetNarrator::stepped(const EntryList& active)
{
    if (!speaks() || active.empty())
        return;
    showActive(active);
    trace.step(Advance,
               m_ascends ? tr("For row %1, adding 1/m to each x gives %2.")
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
        m_activeTable.add(entry.edge, shownEnd(entry), entry.x, entry.inverseSlope, entry.direction);
        if (crossings == Crossings::Shown)
            trace.addActiveEdge(entry.edge, entry.x.toDouble());
        else
            trace.addActiveEdge(entry.edge);
    }
}
