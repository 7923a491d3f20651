#include "narrator.h"

#include <set>

using namespace fill;

namespace {

/// The edges of all polygons, ordered so that the lowest is last.
std::vector<OwnedEdge> allEdges(const std::vector<Polygon>& polygons)
{
    std::vector<OwnedEdge> edges;
    for (const Polygon& polygon : polygons) {
        for (const Edge& edge : polygon.edges()) {
            const Point size = edge.upper() - edge.lower();
            if (!edge.isHorizontal())
                edges.push_back({edge, edge.lower().x, Fraction(size.x, size.y), polygon.index});
        }
    }
    std::ranges::stable_sort(edges, std::greater{},
                             [](const OwnedEdge& owned) { return owned.edge.lower().y; });
    return edges;
}

/// From each edge to the next, the top polygon that is "in" gives the colour.
void paintRow(int y, const std::vector<OwnedEdge>& active, const std::vector<Polygon>& polygons,
              Windings& windings, Canvas& canvas, PriorityNarrator& narrator)
{
    std::set<int> in;
    for (std::size_t i = 0; i < active.size(); ++i) {
        const OwnedEdge& left = active[i];
        windings[left.polygon] += left.edge.rises() ? 1 : -1;
        if (polygons[left.polygon].isInside(windings[left.polygon]))
            in.insert(left.polygon);
        else
            in.erase(left.polygon);
        narrator.passed(left, windings);

        if (!in.empty()) {
            const OwnedEdge& right = active[i + 1];
            const Polygon& top = polygons[*in.rbegin()];
            canvas.fillSpan(y, left.x.ceil(), right.x.ceil() - 1, top.color);
            narrator.painted(left, right, top, windings);
        }
    }
}

} // namespace

class ScanlinePriority : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return PriorityNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        PriorityNarrator narrator(job, trace, canvas);
        std::vector<OwnedEdge> waiting = allEdges(job.polygons);
        std::vector<OwnedEdge> active;
        // Rings are closed, so every winding is back at 0 at the end of a row.
        Windings windings(job.polygons.size());
        narrator.collected(waiting);

        for (int y = waiting.empty() ? 0 : waiting.back().edge.lower().y; !waiting.empty() || !active.empty();
             ++y) {
            narrator.startRow(y);
            for (; !waiting.empty() && waiting.back().edge.lower().y == y; waiting.pop_back())
                active.push_back(waiting.back());
            std::ranges::stable_sort(active, {},
                                     [](const OwnedEdge& e) { return std::pair(e.x, e.inverseSlope); });
            narrator.updated(active);

            paintRow(y, active, job.polygons, windings, canvas, narrator);

            std::erase_if(active, [y](const OwnedEdge& owned) { return owned.edge.upper().y == y + 1; });
            for (OwnedEdge& owned : active)
                owned.x += owned.inverseSlope;
        }
        narrator.finish();
    }
};

#include "scanline_priority.moc"
