#include "libfill/scene/editing.h"

#include "libfill/geometry/interior_pixel.h"
#include "libfill/geometry/place.h"
#include "libfill/limits.h"

namespace fill {

namespace {

template <typename SquaredDistance>
std::optional<Nearby> nearest(const Scene& scene, double reach, SquaredDistance distanceOf)
{
    std::optional<Nearby> best;
    double least = reach * reach;
    for (const Polygon& polygon : scene.polygons) {
        int first = polygon.firstVertex;
        for (int ring = 0; ring < std::ssize(polygon.rings); ++ring) {
            const Ring& points = polygon.rings[ring];
            const int count = static_cast<int>(points.size());
            for (int i = 0; i < count; ++i) {
                const int next = i + 1 < count ? i + 1 : 0;
                const Edge edge{points[i], points[next], {first + i}, {first + next}};
                if (const double distance = distanceOf(edge); distance <= least) {
                    least = distance;
                    best = {{polygon.index, ring, i}, edge};
                }
            }
            first += count;
        }
    }
    return best;
}

} // namespace

bool VertexIndex::existsIn(const Scene& scene) const
{
    return polygon < std::ssize(scene.polygons) && ring < std::ssize(scene.polygons[polygon].rings)
           && vertex < std::ssize(scene.polygons[polygon].rings[ring]);
}

std::optional<Nearby> nearestVertex(const Scene& scene, double x, double y, double reach)
{
    return nearest(scene, reach, [=](const Edge& e) {
        return (e.from.x - x) * (e.from.x - x) + (e.from.y - y) * (e.from.y - y);
    });
}

std::optional<Nearby> nearestEdge(const Scene& scene, double x, double y, double reach)
{
    return nearest(scene, reach, [=](const Edge& edge) {
        const bool isFar = edge.lower().y > y + reach || edge.upper().y < y - reach;
        return isFar ? reach * reach + 1 : squaredDistance(edge, x, y);
    });
}

std::optional<int> polygonAt(const Scene& scene, Point pixel)
{
    for (auto polygon = scene.polygons.rbegin(); polygon != scene.polygons.rend(); ++polygon) {
        if (polygon->bounds().contains(pixel) && polygon->isInside(windingAt(*polygon, pixel)))
            return polygon->index;
    }
    return std::nullopt;
}

Point withinLimits(Point point)
{
    const auto limited = [](int value) { return std::clamp(value, -limits::coordinate, limits::coordinate); };
    return {limited(point.x), limited(point.y)};
}

void insertVertex(Scene& scene, VertexIndex after, Point point)
{
    Ring& ring = scene.polygons[after.polygon].rings[after.ring];
    ring.insert(ring.begin() + after.vertex + 1, point);
}

void removeVertex(Scene& scene, VertexIndex index)
{
    std::vector<Ring>& rings = scene.polygons[index.polygon].rings;
    rings[index.ring].erase(rings[index.ring].begin() + index.vertex);
    if (rings[index.ring].empty())
        rings.erase(rings.begin() + index.ring);
    if (rings.empty())
        scene.polygons.erase(scene.polygons.begin() + index.polygon);
}

void movePolygon(Polygon& polygon, Point offset)
{
    const Box box = polygon.bounds();
    for (const Point corner : {Point{box.xMin, box.yMin}, Point{box.xMax, box.yMax}})
        offset = withinLimits(corner + offset) - corner;
    for (Ring& ring : polygon.rings) {
        for (Point& vertex : ring)
            vertex = vertex + offset;
    }
}

void drawPixels(Scene& scene, std::span<const Point> pixels, Color color)
{
    for (const Point pixel : pixels) {
        if (!scene.bounds().contains(pixel))
            continue;
        if (scene.drawing.empty() || scene.drawing.back().color != color)
            scene.drawing.push_back({color});
        std::vector<Span>& spans = scene.drawing.back().spans;
        Span* const last = spans.empty() ? nullptr : &spans.back();
        if (last && last->y == pixel.y && pixel.x >= last->first - 1 && pixel.x <= last->last + 1)
            *last = {pixel.y, std::min(last->first, pixel.x), std::max(last->last, pixel.x)};
        else
            spans.push_back({pixel.y, pixel.x, pixel.x});
    }
}

void erasePixels(Scene& scene, std::span<const Point> pixels)
{
    for (Stroke& stroke : scene.drawing) {
        for (const Point pixel : pixels) {
            for (std::size_t i = 0; i < stroke.spans.size(); ++i) {
                const Span span = stroke.spans[i];
                if (span.y != pixel.y || pixel.x < span.first || pixel.x > span.last)
                    continue;
                stroke.spans[i].last = pixel.x - 1;
                stroke.spans.push_back({span.y, pixel.x + 1, span.last});
            }
        }
        std::erase_if(stroke.spans, [](Span span) { return span.first > span.last; });
    }
    std::erase_if(scene.drawing, [](const Stroke& stroke) { return stroke.spans.empty(); });
}

} // namespace fill
