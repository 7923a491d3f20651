#include "app/grading/mistakes.h"
#include "libfill/comparison/difference.h"

#include <QSet>

namespace app {

using namespace fill;
using Cause = Failure::Cause;

namespace {

struct SeedMistakes {
    FILL_DECLARE_TR(SeedMistakes)
};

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

} // namespace

std::vector<Mistake> seedMistakes(std::span<const Trial> trials, std::span<const Trial> withOtherConnectivity)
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
    const std::vector<const Trial*> misshapen = wronglyPainted(trials);
    const auto wrongCount = count([](const Trial& t) { return t.finished() && !t.passed(); });
    if (wrongCount >= severalScenes && !withOtherConnectivity.empty()
        && std::ranges::all_of(withOtherConnectivity,
                               [](const Trial& t) { return t.passed() || !t.finished(); })) {
        found.push_back({"wrong-connectivity", SeedMistakes::tr("The connectivity is wrong"),
                         SeedMistakes::tr("Look at regions that touch only at a corner. Which neighbours "
                                          "does the assignment ask for?")});
    } else if (forgetsANeighbour(misshapen)) {
        found.push_back({"wrong-connectivity", SeedMistakes::tr("The connectivity is wrong"),
                         SeedMistakes::tr("There is a direction in which your fill never moves. Which "
                                          "neighbours does it really visit?")});
    }
    if (hasWrongBounds(misshapen) || count(ranOffTheCanvas) >= hangs) {
        found.push_back(
            {"wrong-canvas-bounds", SeedMistakes::tr("The bounds of the canvas are wrong"),
             SeedMistakes::tr(
                 "Things go wrong at the border. What are the smallest and largest x and y on the canvas?")});
    }
    return found;
}

} // namespace app
