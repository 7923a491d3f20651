#pragma once

#include "fill/color.h"

#include <algorithm>
#include <vector>

namespace fill {

/// A vertex or a pixel. Pixel (x, y) is the lattice point (x, y).
struct Point {
    int x = 0;
    int y = 0;

    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr bool operator==(Point, Point) = default;
};

/// A rectangle of pixels with all four ends included. It is empty when a minimum exceeds its maximum.
struct Box {
    int xMin = 0;
    int yMin = 0;
    int xMax = -1;
    int yMax = -1;

    static constexpr Box ofPixel(Point pixel) { return {pixel.x, pixel.y, pixel.x, pixel.y}; }
    static constexpr Box ofSpan(int y, int first, int last) { return {first, y, last, y}; }

    constexpr bool isEmpty() const { return xMin > xMax || yMin > yMax; }
    constexpr bool contains(Point p) const
    {
        return p.x >= xMin && p.x <= xMax && p.y >= yMin && p.y <= yMax;
    }
    constexpr Box intersected(Box other) const
    {
        return {std::max(xMin, other.xMin), std::max(yMin, other.yMin), std::min(xMax, other.xMax),
                std::min(yMax, other.yMax)};
    }
    constexpr Box united(Box other) const
    {
        if (isEmpty() || other.isEmpty())
            return isEmpty() ? other : *this;
        return {std::min(xMin, other.xMin), std::min(yMin, other.yMin), std::max(xMax, other.xMax),
                std::max(yMax, other.yMax)};
    }

    friend constexpr bool operator==(Box, Box) = default;
};

/// A vertex by its number in the scene. A trace shows it as its letter: 0 is A.
struct Vertex {
    int number = -1;

    friend constexpr bool operator==(Vertex, Vertex) = default;
};

/// One side of a ring, in the ring's direction. A trace shows it by its letters, such as AB.
struct Edge {
    Point from;
    Point to;
    Vertex fromVertex;
    Vertex toVertex;

    constexpr bool isHorizontal() const { return from.y == to.y; }
    constexpr bool rises() const { return from.y < to.y; }
    /// The end with the smaller y, and the other one.
    constexpr Point lower() const { return rises() ? from : to; }
    constexpr Point upper() const { return rises() ? to : from; }

    friend constexpr bool operator==(const Edge&, const Edge&) = default;
};

/// The last vertex is joined to the first. A ring may cross itself, repeat points or have fewer than three.
using Ring = std::vector<Point>;

enum class FillRule { EvenOdd, NonZero };

/// One or more rings whose edges are filled together, which is how holes work.
struct Polygon {
    std::vector<Ring> rings;
    Color color = Color::fromRgb(0x2a, 0x7a, 0xb9);
    FillRule rule = FillRule::EvenOdd;
    /// The polygon's position in its job, and the number of its first vertex there.
    int index = 0;
    int firstVertex = 0;

    /// The edges of every ring, horizontal and closing ones included.
    std::vector<Edge> edges() const;
    /// The same edges, with one list for each ring.
    std::vector<std::vector<Edge>> edgesByRing() const;
    Box bounds() const;
    int vertexCount() const;

    /// Whether a point is inside, given the sum of the directions (+1 or -1) of the edges on one side of it.
    constexpr bool isInside(int winding) const
    {
        return rule == FillRule::EvenOdd ? winding % 2 != 0 : winding != 0;
    }

    friend bool operator==(const Polygon& a, const Polygon& b)
    {
        return a.rings == b.rings && a.color == b.color && a.rule == b.rule;
    }
};

/// The pixels of the Bresenham line between two points that lie in `clip`. They are the same either way
/// round.
std::vector<Point> linePixels(Point from, Point to, Box clip);

} // namespace fill
