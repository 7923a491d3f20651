#include "app/lesson/key_moments.h"

#include "libfill/canvas/patches.h"
#include "libfill/comparison/difference.h"
#include "libfill/run/stepping.h"
#include "libfill/scene/editing.h"

namespace app {

using namespace fill;

namespace {

struct FirstWrite {
    int step = 0;
    Point pixel;
};

/// The earliest write on any pixel of those runs of `pixels` that `counts`.
std::optional<FirstWrite> firstWriteOn(const Run& run, const Painting& pixels,
                                       const std::function<bool(ColorRun)>& counts)
{
    std::optional<FirstWrite> first;
    for (int y = 0; y < pixels.size().height(); ++y) {
        std::vector<ColorRun> wanted;
        std::ranges::copy_if(pixels.row(y), std::back_inserter(wanted), counts);
        if (wanted.empty())
            continue;
        for (const Write& write : run.recording.writes(y, first ? first->step - 1 : run.endPosition())) {
            const auto span = std::ranges::lower_bound(wanted, write.run.first, {}, &ColorRun::last);
            if (span != wanted.end() && span->first <= write.run.last && (!first || write.step < first->step))
                first = FirstWrite{write.step, {std::max(span->first, write.run.first), y}};
        }
    }
    return first;
}

Painting paintedOutsideThePolygons(const Run& run)
{
    Painting outside(run.scene->size);
    for (int y = 0; y < run.scene->size.height(); ++y) {
        for (const ColorRun span : run.painting.row(y)) {
            for (int x = span.first; x <= span.last; ++x) {
                if (locate(run.scene->polygons, {x, y}).place == Place::Outside)
                    outside.append(y, ColorRun::of(x, x, {}));
            }
        }
    }
    return outside;
}

Painting paintedBeyondTheSeedsPatch(const Run& run)
{
    Patches patches(run.painting);
    const std::optional<int> own = patches.at(run.seed);
    Painting beyond(run.scene->size);
    for (int y = 0; own && y < run.scene->size.height(); ++y) {
        for (const ColorRun span : run.painting.row(y)) {
            if (patches.at({span.first, y}) != own)
                beyond.append(y, span);
        }
    }
    return beyond;
}

const ActiveEdge* findActive(const std::vector<ActiveEdge>& active, const Edge& edge)
{
    const auto found = std::ranges::find(active, edge, &ActiveEdge::edge);
    return found == active.end() ? nullptr : &*found;
}

/// The edges of `these` that `those` lacks, and that have an end beside this row. Any other came or went for
/// a reason of the narration's, such as a row that was not told.
std::vector<Edge> edgesOnlyIn(const std::vector<ActiveEdge>& these, const std::vector<ActiveEdge>& those,
                              int row)
{
    std::vector<Edge> edges;
    for (const auto& [edge, x] : these) {
        const auto isBeside = [row](Point end) { return std::abs(std::int64_t{end.y} - row) <= 1; };
        if (!findActive(those, edge) && (isBeside(edge.from) || isBeside(edge.to)))
            edges.push_back(edge);
    }
    return edges;
}

/// Two that have changed places in the list. Two with a vertex in common do not cross, in whatever order a
/// tie leaves them.
std::optional<std::pair<Edge, Edge>> swapBetween(const std::vector<ActiveEdge>& before,
                                                 const std::vector<ActiveEdge>& after)
{
    for (auto left = before.begin(); left != before.end(); ++left) {
        for (auto right = left + 1; right != before.end(); ++right) {
            const ActiveEdge* const leftAfter = findActive(after, left->edge);
            const ActiveEdge* const rightAfter = findActive(after, right->edge);
            const bool share = left->edge.from == right->edge.to || left->edge.to == right->edge.from;
            if (!share && leftAfter && rightAfter && rightAfter < leftAfter && left->x <= right->x
                && rightAfter->x <= leftAfter->x)
                return std::pair(left->edge, right->edge);
        }
    }
    return std::nullopt;
}

/// The first step of the visit at which the active edges are as asked, or else its last.
int firstStepWhen(const Recording& recording, const RowVisit& visit,
                  const std::function<bool(const std::vector<ActiveEdge>&)>& holds)
{
    int step = visit.firstStep;
    while (step < recording.lastStepOf(visit) && !holds(recording.activeEdges(step)))
        ++step;
    return step;
}

} // namespace

std::vector<KeyMoment> KeyMoments::ofEdges(const Run& run)
{
    constexpr std::size_t mostMoments = 300;
    constexpr std::size_t mostEdges = 24;
    constexpr int mostSteps = 20'000;
    using Kind = KeyMoment::Kind;
    const Recording& recording = run.recording;
    std::vector<KeyMoment> moments;
    std::vector<ActiveEdge> before;
    int polygon = noPolygon;
    for (const RowVisit& visit : recording.visits()) {
        if (!visit.row)
            continue;
        const int last = recording.lastStepOf(visit);
        if (last > mostSteps || moments.size() > mostMoments
            || recording.activeEdges(last).size() > mostEdges)
            break;
        if (visit.polygon != polygon)
            before.clear();
        polygon = visit.polygon;
        const std::vector<ActiveEdge> now =
            recording.activeEdges(recording.lastStepWithCrossings(visit).value_or(last));
        const auto add = [&](Kind kind, Sentence sentence, const auto& isShownBy) {
            moments.push_back({firstStepWhen(recording, visit, isShownBy), kind, std::move(sentence)});
        };
        if (const std::vector<Edge> gone = edgesOnlyIn(before, now, *visit.row); !gone.empty())
            add(Kind::EdgeLeaves, {gone.size() == 1 ? tr("%1 leaves.") : tr("%1 leave."), {listOf(gone)}},
                [&](const auto& active) { return !findActive(active, gone.front()); });
        if (const std::vector<Edge> come = edgesOnlyIn(now, before, *visit.row); !come.empty())
            add(Kind::EdgeEnters, {come.size() == 1 ? tr("%1 enters.") : tr("%1 enter."), {listOf(come)}},
                [&](const auto& active) { return findActive(active, come.front()) != nullptr; });
        if (const std::optional<std::pair<Edge, Edge>> swap = swapBetween(before, now)) {
            add(Kind::EdgesSwap, {tr("%1 and %2 swap places."), {swap->first, swap->second}},
                [&](const auto& active) {
                    const ActiveEdge* const first = findActive(active, swap->first);
                    const ActiveEdge* const second = findActive(active, swap->second);
                    return first && second && second < first;
                });
        }
        before = now;
    }
    return moments;
}

std::optional<KeyMoment> KeyMoments::leakOf(const Run& run, const QString& name)
{
    constexpr std::int64_t mostWork = 4'000'000;
    const Scene& scene = *run.scene;
    if (run.kind() != Kind::Seed || run.painting.pixelCount() * std::max(scene.vertexCount(), 4) > mostWork)
        return std::nullopt;

    const auto any = [](ColorRun) { return true; };
    const bool isInPolygon = polygonAt(scene, run.seed).has_value();
    const Painting beyond = paintedBeyondTheSeedsPatch(run);
    std::optional<FirstWrite> first =
        firstWriteOn(run, isInPolygon ? paintedOutsideThePolygons(run) : beyond, any);
    if (!first)
        return std::nullopt;
    // It may creep along the outline for a while before it is plainly outside.
    const std::vector<Slip> slips = seedPath(run, first->pixel).slips;
    const std::optional<Slip> slip = slips.empty() ? std::nullopt : std::optional(slips.front());
    if (!slip && !isInPolygon)
        return std::nullopt;
    if (slip)
        first = FirstWrite{run.recording.writesOf(slip->to).front().step, slip->to};

    const Text who = name;
    const Sentence sentence =
        slip ? Sentence{name.isEmpty() ? tr("The fill leaks: it slips diagonally from %1 to %2.")
                                       : tr("%3 leaks: it slips diagonally from %1 to %2."),
                        {slip->from, slip->to, who}}
             : Sentence{name.isEmpty() ? tr("The fill leaks: %1 is outside the polygon.")
                                       : tr("%2 leaks: %1 is outside the polygon."),
                        {first->pixel, who}};
    return KeyMoment{first->step, KeyMoment::Kind::Leak, sentence, first->pixel, slip};
}

std::optional<KeyMoment> KeyMoments::firstDifference(const Run& run, const QString& name, const Run& other,
                                                     const QString& otherName)
{
    if (run.scene != other.scene || run.failure || other.failure)
        return std::nullopt;
    const Difference difference(run, other);
    const auto differs = [](ColorRun span) { return Difference::overlapOf(span.color) != Overlap::Both; };
    std::optional<FirstWrite> first = firstWriteOn(run, difference.map(), differs);
    if (const std::optional<FirstWrite> theirs = firstWriteOn(other, difference.map(), differs)) {
        if (const int position = leadingPosition(run, other, theirs->step); !first || position < first->step)
            first = FirstWrite{position, theirs->pixel};
    }
    if (!first)
        return std::nullopt;

    const Overlap overlap = Difference::overlapOf(*difference.map().colorAt(first->pixel));
    const Sentence sentence{overlap == Overlap::OtherColor
                                ? tr("The results first differ at %1, in its colour.")
                                : tr("The results first differ at %1: only %2 paints it."),
                            {first->pixel, Text(overlap == Overlap::OnlyA ? name : otherName)}};
    return KeyMoment{first->step, KeyMoment::Kind::FirstDifference, sentence, first->pixel};
}

} // namespace app
