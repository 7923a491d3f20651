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

/// Counted afresh, as the scene may be in the middle of an edit.
int firstVertexOf(const Scene& scene, int polygon)
{
    int number = 0;
    for (const Polygon& below : std::span(scene.polygons).first(polygon))
        number += below.vertexCount();
    return number;
}

int numberOf(const Scene& scene, VertexIndex index)
{
    int number = firstVertexOf(scene, index.polygon) + index.vertex;
    for (const Ring& ring : std::span(scene.polygons[index.polygon].rings).first(index.ring))
        number += static_cast<int>(ring.size());
    return number;
}

void insertUnnamed(Scene& scene, int number, int count)
{
    if (!scene.names.isEmpty())
        scene.names.replace(number, 0, QList<Names::Given>(count));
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
    insertUnnamed(scene, numberOf(scene, after) + 1, 1);
    Ring& ring = scene.polygons[after.polygon].rings[after.ring];
    ring.insert(ring.begin() + (after.vertex + 1), point);
}

void removeVertex(Scene& scene, VertexIndex index)
{
    scene.names.replace(numberOf(scene, index), 1, {});
    std::vector<Ring>& rings = scene.polygons[index.polygon].rings;
    rings[index.ring].erase(rings[index.ring].begin() + index.vertex);
    if (rings[index.ring].empty())
        rings.erase(rings.begin() + index.ring);
    if (rings.empty())
        scene.polygons.erase(scene.polygons.begin() + index.polygon);
}

void addRing(Scene& scene, int polygon, Ring ring)
{
    insertUnnamed(scene, firstVertexOf(scene, polygon + 1), static_cast<int>(ring.size()));
    scene.polygons[polygon].rings.push_back(std::move(ring));
}

void removePolygon(Scene& scene, int polygon)
{
    scene.names.replace(firstVertexOf(scene, polygon), scene.polygons[polygon].vertexCount(), {});
    scene.polygons.erase(scene.polygons.begin() + polygon);
}

void swapWithNext(Scene& scene, int polygon)
{
    const int first = firstVertexOf(scene, polygon);
    const int lower = scene.polygons[polygon].vertexCount();
    const int upper = scene.polygons[polygon + 1].vertexCount();
    scene.names.replace(first, lower + upper,
                        scene.names.given(first + lower, upper) + scene.names.given(first, lower));
    std::swap(scene.polygons[polygon], scene.polygons[polygon + 1]);
}

void replaceRings(Scene& scene, int polygon, const Scene& source)
{
    scene.names.replace(firstVertexOf(scene, polygon), scene.polygons[polygon].vertexCount(),
                        source.names.given(0, source.polygons.front().vertexCount()));
    scene.polygons[polygon].rings = source.polygons.front().rings;
}

void appendPolygons(Scene& scene, const Scene& source)
{
    scene.names.replace(scene.vertexCount(), 0, source.names.given());
    scene.polygons.insert(scene.polygons.end(), source.polygons.begin(), source.polygons.end());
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
