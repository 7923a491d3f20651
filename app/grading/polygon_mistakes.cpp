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
             {Fault::SlopeInverted}},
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

/// It crashes or hangs on scenes with a horizontal edge and on no other: on all of them, or else it is right
/// on all the rest.
bool isCutShortByHorizontalEdges(std::span<const Trial> trials)
{
    int cutShort = 0;
    bool finishesOne = false;
    bool isWrongElsewhere = false;
    for (const Trial& trial : trials) {
        if (!trial.actual)
            continue;
        if (!hasHorizontalEdge(trial) && !trial.finished())
            return false;
        cutShort += !trial.finished();
        finishesOne = finishesOne || (hasHorizontalEdge(trial) && trial.finished());
        isWrongElsewhere = isWrongElsewhere || (!hasHorizontalEdge(trial) && !trial.passed());
    }
    return cutShort >= severalScenes && !(finishesOne && isWrongElsewhere);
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

/// Some mistakes, and one way in which code can have them all.
struct Suspicion {
    std::vector<Mistake> mistakes;
    std::vector<Fault> faults;
};

std::vector<Suspicion> singleSuspicions()
{
    std::vector<Suspicion> singles;
    for (const auto& [mistake, faults] : PolygonMistakes::modelled()) {
        for (const Fault fault : faults)
            singles.push_back({{mistake}, {fault}});
    }
    return singles;
}

std::vector<Suspicion> pairsOf(std::span<const Suspicion> singles)
{
    std::vector<Suspicion> pairs;
    for (auto a = singles.begin(); a != singles.end(); ++a) {
        for (auto b = std::next(a); b != singles.end(); ++b) {
            if (a->mistakes.front().id != b->mistakes.front().id)
                pairs.push_back(
                    {{a->mistakes.front(), b->mistakes.front()}, {a->faults.front(), b->faults.front()}});
        }
    }
    return pairs;
}

/// The suspicions that mispredict the fewest scenes.
struct BestFit {
    int misses = 0;
    /// Only those that all of them share: the evidence cannot tell the others apart.
    std::vector<Mistake> mistakes;
};

/// Counting stops at `tooMany` misses, and such a fit names nothing.
BestFit bestFit(std::span<const Suspicion> suspicions, std::span<const Trial> trials, int tooMany)
{
    BestFit best{tooMany};
    for (const Suspicion& suspicion : suspicions) {
        for (const Convention::Sweep sweep : {Convention::Sweep::Ascending, Convention::Sweep::Descending}) {
            const FaultyScanline model{suspicion.faults, {.sweep = sweep}};
            int misses = 0;
            for (auto trial = trials.begin(); trial != trials.end() && misses <= best.misses; ++trial)
                misses += !model.explains(trial->scene(), trial->actual->painting);
            if (misses < best.misses) {
                best = {misses, suspicion.mistakes};
            } else if (misses == best.misses) {
                std::erase_if(best.mistakes, [&suspicion](const Mistake& mistake) {
                    return std::ranges::count(suspicion.mistakes, mistake.id, &Mistake::id) == 0;
                });
            }
        }
    }
    return best;
}

/// A model must explain nearly all the wrong results, and must not predict faults that did not happen. A
/// second mistake is named only if it explains several scenes more than any one mistake does.
std::vector<Mistake> mistakesThatExplain(std::span<const Trial> trials, int wrongCount)
{
    if (wrongCount < severalScenes)
        return {};
    const int tooMany = std::min(wrongCount / 8, wrongCount - severalScenes) + 1;
    const std::vector<Suspicion> singles = singleSuspicions();
    const BestFit one = bestFit(singles, trials, tooMany + severalScenes - 1);
    if (one.misses >= severalScenes) {
        const BestFit two = bestFit(pairsOf(singles), trials, one.misses - severalScenes + 1);
        if (!two.mistakes.empty())
            return two.mistakes;
    }
    return one.misses < tooMany ? one.mistakes : std::vector<Mistake>();
}

} // namespace

std::vector<Mistake> polygonMistakes(std::span<const Trial> trials, Strictness strictness)
{
    const bool horizontalEdgesStopIt = isCutShortByHorizontalEdges(trials);
    std::vector<Trial> modelled;
    for (const Trial& trial : trials) {
        if (trial.finished() && canBeModelled(trial.scene())
            && !(horizontalEdgesStopIt && hasHorizontalEdge(trial)))
            modelled.push_back(Trial::of(trial.expected, trial.actual, Strictness::AnyConvention));
    }
    const auto wrongCount = static_cast<int>(std::ranges::count(modelled, false, &Trial::passed));
    std::vector<Mistake> found = mistakesThatExplain(modelled, wrongCount);

    if (wrongCount == 0 && strictness == Strictness::Exact) {
        const auto strictlyWrong =
            std::ranges::count_if(trials, [](const Trial& t) { return t.finished() && !t.passed(); });
        if (strictlyWrong >= severalScenes && std::ranges::all_of(trials, addsOnlyRightOrTopBoundary))
            found.push_back(PolygonMistakes::boundaryIncluded());
    }
    if (horizontalEdgesStopIt)
        found.insert(found.begin(), PolygonMistakes::horizontalEdge());
    return found;
}

} // namespace app
