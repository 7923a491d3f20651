#include "app/grading/diagnosis/mistakes.h"
#include "app/grading/diagnosis/seed_models.h"
#include "libfill/comparison/difference.h"

#include <QSet>

namespace app {

using namespace fill;
using Cause = Failure::Cause;

namespace {

struct SeedMistakes {
    FILL_DECLARE_TR(SeedMistakes)
};

Mistake mixedUpConnectivity()
{
    return {
        "wrong-connectivity", SeedMistakes::tr("The connectivity is wrong"),
        SeedMistakes::tr(
            "Look at regions that touch only at a corner. Which neighbours does the assignment ask for?")};
}

Mistake wrongBounds()
{
    return {"wrong-canvas-bounds", SeedMistakes::tr("The bounds of the canvas are wrong"),
            SeedMistakes::tr(
                "Things go wrong at the border. What are the smallest and largest x and y on the canvas?")};
}

bool keepsOffWalls(const Run& run)
{
    for (int y = 0; y < run.scene->size.height(); ++y) {
        for (const ColorRun painted : run.painting.row(y)) {
            for (int x = painted.first; x <= painted.last; ++x) {
                if (run.start->colorAt({x, y}) == run.scene->boundary)
                    return false;
            }
        }
    }
    return true;
}

bool neverEnded(const Trial& trial)
{
    return trial.failedWith(Cause::TimedOut) || trial.failedWith(Cause::StackOverflow)
           || trial.failedWith(Cause::OutOfMemory) || trial.failedWith(Cause::TooManyWrites);
}

bool startsOnFillColor(const Trial& trial)
{
    return trial.expected->start->colorAt(trial.expected->seed) == trial.scene().fill;
}

/// It ran on past the border, where reading gives no boundary colour.
bool ranOffTheCanvas(const Trial& trial)
{
    return neverEnded(trial) && trial.actual->counts.writesOutside > 100;
}

/// It paints all that it should within `box`, and nothing beyond; or nothing at all if the seed is beyond.
bool keepsTo(const Trial& trial, Box box)
{
    const bool starts = box.contains(trial.expected->seed);
    for (int y = 0; y < trial.scene().size.height(); ++y) {
        for (int x = 0; x < trial.scene().size.width(); ++x) {
            const bool isDue = starts && box.contains({x, y}) && trial.expected->painting.colorAt({x, y});
            if (trial.actual->painting.colorAt({x, y}).has_value() != isDue
                && Point{x, y} != trial.expected->seed)
                return false;
        }
    }
    return true;
}

/// It paints just the part of what it should that these moves reach from the seed.
bool spreadsBy(const Trial& trial, std::span<const Point> moves)
{
    QSet<std::pair<int, int>> reached;
    for (std::vector<Point> waiting{trial.expected->seed}; !waiting.empty();) {
        const Point pixel = waiting.back();
        waiting.pop_back();
        if (!trial.expected->painting.colorAt(pixel) || reached.contains({pixel.x, pixel.y}))
            continue;
        if (!trial.actual->painting.colorAt(pixel))
            return false;
        reached.insert({pixel.x, pixel.y});
        for (const Point move : moves)
            waiting.push_back(pixel + move);
    }
    return reached.size() == trial.actual->painting.pixelCount();
}

/// The small scenes on which it ended with too few pixels or too many, and not merely in the wrong colour.
std::vector<const Trial*> wronglyPainted(std::span<const Trial> trials)
{
    std::vector<const Trial*> wrong;
    for (const Trial& trial : trials) {
        if (trial.finished() && !trial.passed() && !isLarge(trial.scene())
            && Difference(trial.expected->painting, trial.actual->painting, Colors::Ignored).differing() > 0)
            wrong.push_back(&trial);
    }
    return wrong;
}

bool forgetsANeighbour(const std::vector<const Trial*>& wrong)
{
    constexpr std::array<Point, 8> neighbours{
        {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
    for (const int connectivity : {4, 8}) {
        for (int forgotten = 0; forgotten < connectivity && std::ssize(wrong) >= severalScenes; ++forgotten) {
            std::vector<Point> moves(neighbours.begin(), neighbours.begin() + connectivity);
            moves.erase(moves.begin() + forgotten);
            if (std::ranges::all_of(wrong, [&moves](const Trial* trial) { return spreadsBy(*trial, moves); }))
                return true;
        }
    }
    return false;
}

bool hasWrongBounds(const std::vector<const Trial*>& wrong)
{
    // Bit by bit: each of the four sides one too tight, and width and height swapped.
    for (int variant = 1; variant < 32 && std::ssize(wrong) >= severalScenes; ++variant) {
        const auto explained = std::ranges::count_if(wrong, [variant](const Trial* trial) {
            const QSize size = variant >= 16 ? trial->scene().size.transposed() : trial->scene().size;
            return keepsTo(*trial, {variant & 1, variant >> 1 & 1, size.width() - 1 - (variant >> 2 & 1),
                                    size.height() - 1 - (variant >> 3 & 1)});
        });
        if (explained >= severalScenes && 3 * explained >= 2 * std::ssize(wrong))
            return true;
    }
    return false;
}

/// Whether a fill of this region explains every small scene that the submission finished.
bool alwaysFills(std::span<const Trial> trials, Region region, int connectivity)
{
    return std::ranges::all_of(trials, [=](const Trial& t) {
        return !t.finished() || isLarge(t.scene()) || fillsRegion(*t.actual, region, connectivity);
    });
}

/// The sort of fill that it is, where that is not the one asked for.
std::vector<Mistake> mistakesOfRegion(std::span<const Trial> trials, Strictness strictness)
{
    const auto connectivityOf = [](std::span<const Trial> some, std::initializer_list<Region> regions) {
        for (const int connectivity : {4, 8}) {
            if (std::ranges::any_of(regions,
                                    [&](Region region) { return alwaysFills(some, region, connectivity); }))
                return connectivity;
        }
        return 0;
    };
    if (connectivityOf(trials, {Region::Background, Region::White}) > 0) {
        return {{"replaces-background", SeedMistakes::tr("One fixed colour is replaced"),
                 SeedMistakes::tr("The region is not always white, or the colour of the background. What "
                                  "decides which pixels belong to it?")}};
    }
    std::vector<Trial> references;
    for (const Trial& trial : trials)
        references.push_back({trial.expected, trial.expected});
    const int floodAskedFor = connectivityOf(references, {Region::SeedsColor});
    const int askedFor =
        floodAskedFor > 0 ? floodAskedFor : connectivityOf(references, {Region::AllButBoundaryAndFill});
    const int own = floodAskedFor > 0
                        ? connectivityOf(trials, {Region::AllButBoundaryAndFill, Region::AllButBoundary})
                        : connectivityOf(trials, {Region::SeedsColor});
    if (strictness != Strictness::Exact || askedFor == 0 || own == 0)
        return {};
    std::vector<Mistake> found{
        floodAskedFor > 0
            ? Mistake{"wrong-family",
                      SeedMistakes::tr("It is a boundary fill, but a flood fill was asked for"),
                      SeedMistakes::tr("Where should the fill stop, if the colour next to the region is not "
                                       "that of the outline?")}
            : Mistake{
                "wrong-family", SeedMistakes::tr("It is a flood fill, but a boundary fill was asked for"),
                SeedMistakes::tr("What should happen to a patch of another colour inside the outline?")}};
    if (own != askedFor)
        found.push_back(mixedUpConnectivity());
    return found;
}

/// It paints a region that is not the seed's, and yet keeps off the walls as a fill does.
bool startsElsewhere(std::span<const Trial> trials)
{
    int elsewhere = 0;
    for (const Trial& trial : trials) {
        if (!trial.finished() || isLarge(trial.scene()))
            continue;
        const Difference difference(trial.expected->painting, trial.actual->painting, Colors::Ignored);
        const bool paintsOthers = difference.count(Overlap::OnlyB) > 0;
        const bool missesSeed = trial.expected->painting.colorAt(trial.expected->seed)
                                && !trial.actual->painting.colorAt(trial.expected->seed);
        // Or it paints the very same for another seed, which lies in another region.
        const bool isBlind = std::ranges::any_of(trials, [&](const Trial& other) {
            return other.finished() && other.scene().drawing == trial.scene().drawing
                   && other.expected->painting != trial.expected->painting
                   && other.actual->painting == trial.actual->painting;
        });
        elsewhere += paintsOthers && (missesSeed || isBlind) && keepsOffWalls(*trial.actual);
    }
    return elsewhere >= severalScenes;
}

bool spreadsOnlyAway(std::span<const Trial> trials)
{
    const auto fillsARoom = [](const Trial& t) { return t.passed() && t.actual->painting.pixelCount() > 50; };
    const auto keepsTo = [trials](int Point::*axis) {
        int turnsBack = 0;
        int fallsShort = 0;
        for (const Trial& trial : trials) {
            if (!trial.finished() || isLarge(trial.scene()))
                continue;
            const bool isKept = neverTurnsBack(trial, axis);
            turnsBack += !isKept;
            fallsShort += isKept && !trial.passed();
        }
        // One that starts beside the seed, in each direction, can slip out at a corner now and then.
        return fallsShort >= 2 * severalScenes && turnsBack <= severalScenes;
    };
    return std::ranges::count_if(trials, fillsARoom) >= severalScenes
           && (keepsTo(&Point::x) || keepsTo(&Point::y));
}

/// Why it paints the wrong pixels: the first explanation that fits.
std::vector<Mistake> mistakesOfShape(std::span<const Trial> trials,
                                     std::span<const Trial> withOtherConnectivity, Strictness strictness)
{
    const std::vector<const Trial*> misshapen = wronglyPainted(trials);
    if (std::ssize(misshapen) < severalScenes)
        return {};
    if (!withOtherConnectivity.empty() && std::ranges::all_of(withOtherConnectivity, [](const Trial& t) {
            return t.passed() || !t.finished();
        }))
        return {mixedUpConnectivity()};
    if (std::vector<Mistake> found = mistakesOfRegion(trials, strictness); !found.empty())
        return found;
    if (forgetsANeighbour(misshapen)) {
        return {{"wrong-connectivity", SeedMistakes::tr("The connectivity is wrong"),
                 SeedMistakes::tr("There is a direction in which your fill never moves. Which "
                                  "neighbours does it really visit?")}};
    }
    if (hasWrongBounds(misshapen))
        return {wrongBounds()};
    if (startsElsewhere(trials))
        return {{"seed-ignored", SeedMistakes::tr("The fill does not start at the seed"),
                 SeedMistakes::tr(
                     "Which pixel does your code look at first, and which of its coordinates is x?")}};
    if (spreadsOnlyAway(trials))
        return {{"never-turns-back", SeedMistakes::tr("The fill spreads only away from the seed"),
                 SeedMistakes::tr(
                     "In a region shaped like a U, which way must the fill go to reach the other arm?")}};
    return {};
}

} // namespace

Diagnosis diagnoseSeedFill(std::span<const Trial> trials, std::span<const Trial> withOtherConnectivity,
                           Strictness strictness)
{
    const auto count = [trials](auto holds) {
        return std::ranges::count_if(trials, [&](const Trial& t) { return t.actual && holds(t); });
    };
    // Two hangs end a group, so two is all the evidence that there can be of one.
    constexpr int hangs = 2;
    const bool worksOnSmallScenes =
        count([](const Trial& t) { return t.finished() && t.actual->painting.pixelCount() > 20; })
        >= severalScenes;

    std::vector<Mistake> found;
    if (worksOnSmallScenes && count([](const Trial& t) {
                                  return isLarge(t.scene()) && t.failedWith(Cause::StackOverflow)
                                         && !ranOffTheCanvas(t);
                              }) >= severalScenes) {
        found.push_back({"recursion-overflow", SeedMistakes::tr("Recursion overflows the stack"),
                         SeedMistakes::tr("Small regions work. How deep do the calls go when the region has "
                                          "hundreds of thousands of pixels?")});
    }
    if (worksOnSmallScenes
        && count([](const Trial& t) { return startsOnFillColor(t) && neverEnded(t); }) >= hangs) {
        found.push_back(
            {"endless-refill", SeedMistakes::tr("The same colour is filled again for ever"),
             SeedMistakes::tr(
                 "What tells your code that a pixel is done, when the seed already has the fill colour?")});
    }
    const auto repaints = [](const Trial& t) {
        return !startsOnFillColor(t) && t.actual->counts.writes > 3 * t.actual->painting.pixelCount();
    };
    if (count([&](const Trial& t) { return t.finished() && repaints(t); }) >= severalScenes
        && count([&](const Trial& t) { return neverEnded(t) && repaints(t); }) > 0) {
        found.push_back({"queued-many-times", SeedMistakes::tr("Pixels are queued many times"),
                         SeedMistakes::tr("Each pixel is written again and again. While one waits, what "
                                          "keeps its other neighbours from adding it too?")});
    }
    std::ranges::copy(mistakesOfShape(trials, withOtherConnectivity, strictness), std::back_inserter(found));
    if (count(ranOffTheCanvas) >= hangs && std::ranges::count(found, wrongBounds().id, &Mistake::id) == 0)
        found.push_back(wrongBounds());
    return {found};
}

} // namespace app
