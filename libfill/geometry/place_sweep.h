#pragma once

#include "libfill/geometry/place.h"

namespace fill {

/// Gives the places of whole rows, which must be asked for in ascending order. It stands for:
///
///     for (x = 0; x < width; ++x) places[x] = locate(polygons, {x, y}).place;
///
/// Nothing is sorted on a row: each edge adds to counts at its pixels, and running sums give the rest.
class PlaceSweep {
public:
    PlaceSweep(std::span<const Polygon> polygons, int width);

    /// Valid until the next call.
    const std::vector<Place>& row(int y);

private:
    struct WaitingEdge {
        Point lower;
        Point upper;
        int direction = 0;
        int polygon = 0;
    };

    /// Lengths have 40 bits of fraction. Over the rows of a canvas they are off by less than 2⁻²⁶, and no
    /// exact value is within 2⁻²² of a whole number without being one, so each rounds as the exact one would.
    struct ActiveEdge {
        std::int64_t firstX = 0;
        std::int64_t step = 0;
        int firstY = 0;
        int upperY = 0;
        int polygon = 0;
        /// The columns of the canvas that it can meet, the last excluded.
        std::int16_t firstColumn = 0;
        std::int16_t endColumn = 0;
        int direction = 0;
    };

    void moveTo(int y);
    void countEdges(std::span<const ActiveEdge> ofOnePolygon, int y);
    void mark(int first, int last, Place place);

    std::span<const Polygon> m_polygons;
    /// Sorted so that the next edge to become active is last, and the next vertex.
    std::vector<WaitingEdge> m_waiting;
    std::vector<Point> m_vertices;
    /// Sorted by polygon.
    std::vector<ActiveEdge> m_active;
    int m_lowestEnd = INT32_MAX;
    /// How the winding, and the number of edges that meet a pixel, change at each x. All 0 between rows.
    std::vector<int> m_windingChanges;
    std::vector<int> m_nearChanges;
    std::vector<Place> m_row;
};

} // namespace fill
