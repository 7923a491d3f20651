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

} // namespace fill
