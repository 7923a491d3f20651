#include "app/grading/faulty_scanline.h"
#include "app/grading/mistakes.h"
#include "libfill/comparison/difference.h"

namespace app {

using namespace fill;
using Fault = FaultyScanline::Fault;

namespace {

class PolygonMistakes {
    FILL_DECLARE_TR(PolygonMistakes)

public:
    static Mistake horizontalEdge()
    {
        return {"horizontal-edge-in-table", tr("A horizontal edge is in the table"),
                tr("What is Δx/Δy for a horizontal edge, and on how many rows should it be active?")};
    }

    static Mistake boundaryIncluded()
    {
        return {"boundary-included", tr("The right or top boundary is included"),
                tr("If two polygons share an edge, which of them should paint the pixels that lie exactly on "
                   "it?")};
    }

    static std::vector<std::pair<Mistake, std::vector<Fault>>> modelled()
    {
        return {
            {{"vertex-counted-twice", tr("A vertex is counted twice"),
              tr("The wrong rows each hold a vertex. How many crossings does your code find where one edge "
                 "ends and the next begins?")},
             {Fault::ActiveOnBothEnds}},
            {horizontalEdge(),
             {Fault::HorizontalAtFrom, Fault::HorizontalAtTo, Fault::HorizontalStaysFromFrom,
              Fault::HorizontalStaysFromTo}},
            {{"slope-inverted", tr("The slope is inverted"),
              tr("From one row to the next, y changes by 1. By how much does x change?")},
             {Fault::SlopeInverted, Fault::SlopeInvertedAndTruncated}},
            {{"slope-truncated", tr("The slope is truncated to an integer"),
              tr("Your edges only move by whole pixels. What does 3 / 2 give in C++?")},
             {Fault::SlopeTruncated, Fault::SlopeFloored}},
            {{"aet-not-resorted", tr("The AET is not sorted again"),
              tr("Can two active edges change places from one row to the next?")},
             {Fault::SortedOnArrival, Fault::InsertedInOrder, Fault::NeverSorted}},
            {{"first-to-last", tr("Only the first and last crossing are used"),
              tr("Gaps and holes are painted over. How many spans can one row have?")},
             {Fault::FirstToLast}},
            {{"closing-edge-missing", tr("The closing edge is missing"),
              tr("A ring of n vertices has how many edges?")},
             {Fault::NoClosingEdge}},
            {{"off-canvas-crossings-dropped", tr("Crossings off the canvas are dropped"),
              tr("A crossing that cannot be seen still changes what is inside. At which moment is it safe to "
                 "clip?")},
             {Fault::OffCanvasDropped}},
        };
    }
};

bool hasHorizontalEdge(const Trial& trial)
{
    return std::ranges::any_of(trial.scene().polygons, [](const Polygon& p) {
        return std::ranges::any_of(p.edges(), &Edge::isHorizontal);
    });
}

/// The models know single small polygons under even-odd, which a teacher's scenes need not be. Nor can they
/// tell what a fault makes of an edge with no length, whose slope is 0/0.
bool canBeModelled(const Scene& scene)
{
    if (scene.polygons.size() != 1 || scene.polygons[0].rule != FillRule::EvenOdd
        || scene.vertexCount() > 100)
        return false;
    constexpr Box small{-200, -200, 200, 200};
    return small.united(scene.polygons[0].bounds()).united(scene.bounds()) == small
           && std::ranges::none_of(scene.polygons[0].edges(),
                                   [](const Edge& edge) { return edge.from == edge.to; });
}

/// It crashes or hangs on horizontal edges, and is right on all else.
bool failsOnHorizontalEdgesAlone(std::span<const Trial> trials)
{
    const auto isCutShort = [](const Trial& trial) {
        return trial.actual && trial.actual->failure && hasHorizontalEdge(trial);
    };
    return std::ranges::count_if(trials, isCutShort) >= severalScenes
           && std::ranges::all_of(trials, [](const Trial& trial) {
                  return !trial.actual || trial.passed() || hasHorizontalEdge(trial);
              });
}

/// Nothing is missing, and every extra pixel is exactly on an edge that a half-open fill leaves out.
bool addsOnlyRightOrTopBoundary(const Trial& trial)
{
    for (int y = 0; y < trial.wrong.size().height(); ++y) {
        for (const ColorRun run : trial.wrong.row(y)) {
            for (int x = run.first; x <= run.last; ++x) {
                const std::vector<Polygon>& polygons = trial.scene().polygons;
                if (trial.expected->painting.colorAt({x, y}) || locate(polygons, {x, y}).place > Place::OnEdge
                    || std::ranges::any_of(polygons, [=](const Polygon& p) {
                           return p.isInside(windingAt(p, {x, y}));
                       })) {
                    return false;
                }
            }
        }
    }
    return true;
}

} // namespace

std::vector<Mistake> polygonMistakes(std::span<const Trial> trials, Strictness strictness)
{
    if (failsOnHorizontalEdgesAlone(trials))
        return {PolygonMistakes::horizontalEdge()};

    std::vector<Trial> modelled;
    for (const Trial& trial : trials) {
        if (trial.finished() && canBeModelled(trial.scene()))
            modelled.push_back(Trial::of(trial.expected, trial.actual, Strictness::AnyConvention));
    }

    const auto wrongCount = std::ranges::count(modelled, false, &Trial::passed);
    if (wrongCount == 0 && strictness == Strictness::Exact) {
        const auto strictlyWrong =
            std::ranges::count_if(trials, [](const Trial& t) { return t.finished() && !t.passed(); });
        if (strictlyWrong >= severalScenes && std::ranges::all_of(trials, addsOnlyRightOrTopBoundary))
            return {PolygonMistakes::boundaryIncluded()};
    }

    // A model must explain nearly all the wrong results, and must not predict faults that did not happen.
    std::optional<Mistake> best;
    std::ptrdiff_t fewestMisses = wrongCount / 8 + 1;
    for (const auto& [mistake, faults] : PolygonMistakes::modelled()) {
        for (const Fault fault : faults) {
            for (const int direction : {1, -1}) {
                const auto misses = std::ranges::count_if(modelled, [&](const Trial& trial) {
                    return !FaultyScanline{fault, direction}.explains(trial.scene(), trial.actual->painting);
                });
                if (wrongCount - misses >= severalScenes && misses < fewestMisses) {
                    fewestMisses = misses;
                    best = mistake;
                }
            }
        }
    }
    return best ? std::vector{*best} : std::vector<Mistake>();
}

} // namespace app
