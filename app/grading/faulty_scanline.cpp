#include "app/grading/faulty_scanline.h"

#include <cmath>

namespace app {

using namespace fill;
using Fault = FaultyScanline::Fault;

namespace {

/// Rows are multiplied by the direction, so that every sweep goes towards larger ones.
struct Entry {
    int start;
    int end;
    double x;
    double step;
};

double stepOf(const FaultyScanline& model, double dx, double dy)
{
    const bool isInverted = model.has(Fault::SlopeInverted);
    const double slope = isInverted ? (dx == 0 ? 0 : dy / dx) : dx / dy;
    const int direction = model.convention.rowStep();
    if (model.has(Fault::SlopeFloored))
        return direction * std::floor(direction * slope);
    return model.has(Fault::SlopeTruncated) ? std::trunc(slope) : slope;
}

std::vector<Entry> entriesOf(const Polygon& polygon, const FaultyScanline& model)
{
    const int direction = model.convention.rowStep();
    std::vector<Entry> entries;
    for (std::vector<Edge>& ring : polygon.edgesByRing()) {
        if (model.has(Fault::NoClosingEdge) && !ring.empty())
            ring.pop_back();
        for (const Edge& edge : ring) {
            const Point start = direction > 0 ? edge.lower() : edge.upper();
            const Point end = direction > 0 ? edge.upper() : edge.lower();
            const int first = start.y * direction;
            const int last = end.y * direction;
            if (!edge.isHorizontal())
                entries.push_back({first, last + model.has(Fault::ActiveOnBothEnds), double(start.x),
                                   stepOf(model, end.x - start.x, last - first)});
            else if (model.has(Fault::HorizontalAtFrom) || model.has(Fault::HorizontalAtTo))
                entries.push_back({first, first + 1,
                                   double(model.has(Fault::HorizontalAtFrom) ? edge.from.x : edge.to.x), 0});
            else if (model.has(Fault::HorizontalStaysFromFrom))
                entries.push_back({first, INT32_MAX, double(edge.from.x), 1e6 * (edge.to.x - edge.from.x)});
            else if (model.has(Fault::HorizontalStaysFromTo))
                entries.push_back({first, INT32_MAX, double(edge.to.x), 1e6 * (edge.from.x - edge.to.x)});
        }
    }
    return entries;
}

bool isBefore(const Entry& a, const Entry& b)
{
    return std::abs(a.x - b.x) > 1e-6 ? a.x < b.x : a.step < b.step;
}

void admit(std::vector<Entry>& active, const std::vector<Entry>& entries, int row,
           const FaultyScanline& model)
{
    bool anyArrived = false;
    for (const Entry& entry : entries) {
        if (entry.start != row)
            continue;
        anyArrived = true;
        const auto place =
            std::ranges::find_if(active, [&](const Entry& other) { return isBefore(entry, other); });
        active.insert(model.has(Fault::InsertedInOrder) ? place : active.end(), entry);
    }
    if (!model.has(Fault::InsertedInOrder) && !model.has(Fault::NeverSorted)
        && (anyArrived || !model.has(Fault::SortedOnArrival)))
        std::ranges::stable_sort(active, {},
                                 [](const Entry& e) { return std::pair(std::round(e.x * 1e6), e.step); });
}

bool explainsRow(const std::vector<double>& crossings, const Painting& painted, int y,
                 const std::vector<Edge>& edges)
{
    for (int x = 0; x < painted.size().width(); ++x) {
        // What is done near a crossing, on a horizontal edge or after a crossing with no partner is anybody's
        // guess.
        const bool isOpen =
            std::ranges::any_of(crossings, [x](double at) { return std::abs(at - x) <= 1.001; })
            || (crossings.size() % 2 != 0 && x > crossings.back())
            || std::ranges::any_of(edges, [=](const Edge& e) {
                   return e.from.y == y && x >= std::min(e.from.x, e.isHorizontal() ? e.to.x : e.from.x) - 1
                          && x <= std::max(e.from.x, e.isHorizontal() ? e.to.x : e.from.x) + 1;
               });
        bool isInSpan = false;
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2)
            isInSpan = isInSpan || (crossings[i] < x && x < crossings[i + 1]);
        if (!isOpen && isInSpan != painted.colorAt({x, y}).has_value())
            return false;
    }
    return true;
}

} // namespace

bool FaultyScanline::explains(const Scene& scene, const Painting& painted) const
{
    const Polygon& polygon = scene.polygons.front();
    const int direction = convention.rowStep();
    const std::vector<Entry> entries = entriesOf(polygon, *this);
    const std::vector<Edge> edges = polygon.edges();
    const Box rows = polygon.bounds().united(scene.bounds());
    const int lastRow = direction > 0 ? polygon.bounds().yMax : -polygon.bounds().yMin;
    std::vector<Entry> active;
    for (int row = direction > 0 ? rows.yMin : -rows.yMax; row <= (direction > 0 ? rows.yMax : -rows.yMin);
         ++row) {
        std::erase_if(active, [=](const Entry& entry) { return entry.end <= row || row > lastRow; });
        admit(active, entries, row, *this);
        std::vector<double> crossings;
        for (Entry& entry : active) {
            if (!has(Fault::OffCanvasDropped) || (entry.x > -1e-6 && entry.x < scene.size.width() - 1e-6))
                crossings.push_back(entry.x);
            entry.x += entry.step;
        }
        if (has(Fault::FirstToLast) && !crossings.empty())
            crossings = {crossings.front(), crossings.back()};

        // Whether a crossing just off the canvas is dropped depends on how it is rounded.
        const auto isAtBorder = [&](const Entry& e) {
            return std::min(std::abs(e.x - e.step), std::abs(e.x - e.step - scene.size.width())) <= 1;
        };
        const bool isOpen = has(Fault::OffCanvasDropped) && std::ranges::any_of(active, isAtBorder);
        if (scene.bounds().contains({0, row * direction}) && !isOpen
            && !explainsRow(crossings, painted, row * direction, edges))
            return false;
    }
    return true;
}

} // namespace app
