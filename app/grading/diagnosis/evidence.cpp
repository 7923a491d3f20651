#include "app/grading/diagnosis/evidence.h"

#include "app/grading/judging.h"

namespace app {

using namespace fill;

namespace {

/// Nobody can tell what a fault makes of an edge with no length, whose slope is 0/0.
bool canBeSimulated(const Scene& scene)
{
    if (scene.polygons.size() != 1 || scene.polygons[0].rule != FillRule::EvenOdd
        || scene.vertexCount() > 100)
        return false;
    constexpr Box small{-200, -200, 200, 200};
    return small.united(scene.polygons[0].bounds()).united(scene.bounds()) == small
           && std::ranges::none_of(scene.polygons[0].edges(),
                                   [](const Edge& edge) { return edge.from == edge.to; });
}

} // namespace

std::optional<PolygonEvidence> PolygonEvidence::of(const RunPtr& run)
{
    if (!run || !canBeSimulated(*run->scene))
        return std::nullopt;
    PolygonEvidence evidence{run};
    const auto rowsOf = [&evidence](const Painting& painting) {
        std::vector<Row> rows(painting.size().height());
        for (int y = 0; y < painting.size().height(); ++y) {
            for (const ColorRun pixels : painting.row(y))
                rows[y] |= evidence.between(pixels.first, pixels.last);
        }
        return rows;
    };
    evidence.painted = rowsOf(run->painting);
    evidence.undecided = rowsOf(undecidedPixels(*run->scene));
    return evidence;
}

PolygonEvidence::Row PolygonEvidence::between(int first, int last) const
{
    first = std::max(first, 0);
    last = std::min(last, scene().size.width() - 1);
    return first > last ? Row() : ~Row() >> (widest - 1 - (last - first)) << first;
}

} // namespace app
