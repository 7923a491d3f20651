#include "libfill/geometry/place.h"

namespace fill {

namespace {

/// Twice the signed area of the triangle that the edge makes with the point.
std::int64_t side(const Edge& edge, Point point)
{
    const Point along = edge.to - edge.from;
    const Point toPoint = point - edge.from;
    return std::int64_t{along.x} * toPoint.y - std::int64_t{along.y} * toPoint.x;
}

Place placeBeside(const Edge& edge, Point pixel)
{
    if (pixel == edge.from)
        return Place::Vertex;
    // Vertices are whole numbers, so a pixel's square meets the edge's box only if its centre does.
    if (!Box::ofPixel(edge.from).united(Box::ofPixel(edge.to)).contains(pixel))
        return Place::Outside;
    const std::int64_t area = std::abs(side(edge, pixel));
    if (area == 0)
        return Place::OnEdge;
    const Point along = edge.to - edge.from;
    return 2 * area <= std::abs(along.x) + std::abs(along.y) ? Place::NearEdge : Place::Outside;
}

} // namespace

QString placeId(Place place)
{
    static const std::array ids{"vertex", "on-edge", "near-edge", "inside", "outside"};
    return ids.at(static_cast<std::size_t>(place));
}

const Polygon* topPolygonAt(std::span<const Polygon> polygons, Point pixel)
{
    const auto top = std::find_if(polygons.rbegin(), polygons.rend(), [pixel](const Polygon& polygon) {
        return placeIn(polygon, pixel) != Place::Outside;
    });
    return top == polygons.rend() ? nullptr : &*top;
}

int windingAt(const Polygon& polygon, Point pixel)
{
    int winding = 0;
    for (const Edge& edge : polygon.edges()) {
        if (pixel.y < edge.lower().y || pixel.y >= edge.upper().y)
            continue;
        const int direction = edge.rises() ? 1 : -1;
        if (side(edge, pixel) * direction <= 0)
            winding += direction;
    }
    return winding;
}

Location locate(std::span<const Polygon> polygons, Point pixel)
{
    Location best;
    for (auto polygon = polygons.rbegin(); polygon != polygons.rend(); ++polygon) {
        if (!polygon->bounds().contains(pixel))
            continue;
        for (const Edge& edge : polygon->edges()) {
            if (const Place place = placeBeside(edge, pixel); place < best.place)
                best = {place, edge, polygon->index};
        }
        if (best.place == Place::Outside && polygon->isInside(windingAt(*polygon, pixel)))
            best = {Place::Inside, {}, polygon->index};
    }
    return best;
}

Place placeIn(const Polygon& polygon, Point pixel)
{
    return locate({&polygon, 1}, pixel).place;
}

} // namespace fill
