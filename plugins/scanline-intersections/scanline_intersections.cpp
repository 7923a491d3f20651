#include "narrator.h"

using namespace fill;

namespace {

/// Tests every edge against the row, and works out each crossing from scratch.
std::vector<Crossing> intersect(const std::vector<SlantedEdge>& edges, VertexRule rule, int y)
{
    std::vector<Crossing> crossings;
    for (const SlantedEdge& slanted : edges) {
        const Point lower = slanted.edge.lower();
        const Point upper = slanted.edge.upper();
        if (y < lower.y || y > upper.y || (y == upper.y && !countsOnUpperEnd(slanted, rule)))
            continue;
        const Fraction x = lower.x + Fraction(upper.x - lower.x, upper.y - lower.y) * (y - lower.y);
        crossings.push_back({slanted.edge, x, x.round()});
    }
    return crossings;
}

void fillPolygon(const Polygon& polygon, VertexRule rule, Canvas& canvas, IntersectionsNarrator& narrator)
{
    const std::vector<SlantedEdge> edges = slantedEdges(polygon);
    narrator.startPolygon(polygon, edges, IntersectionsNarrator::Prepare);

    Box bounds;
    for (const SlantedEdge& slanted : edges)
        bounds = bounds.united(Box::ofPixel(slanted.edge.from)).united(Box::ofPixel(slanted.edge.to));

    for (int y = bounds.yMax; y >= bounds.yMin; --y) {
        narrator.startRow(y);
        std::vector<Crossing> crossings = intersect(edges, rule, y);
        narrator.intersected(crossings, std::ssize(edges));

        std::ranges::stable_sort(crossings, {}, &Crossing::x);
        narrator.sorted(crossings);

        for (std::size_t i = 0; i < crossings.size(); i += 2) {
            // An unpaired last crossing is its own partner.
            const Crossing& left = crossings[i];
            const Crossing& right = crossings[std::min(i + 1, crossings.size() - 1)];
            canvas.fillSpan(y, left.pixel, right.pixel, polygon.color);
            narrator.painted(left, right);
        }
    }
}

} // namespace

class ScanlineIntersections : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return IntersectionsNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        const VertexRule rule = VertexRuleOption::of(job);
        IntersectionsNarrator narrator(trace, canvas, rule);
        for (const Polygon& polygon : job.polygons)
            fillPolygon(polygon, rule, canvas, narrator);
        narrator.finish();
    }
};

#include "scanline_intersections.moc"
