#include "shared/sweep_narrator.h"

using namespace fill;

SweepNarrator::SweepNarrator(Trace& sweepTrace, const Canvas& canvas)
    : trace(sweepTrace),
      m_canvas(canvas.bounds()),
      m_explainedInPolygon(trace.isOn() ? canvas.height() : 0),
      m_explainedInScene(m_explainedInPolygon)
{}

void SweepNarrator::beginPolygon(const Polygon& polygon)
{
    if (!trace.isOn())
        return;
    endPolygon();
    trace.setPolygon(polygon);
    const Box bounds = polygon.bounds();
    m_polygonRows = Box{m_canvas.xMin, bounds.yMin, m_canvas.xMax, bounds.yMax}.intersected(m_canvas);
}

void SweepNarrator::endPolygon()
{
    explainOtherRows(m_polygonRows.yMin, m_polygonRows.yMax, m_explainedInPolygon,
                     tr("No edge counts on the row of %1, so that row has no span."));
    for (int y = m_polygonRows.yMin; y <= m_polygonRows.yMax; ++y) {
        m_explainedInPolygon[y] = false;
        m_explainedInScene[y] = true;
    }
}

void SweepNarrator::startRow(int y)
{
    constexpr int margin = 64;
    m_row = y;
    m_isNearCanvas = y >= -margin && y <= m_canvas.yMax + margin;
    m_previousEnd.reset();
    if (speaks())
        trace.setRow(y);
}

void SweepNarrator::rowHasEdges()
{
    if (trace.isOn() && m_canvas.contains({0, m_row}))
        m_explainedInPolygon[m_row] = m_explainedInScene[m_row] = true;
}

void SweepNarrator::finish()
{
    if (!trace.isOn())
        return;
    endPolygon();
    trace.clearPolygon();
    explainOtherRows(m_canvas.yMin, m_canvas.yMax, m_explainedInScene,
                     tr("No edge counts on the row of %1, so nothing is painted there."));
}

void SweepNarrator::explainOtherRows(int first, int last, const std::vector<bool>& explained,
                                     const Text& sentence)
{
    for (int y = first; y <= last; ++y) {
        const int start = y;
        while (y <= last && !explained[y])
            ++y;
        trace.whyNotPainted({m_canvas.xMin, start, m_canvas.xMax, y - 1}, sentence, thisPixel);
    }
}

void SweepNarrator::explainAround(const End& left, const End& right, int first, int last)
{
    rowHasEdges();
    trace.markEdge(left.edge);
    trace.markEdge(right.edge);
    if (m_previousEnd) {
        trace.whyNotPainted(Box::ofSpan(m_row, m_previousLast + 1, first - 1),
                            tr("On row %1 one span ends with %2 at %3, and the next starts with %4 at %5. %6 "
                               "lies between them."),
                            m_row, m_previousEnd->edge, m_previousEnd->x, left.edge, left.x, thisPixel);
    } else {
        trace.whyNotPainted(Box::ofSpan(m_row, m_canvas.xMin, first - 1),
                            tr("On row %1 the first span starts with %2 at %3, and %4 lies before it."),
                            m_row, left.edge, left.x, thisPixel);
    }
    trace.whyNotPainted(
        restOfRow(last + 1),
        tr("On row %1 a span ends with %2 at %3. %4 lies beyond it, and no other span covers it."), m_row,
        right.edge, right.x, thisPixel);
    m_previousEnd = right;
    m_previousLast = last;
}

void SweepNarrator::explainLeftOut(Convention convention, const ExactEnd& left, const ExactEnd& right)
{
    explainAround({left.edge, left.x}, {right.edge, right.x}, left.x.ceil(), right.x.floor());
    const int first = convention.firstPixel(left.x);
    const int last = convention.lastPixel(right.x);
    const auto explain = [&](int from, int to, const Text& sentence) {
        trace.whyNotPainted(Box::ofSpan(m_row, from, to), sentence, m_row, left.edge, left.x, right.edge,
                            right.x, thisPixel, convention.endsFormula(), first, last);
    };

    if (!convention.roundsEnds()) {
        explain(left.x.ceil(), first - 1,
                tr("Row %1 runs from %2 at %3 to %4 at %5. The left end is excluded, so %6 is not painted."));
        explain(
            last + 1, right.x.floor(),
            tr("Row %1 runs from %2 at %3 to %4 at %5. The right end is excluded, so %6 is not painted."));
    } else if (first > last) {
        explain(left.x.floor(), right.x.ceil(),
                tr("Row %1 runs from %2 at %3 to %4 at %5. The rule %7 gives %8 … %9, which is empty, so %6 "
                   "is not "
                   "painted."));
    } else {
        const Text sentence =
            tr("Row %1 runs from %2 at %3 to %4 at %5. The rule %7 gives %8 … %9, so %6 is not painted.");
        explain(left.x.floor(), first - 1, sentence);
        explain(last + 1, right.x.ceil(), sentence);
    }
}

void SweepNarrator::explainPainted(Convention convention, const ExactEnd& left, const ExactEnd& right)
{
    const int first = convention.firstPixel(left.x);
    const int last = convention.lastPixel(right.x);
    const auto explain = [&](int from, int to, const Text& sentence) {
        trace.whyPainted(Box::ofSpan(m_row, std::max(from, first), std::min(to, last)), sentence, m_row,
                         left.edge, left.x, right.edge, right.x, thisPixel, convention.endsFormula(), first,
                         last);
    };

    if (convention.roundsEnds()) {
        return explain(
            first, last,
            tr("Row %1 runs from %2 at %3 to %4 at %5. The rule %7 gives %8 … %9, so %6 is painted."));
    }
    explain(first, last, tr("Row %1 runs from %2 at %3 to %4 at %5. %6 lies in between, so it is painted."));
    const Text both = tr("Row %1 runs from %2 at %3 to %4 at %5. Both ends are included, so %6 is painted.");
    const bool isClosed = convention.ends == Convention::Ends::Closed;
    // From a ceiling to a floor is one pixel if the end is whole, and none otherwise.
    explain(left.x.ceil(), left.x.floor(),
            isClosed
                ? both
                : tr("Row %1 runs from %2 at %3 to %4 at %5. The left end is included, so %6 is painted."));
    explain(right.x.ceil(), right.x.floor(),
            isClosed
                ? both
                : tr("Row %1 runs from %2 at %3 to %4 at %5. The right end is included, so %6 is painted."));
}

void SweepNarrator::explainShortened(int line, const Edge& edge)
{
    trace.markEdge(edge);
    trace.step(line, tr("The ring passes through row %2, so %1 is shortened to end on row %3."), edge,
               edge.upper().y, edge.upper().y - 1);
}

std::vector<Edge> SweepNarrator::horizontalAmong(std::vector<Edge> edges)
{
    std::erase_if(edges, [](const Edge& edge) { return !edge.isHorizontal() || edge.from == edge.to; });
    return edges;
}

void SweepNarrator::explainHorizontalEdges(int line, const std::vector<Edge>& edges)
{
    const std::vector<Edge> horizontal = horizontalAmong(edges);
    for (const Edge& edge : horizontal) {
        trace.markEdge(edge);
        trace.whyNotPainted(Box::ofPixel(edge.from).united(Box::ofPixel(edge.to)),
                            tr("%1 is horizontal, so it is left out, and no span of row %2 covers %3."), edge,
                            edge.from.y, thisPixel);
    }
    if (!horizontal.empty())
        trace.step(line, tr("Horizontal edges are left out: %1."), listOf(horizontal));
}
