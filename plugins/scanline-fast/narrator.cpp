#include "narrator.h"

using namespace fill;

Description FastNarrator::description()
{
    return {
        .id = "scanline-fast",
        .name = tr("Fast scanline"),
        .summary =
            tr("Marks crossings in a bit mask instead of sorting them, and paints many pixels at once."),
        .pseudocode = {{Toggle, 0, tr("for each edge, on each row with ymin ≤ y < ymax")},
                       {Toggle, 1, tr("toggle the bit of pixel ⌈x⌉")},
                       {Toggle, 2, tr("under non-zero, only if the winding leaves 0 or returns to it")},
                       {0, 0, tr("for each row")},
                       {Paint, 1, tr("paint each pair of set bits: left … right − 1")}},
    };
}

void FastNarrator::startPolygon(const Polygon& polygon)
{
    beginPolygon(polygon);
    m_active.clear();
    m_waiting = polygon.edges();
    explainHorizontalEdges(Toggle, m_waiting);
    std::erase_if(m_waiting, [](const Edge& edge) { return edge.isHorizontal(); });
    std::ranges::sort(m_waiting, std::greater{}, [](const Edge& edge) { return edge.lower().y; });
    for (const Edge& edge : m_waiting) {
        trace.whyNotPainted(Box::ofPixel(edge.upper()),
                            tr("%1 toggles no bit on its ymax, row %2, and no span covers %3."), edge,
                            edge.upper().y, thisPixel);
    }
    trace.step(Toggle, tr("The crossings are marked in a bit mask, with no sorting."));
}

std::vector<SweepNarrator::ExactEnd> FastNarrator::crossingsOn(int y)
{
    while (!m_waiting.empty() && m_waiting.back().lower().y <= y) {
        m_active.push_back(m_waiting.back());
        m_waiting.pop_back();
    }
    std::erase_if(m_active, [y](const Edge& edge) { return edge.upper().y <= y; });

    std::vector<ExactEnd> crossings;
    crossings.reserve(m_active.size());
    for (const Edge& edge : m_active)
        crossings.push_back({edge, Convention().crossing(edge, y)});
    std::ranges::stable_sort(crossings, {}, &ExactEnd::x);
    return crossings;
}

void FastNarrator::paintedRow(const Polygon& polygon, int y, int pixels)
{
    if (!trace.isOn())
        return;
    startRow(y);
    trace.clearActiveEdges();
    int winding = 0;
    ExactEnd left;
    for (const ExactEnd& crossing : crossingsOn(y)) {
        trace.addActiveEdge(crossing.edge, crossing.x.toDouble());
        if (!polygon.isInside(winding))
            left = crossing;
        winding += crossing.edge.rises() ? 1 : -1;
        if (!polygon.isInside(winding)) {
            explainLeftOut(Convention(), left, crossing);
            explainPainted(Convention(), left, crossing);
        }
    }
    trace.step(
        Paint,
        tr("The mask of row %1 paints %n pixel(s), each span from ⌈left⌉ to ⌈right⌉ − 1.", nullptr, pixels),
        y);
}
