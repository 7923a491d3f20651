#pragma once

#include "libfill/scene/scene.h"

#include <span>

namespace fill {

/// A vertex by its position in a scene.
struct VertexIndex {
    int polygon = 0;
    int ring = 0;
    int vertex = 0;

    Point& in(Scene& scene) const { return scene.polygons[polygon].rings[ring][vertex]; }
    Point in(const Scene& scene) const { return scene.polygons[polygon].rings[ring][vertex]; }
    bool existsIn(const Scene& scene) const;

    friend bool operator==(VertexIndex, VertexIndex) = default;
};

struct Nearby {
    VertexIndex index;
    /// For a vertex, the edge that starts there.
    Edge edge;
};

/// The nearest within `reach` of (x, y); of equals, the one in the top polygon.
std::optional<Nearby> nearestVertex(const Scene& scene, double x, double y, double reach);
std::optional<Nearby> nearestEdge(const Scene& scene, double x, double y, double reach);
/// The top polygon that has the pixel inside by its rule.
std::optional<int> polygonAt(const Scene& scene, Point pixel);

Point withinLimits(Point point);

// These keep each name with its vertex.

/// The new vertex comes after `after`.
void insertVertex(Scene& scene, VertexIndex after, Point point);
/// Also removes a ring or a polygon that this leaves empty.
void removeVertex(Scene& scene, VertexIndex index);
void addRing(Scene& scene, int polygon, Ring ring);
void removePolygon(Scene& scene, int polygon);
/// With the one above it.
void swapWithNext(Scene& scene, int polygon);
/// The polygon keeps its colour and rule, and gets the rings and names of the first of `source`.
void replaceRings(Scene& scene, int polygon, const Scene& source);
/// Adds the polygons of `source` on top.
void appendPolygons(Scene& scene, const Scene& source);

/// As far as the limit on coordinates allows.
void movePolygon(Polygon& polygon, Point offset);

void drawPixels(Scene& scene, std::span<const Point> pixels, Color color);
void erasePixels(Scene& scene, std::span<const Point> pixels);

} // namespace fill
