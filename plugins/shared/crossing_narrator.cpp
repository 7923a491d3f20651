#include "shared/crossing_narrator.h"

using namespace fill;

CrossingNarrator::CrossingNarrator(Trace& sweepTrace, const Canvas& canvas, VertexRule rule)
    : SweepNarrator(sweepTrace, canvas),
      m_rule(rule),
      m_table(
          trace.table("crossings", tr("Crossings"),
                      {{"edge", tr("Edge")}, {"x", "x"}, {"pixel", tr("Pixel")}, {"vertex", tr("Vertex")}}))
{}

void CrossingNarrator::startPolygon(const Polygon& polygon, const std::vector<SlantedEdge>& edges, int line)
{
    if (!trace.isOn())
        return;
    beginPolygon(polygon);
    m_table.clear();
    m_junctions.clear();
    for (const SlantedEdge& slanted : edges)
        m_junctions.emplace(slanted.edge.to.y, slanted);
    explainHorizontalEdges(line, polygon.edges());
}

void CrossingNarrator::showCrossings(const std::vector<Crossing>& crossings)
{
    m_table.clear();
    trace.clearActiveEdges();
    for (const Crossing& crossing : crossings) {
        m_table.add(crossing.edge, crossing.x, crossing.pixel, vertexRemark(crossing.edge));
        trace.addActiveEdge(crossing.edge, crossing.x.toDouble());
    }
}

Value CrossingNarrator::vertexRemark(const Edge& edge) const
{
    const auto [begin, end] = m_junctions.equal_range(row());
    const auto junction = std::find_if(begin, end, [&edge](const auto& entry) {
        return entry.second.edge == edge || entry.second.next == edge;
    });
    if (junction == end)
        return {};
    const bool rises = junction->second.edge.rises();
    if (rises != junction->second.next.rises())
        return rises ? tr("peak: twice") : tr("valley: twice");
    return m_rule == VertexRule::On ? tr("passing: once") : tr("passing: twice");
}

void CrossingNarrator::explainVertices(int line)
{
    for (auto [entry, end] = m_junctions.equal_range(row()); entry != end; ++entry) {
        const Edge& in = entry->second.edge;
        const Edge& out = entry->second.next;
        trace.markEdge(in);
        trace.markEdge(out);
        if (in.rises() != out.rises()) {
            trace.step(line,
                       in.rises() ? tr("%1 and %2 both have their ymax on row %3: a peak, so both count.")
                                  : tr("%1 and %2 both have their ymin on row %3: a valley, so both count."),
                       in, out, row());
        } else if (m_rule == VertexRule::On) {
            trace.step(line, tr("The ring passes through row %3 from %1 to %2, so only %4 counts."), in, out,
                       row(), in.rises() ? out : in);
        } else {
            const Text fault = tr("The ring passes through row %3 from %1 to %2. With the vertex rule off "
                                  "both count, which breaks the row's parity.");
            // The crossing too many is the lower edge's, and pairs shift only from there on.
            trace.whyDeviates(restOfRow((in.rises() ? in : out).upper().x), fault, in, out, row());
            trace.step(line, fault, in, out, row());
        }
    }
}

void CrossingNarrator::explainPair(const Crossing& left, const Crossing& right)
{
    explainAround({left.edge, left.x}, {right.edge, right.x}, left.pixel, right.pixel);
}
