#include "narrator.h"

using namespace fill;

namespace {

/// Casts a ray from the pixel towards smaller x, and collects the edges that it meets.
void castRay(Point pixel, const std::vector<Edge>& edges, std::vector<RayHit>& hits)
{
    hits.clear();
    for (const Edge& edge : edges) {
        const Point lower = edge.lower();
        const Point upper = edge.upper();
        // Leaving out ymax makes a vertex between two edges count for just one of them.
        if (pixel.y < lower.y || pixel.y >= upper.y)
            continue;
        const Fraction x =
            lower.x + Fraction(std::int64_t{upper.x - lower.x} * (pixel.y - lower.y), upper.y - lower.y);
        if (x <= pixel.x)
            hits.push_back({edge, x, edge.rises() ? 1 : -1});
    }
}

} // namespace

class PointTest : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return PointTestNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        PointTestNarrator narrator(trace);
        std::vector<RayHit> hits;
        for (const Polygon& polygon : job.polygons) {
            const std::vector<Edge> edges = polygon.edges();
            const Box box = polygon.bounds().intersected(canvas.bounds());
            trace.setPolygon(polygon);
            for (int y = box.yMin; y <= box.yMax; ++y) {
                for (int x = box.xMin; x <= box.xMax; ++x) {
                    castRay({x, y}, edges, hits);
                    int winding = 0;
                    for (const RayHit& hit : hits)
                        winding += hit.direction;
                    if (polygon.isInside(winding))
                        canvas.setPixel(x, y, polygon.color);
                    narrator.tested(polygon, {x, y}, hits, winding, std::ssize(edges));
                }
            }
        }
        narrator.finish(canvas);
    }
};

#include "point_test.moc"
