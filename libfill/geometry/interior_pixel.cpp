#include "libfill/geometry/interior_pixel.h"

#include "libfill/geometry/place_sweep.h"

#include <limits>

namespace fill {

namespace {

/// The middle of the widest inside run of every `stride`th row.
std::vector<Point> candidates(const Polygon& polygon, Box box, int stride)
{
    std::vector<Point> result;
    PlaceSweep sweep(std::span(&polygon, 1), box.xMax + 1);
    for (int y = box.yMin + stride / 2; y <= box.yMax; y += stride) {
        const std::vector<Place>& places = sweep.row(y);
        int widest = 0;
        Point middle;
        for (int x = box.xMin, length = 0; x <= box.xMax; ++x) {
            length = places[x] == Place::Inside ? length + 1 : 0;
            if (length > widest) {
                widest = length;
                middle = {x - length / 2, y};
            }
        }
        if (widest > 0)
            result.push_back(middle);
    }
    return result;
}

} // namespace

double squaredDistance(const Edge& edge, double x, double y)
{
    const double dx = edge.to.x - edge.from.x;
    const double dy = edge.to.y - edge.from.y;
    x -= edge.from.x;
    y -= edge.from.y;
    const double along =
        edge.from == edge.to ? 0 : std::clamp((x * dx + y * dy) / (dx * dx + dy * dy), 0.0, 1.0);
    return (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
}

std::optional<Point> interiorPixel(const Polygon& polygon, QSize canvas)
{
    const Box box = polygon.bounds().intersected({0, 0, canvas.width() - 1, canvas.height() - 1});
    if (box.isEmpty())
        return std::nullopt;

    constexpr int sampledRows = 32;
    std::vector<Point> pixels = candidates(polygon, box, (box.yMax - box.yMin) / sampledRows + 1);
    if (pixels.empty())
        pixels = candidates(polygon, box, 1);

    const std::vector<Edge> edges = polygon.edges();
    std::optional<Point> best;
    double bestClearance = 0;
    for (const Point pixel : pixels) {
        double clearance = std::numeric_limits<double>::max();
        for (auto edge = edges.begin(); edge != edges.end() && clearance > bestClearance; ++edge)
            clearance = std::min(clearance, squaredDistance(*edge, pixel.x, pixel.y));
        if (clearance > bestClearance) {
            bestClearance = clearance;
            best = pixel;
        }
    }
    return best;
}

} // namespace fill
