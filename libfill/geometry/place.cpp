#include "libfill/geometry/place.h"

#include "fill/fraction.h"

#include <tuple>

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

/// Where a slanted or vertical edge is at the height twiceY / 2.
Fraction xAt(Point lower, Point upper, std::int64_t twiceY)
{
    const std::int64_t twiceHeight = 2 * std::int64_t{upper.y - lower.y};
    return {lower.x * twiceHeight + (upper.x - lower.x) * (twiceY - 2 * std::int64_t{lower.y}), twiceHeight};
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

PlaceSweep::PlaceSweep(std::span<const Polygon> polygons, int width) : m_polygons(polygons), m_row(width)
{
    for (int index = 0; index < std::ssize(polygons); ++index) {
        for (const Edge& edge : polygons[index].edges())
            m_waiting.push_back({edge.lower(), edge.upper(), edge.rises() ? 1 : -1, index});
    }
    std::ranges::sort(m_waiting, std::greater{}, [](const SweptEdge& edge) { return edge.lower.y; });
}

const std::vector<Place>& PlaceSweep::row(int y)
{
    for (; !m_waiting.empty() && m_waiting.back().lower.y <= y; m_waiting.pop_back())
        m_active.push_back(m_waiting.back());
    std::erase_if(m_active, [y](const SweptEdge& edge) { return edge.upper.y < y; });

    std::ranges::fill(m_row, Place::Outside);
    markInside(y);
    for (const SweptEdge& edge : m_active)
        markBoundary(edge, y);
    return m_row;
}

void PlaceSweep::markInside(int y)
{
    struct Crossing {
        int polygon;
        int firstPixelAfter;
        int direction;
    };
    std::vector<Crossing> crossings;
    for (const SweptEdge& edge : m_active) {
        if (y < edge.upper.y)
            crossings.push_back({edge.polygon, xAt(edge.lower, edge.upper, 2 * y).ceil(), edge.direction});
    }
    std::ranges::sort(crossings, {}, [](Crossing c) { return std::pair(c.polygon, c.firstPixelAfter); });

    // Rings are closed, so the winding is back at 0 when the next polygon's crossings begin.
    int winding = 0;
    for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
        winding += crossings[i].direction;
        if (m_polygons[crossings[i].polygon].isInside(winding))
            mark(crossings[i].firstPixelAfter, crossings[i + 1].firstPixelAfter - 1, Place::Inside);
    }
}

void PlaceSweep::markBoundary(const SweptEdge& edge, int y)
{
    const auto [lower, upper, direction, polygon] = edge;
    if (lower.y == upper.y) {
        mark(std::min(lower.x, upper.x), std::max(lower.x, upper.x), Place::OnEdge);
    } else {
        const Fraction half(1, 2);
        const Fraction below = xAt(lower, upper, std::max(2 * y - 1, 2 * lower.y));
        const Fraction above = xAt(lower, upper, std::min(2 * y + 1, 2 * upper.y));
        mark((std::min(below, above) - half).ceil(), (std::max(below, above) + half).floor(),
             Place::NearEdge);
        if (const Fraction x = xAt(lower, upper, 2 * y); x.isWhole())
            mark(x.floor(), x.floor(), Place::OnEdge);
    }
    for (const Point end : {lower, upper}) {
        if (end.y == y)
            mark(end.x, end.x, Place::Vertex);
    }
}

void PlaceSweep::mark(int first, int last, Place place)
{
    last = std::min(last, static_cast<int>(m_row.size()) - 1);
    for (int x = std::max(first, 0); x <= last; ++x)
        m_row[x] = std::min(m_row[x], place);
}

} // namespace fill
