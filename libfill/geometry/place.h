#pragma once

#include "fill/geometry.h"

#include <QString>

#include <array>
#include <optional>
#include <span>

namespace fill {

/// Where a pixel lies relative to the polygons. The first that holds for any polygon is its place.
enum class Place : std::uint8_t { Vertex, OnEdge, NearEdge, Inside, Outside };

inline constexpr std::array allPlaces{Place::Vertex, Place::OnEdge, Place::NearEdge, Place::Inside,
                                      Place::Outside};

/// The name in JSON, such as "near-edge".
QString placeId(Place place);

/// Whether textbooks disagree about pixels in this place.
constexpr bool isOnBoundary(Place place)
{
    return place < Place::Inside;
}

struct Location {
    Place place = Place::Outside;
    /// On the boundary: the edge that decided. At a vertex, it starts there.
    Edge edge;
    /// The index of the top polygon that gives it this place, unless it is outside.
    int polygon = 0;
};

Place placeIn(const Polygon& polygon, Point pixel);

/// Tests one pixel against every edge. For many pixels, PlaceSweep is faster.
Location locate(std::span<const Polygon> polygons, Point pixel);

/// The last polygon that has the pixel inside it or on its boundary, or null.
const Polygon* topPolygonAt(std::span<const Polygon> polygons, Point pixel);

/// The sum of the directions of the edges that cross the pixel's row at or left of it.
int windingAt(const Polygon& polygon, Point pixel);

/// Gives the places of whole rows, which must be asked for in ascending order.
class PlaceSweep {
public:
    PlaceSweep(std::span<const Polygon> polygons, int width);

    /// Valid until the next call.
    const std::vector<Place>& row(int y);

private:
    struct SweptEdge {
        Point lower;
        Point upper;
        int direction;
        int polygon;
    };

    void markInside(int y);
    void markBoundary(const SweptEdge& edge, int y);
    void mark(int first, int last, Place place);

    std::span<const Polygon> m_polygons;
    /// Sorted so that the next edge to become active is last.
    std::vector<SweptEdge> m_waiting;
    std::vector<SweptEdge> m_active;
    std::vector<Place> m_row;
};

} // namespace fill
