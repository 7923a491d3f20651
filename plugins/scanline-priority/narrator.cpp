#include "narrator.h"

using namespace fill;

Description PriorityNarrator::description()
{
    return {
        .id = "scanline-priority",
        .name = tr("Scanline with priorities"),
        .summary = tr("Sweeps all polygons at once and paints the top one, so each pixel is written once."),
        .pseudocode = {{Collect, 0, tr("put the edges of all polygons in one ET")},
                       {0, 0, tr("for each row y, from the lowest")},
                       {Update, 1, tr("update the AET and order it by x")},
                       {0, 1, tr("for each edge of the AET")},
                       {Pass, 2, tr("update its polygon's count: in or out")},
                       {Paint, 2, tr("paint up to the next edge as the top polygon that is in")}},
    };
}

PriorityNarrator::PriorityNarrator(const Job& job, Trace& sweepTrace, const Canvas& canvas)
    : SweepNarrator(sweepTrace, canvas),
      m_polygons(job.polygons),
      m_activeTable(trace.table("aet", tr("Active edge table (AET)"),
                                {{"edge", tr("Edge")},
                                 {"ymax", "ymax"},
                                 {"x", "x"},
                                 {"inverse-slope", "1/m"},
                                 {"polygon", tr("Polygon")}})),
      m_polygonTable(trace.table("polygons", tr("Polygons on this row"),
                                 {{"polygon", tr("Polygon")},
                                  {"color", tr("Colour")},
                                  {"count", tr("Count")},
                                  {"state", tr("State")}}))
{}

void PriorityNarrator::collected(const std::vector<OwnedEdge>& edges)
{
    if (!trace.isOn())
        return;
    for (const Polygon& polygon : m_polygons) {
        const std::vector<Edge> horizontal = horizontalAmong(polygon.edges());
        for (const Edge& edge : horizontal) {
            trace.markEdge(edge);
            trace.whyNotPainted(
                Box::ofPixel(edge.from).united(Box::ofPixel(edge.to)),
                tr("%1, of polygon %4, is horizontal, so it is left out, and no span of row %2 covers %3."),
                edge, edge.from.y, thisPixel, polygon.index + 1);
        }
        if (!horizontal.empty())
            trace.step(Collect, tr("The horizontal edges of polygon %2 are left out: %1."),
                       listOf(horizontal), polygon.index + 1);
    }
    for (const OwnedEdge& owned : edges) {
        trace.whyNotPainted(Box::ofPixel(owned.edge.upper()),
                            tr("%1, of polygon %4, ends on row %2, so it is dropped before that row is "
                               "painted, and no span covers %3."),
                            owned.edge, owned.edge.upper().y, thisPixel, owned.polygon + 1);
    }
    trace.step(Collect, tr("The edges of all polygons go into one ET. Entries: %1."), edges.size());
}

void PriorityNarrator::updated(const std::vector<OwnedEdge>& active)
{
    if (!speaks())
        return;
    m_activeTable.clear();
    trace.clearActiveEdges();
    m_present.clear();
    for (const OwnedEdge& owned : active) {
        m_activeTable.add(owned.edge, owned.edge.upper().y, owned.x, owned.inverseSlope, owned.polygon + 1);
        trace.addActiveEdge(owned.edge, owned.x.toDouble());
        m_present.push_back(owned.polygon);
    }
    std::ranges::sort(m_present, std::greater{});
    m_present.erase(std::unique(m_present.begin(), m_present.end()), m_present.end());
    showPolygons({}, std::nullopt);
    trace.step(Update,
               active.empty() ? tr("No edge is active on row %1.")
                              : tr("On row %1 the AET is %2, with x at %3."),
               row(), listOf(active, &OwnedEdge::edge), listOf(active, &OwnedEdge::x));
}

void PriorityNarrator::passed(const OwnedEdge& edge, const Windings& windings)
{
    ++m_crossings;
    if (!speaks())
        return;
    showPolygons(windings, edge.polygon);
    trace.markEdge(edge.edge);
    trace.step(Pass,
               m_polygons[edge.polygon].isInside(windings[edge.polygon])
                   ? tr("After %1 at %2, polygon %3 is in.")
                   : tr("After %1 at %2, polygon %3 is out."),
               edge.edge, edge.x, edge.polygon + 1);
}

void PriorityNarrator::painted(const OwnedEdge& left, const OwnedEdge& right, const Polygon& top,
                               const Windings& windings)
{
    if (!speaks())
        return;
    showPolygons(windings, top.index);
    const int y = row();
    const int first = left.x.ceil();
    const int last = right.x.ceil() - 1;
    explainLeftOut(Convention(), {left.edge, left.x}, {right.edge, right.x});
    if (first > last) {
        return trace.step(Paint,
                          tr("From %1 at %2 up to %3 at %4, which is excluded, there is no pixel to paint."),
                          left.edge, left.x, right.edge, right.x);
    }
    const Text sentence =
        first == last
            ? tr("From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixel %7.")
            : tr("From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixels %7 "
                 "to %8.");
    trace.step(Paint, sentence, y, left.edge, left.x, right.edge, right.x, top.index + 1, first, last);
}

void PriorityNarrator::finish()
{
    SweepNarrator::finish();
    trace.count("crossings", tr("Crossings"), m_crossings);
}

void PriorityNarrator::showPolygons(const Windings& windings, std::optional<int> highlighted)
{
    m_polygonTable.clear();
    for (const int index : m_present) {
        const Polygon& polygon = m_polygons[index];
        const int winding = windings.empty() ? 0 : windings[index];
        const int count = polygon.rule == FillRule::EvenOdd ? std::abs(winding % 2) : winding;
        m_polygonTable.add(index + 1, polygon.color, count, polygon.isInside(winding) ? tr("in") : tr("out"));
        if (index == highlighted)
            m_polygonTable.highlightLast();
    }
}
