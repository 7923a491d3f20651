#include "shared/sweep_narrator.h"

using namespace fill;

void SweepNarrator::startRow(int y)
{
    constexpr int margin = 64;
    m_row = y;
    m_isNearCanvas = y >= -margin && y <= m_canvas.yMax + margin;
    m_previousEnd.reset();
    if (speaks())
        trace.setRow(y);
}

void SweepNarrator::finish()
{
    trace.whyNotPainted(m_canvas, tr("No edge counts on the row of %1, so nothing is painted there."),
                        thisPixel);
}

void SweepNarrator::explainAround(const End& left, const End& right, int first, int last)
{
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
        Box::ofSpan(m_row, last + 1, m_canvas.xMax),
        tr("On row %1 a span ends with %2 at %3. %4 lies beyond it, and no other span covers it."), m_row,
        right.edge, right.x, thisPixel);
    m_previousEnd = right;
    m_previousLast = last;
}

void SweepNarrator::explainHorizontalEdges(int line, const std::vector<Edge>& edges)
{
    std::vector<Edge> horizontal;
    std::ranges::copy_if(edges, std::back_inserter(horizontal),
                         [](const Edge& edge) { return edge.isHorizontal() && edge.from != edge.to; });
    for (const Edge& edge : horizontal) {
        trace.markEdge(edge);
        trace.whyNotPainted(Box::ofPixel(edge.from).united(Box::ofPixel(edge.to)),
                            tr("%1 is horizontal, so it is left out, and no span of row %2 covers %3."), edge,
                            edge.from.y, thisPixel);
    }
    if (!horizontal.empty())
        trace.step(line, tr("Horizontal edges are left out: %1."), listOf(horizontal));
}
