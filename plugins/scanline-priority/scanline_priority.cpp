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

/// Brings in the edges that start on row y, and orders all by x and then by 1/m.
void updateActive(int y, std::vector<OwnedEdge>& waiting, std::vector<OwnedEdge>& active)
{
    while (!waiting.empty() && waiting.back().edge.lower().y == y) {
        active.push_back(waiting.back());
        waiting.pop_back();
    }
    std::ranges::stable_sort(active, {}, [](const OwnedEdge& e) { return std::pair(e.x, e.inverseSlope); });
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

void sweep(const std::vector<Polygon>& polygons, Canvas& canvas, PriorityNarrator& narrator)
{
    std::vector<OwnedEdge> waiting = allEdges(polygons);
    narrator.collected(waiting);
    if (waiting.empty())
        return;

    const int yMin = waiting.back().edge.lower().y;
    int yMax = yMin;
    for (const OwnedEdge& owned : waiting)
        yMax = std::max(yMax, owned.edge.upper().y);

    std::vector<OwnedEdge> active;
    // Rings are closed, so every winding is back at 0 at the end of a row.
    Windings windings(polygons.size());
    for (int y = yMin; y < yMax; ++y) {
        narrator.startRow(y);
        updateActive(y, waiting, active);
        narrator.updated(active);

        paintRow(y, active, polygons, windings, canvas, narrator);

        std::erase_if(active, [y](const OwnedEdge& owned) { return owned.edge.upper().y == y + 1; });
        for (OwnedEdge& owned : active)
            owned.x += owned.inverseSlope;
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
        sweep(job.polygons, canvas, narrator);
        narrator.finish();
    }
};

#include "scanline_priority.moc"
