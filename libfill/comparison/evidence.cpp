#include "libfill/comparison/evidence.h"

#include "libfill/geometry/place.h"

namespace fill {

namespace {

/// By the first vertex of each edge.
std::map<int, double> crossingsOn(const Recording& recording, const Polygon& polygon, int y)
{
    const int endVertex = polygon.firstVertex + polygon.vertexCount();
    std::map<int, double> crossings;
    for (const RowVisit& visit : recording.visits()) {
        const std::optional<int> step =
            visit.row == y ? recording.lastStepWithCrossings(visit) : std::nullopt;
        for (const auto& [edge, x] : step ? recording.activeEdges(*step) : std::vector<ActiveEdge>()) {
            if (x && edge.fromVertex.number >= polygon.firstVertex && edge.fromVertex.number < endVertex)
                crossings[edge.fromVertex.number] = *x;
        }
    }
    return crossings;
}

const Polygon* tracedPainter(const Run& run, Point pixel)
{
    const std::vector<Polygon>& polygons = run.scene->polygons;
    const std::vector<Write> writes = run.recording.writesOf(pixel);
    if (writes.empty() || run.recording.isCut())
        return nullptr;
    const int index = run.recording.visitAt(writes.back().step).polygon;
    const bool fits =
        index >= 0 && index < std::ssize(polygons) && polygons[index].color == run.painting.colorAt(pixel);
    return fits ? &polygons[index] : nullptr;
}

} // namespace

bool isPainterInDoubt(const Run& run, Point pixel)
{
    const auto mayHavePainted = [&](const Polygon& polygon) {
        return polygon.color == run.painting.colorAt(pixel) && placeIn(polygon, pixel) != Place::Outside;
    };
    return !tracedPainter(run, pixel) && std::ranges::count_if(run.scene->polygons, mayHavePainted) > 1;
}

const Polygon* painterOf(const Run& run, Point pixel)
{
    if (const Polygon* const traced = tracedPainter(run, pixel))
        return traced;
    const std::vector<Polygon>& polygons = run.scene->polygons;
    const std::optional<Color> color = run.painting.colorAt(pixel);
    const Polygon* elsewhere = nullptr;
    for (auto polygon = polygons.rbegin(); polygon != polygons.rend(); ++polygon) {
        if (polygon->color != color)
            continue;
        if (placeIn(*polygon, pixel) != Place::Outside)
            return &*polygon;
        elsewhere = elsewhere ? elsewhere : &*polygon;
    }
    return elsewhere;
}

std::vector<const Polygon*> polygonsAtFault(const Run& run, Point pixel)
{
    const std::vector<Polygon>& polygons = run.scene->polygons;
    const Polygon* const painter = painterOf(run, pixel);
    std::vector<const Polygon*> atFault;
    for (auto polygon = polygons.rbegin(); polygon != polygons.rend() && &*polygon != painter; ++polygon) {
        if (placeIn(*polygon, pixel) == Place::Inside)
            atFault.push_back(&*polygon);
    }
    if (painter && placeIn(*painter, pixel) == Place::Outside)
        atFault.push_back(painter);
    return atFault;
}

std::optional<Sentence> deviationOf(const Run& run, const Polygon& polygon, Point pixel)
{
    const std::map<int, Reason> reasons = run.recording.reasonsByPolygon(ReasonKind::Deviation, pixel);
    for (const int about : {polygon.index, noPolygon}) {
        if (const auto reason = reasons.find(about); reason != reasons.end())
            return reason->second.sentence;
    }
    return std::nullopt;
}

std::optional<int> stepApartFromRows(const Run& run, Point pixel)
{
    const Recording& recording = run.recording;
    const std::vector<Write> writes = recording.writesOf(pixel);
    if (writes.empty() || recording.isCut() || !recording.hasRows())
        return std::nullopt;
    const int lastStep = writes.back().step;
    const int painter = recording.visitAt(lastStep).polygon;
    const bool aRowPaintsIt = std::ranges::any_of(writes, [&](const Write& write) {
        const RowVisit visit = recording.visitAt(write.step);
        return visit.polygon == painter && visit.row;
    });
    return aRowPaintsIt ? std::nullopt : std::optional(lastStep);
}

bool findSameCrossings(const Run& a, const Run& b, const Polygon& polygon, int y)
{
    // Wide enough for a float's own error. Drift that changes a pixel comes with a reason of its own.
    const auto areClose = [](std::pair<int, double> one, std::pair<int, double> other) {
        return one.first == other.first && std::abs(one.second - other.second) < 1e-3;
    };
    const std::map<int, double> crossings = crossingsOn(a.recording, polygon, y);
    return !crossings.empty()
           && std::ranges::equal(crossings, crossingsOn(b.recording, polygon, y), areClose);
}

} // namespace fill
