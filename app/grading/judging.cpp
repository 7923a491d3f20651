#include "app/grading/judging.h"

#include "libfill/comparison/difference.h"
#include "libfill/geometry/place_sweep.h"

namespace app {

using namespace fill;

Painting undecidedPixels(const Scene& scene)
{
    PaintingBuilder builder(scene.size);
    PlaceSweep sweep(scene.polygons, scene.size.width());
    for (int y = 0; y < scene.size.height(); ++y) {
        const std::vector<Place>& places = sweep.row(y);
        for (int x = 0; x < scene.size.width(); ++x) {
            if (isOnBoundary(places[x]))
                builder.add(y, x, x, {});
        }
    }
    for (const Polygon& polygon : scene.polygons) {
        for (const Edge& edge : polygon.edges()) {
            if (edge.isHorizontal())
                continue;
            for (const Convention::Rows rows : {Convention::Rows::Shortened, Convention::Rows::Centres}) {
                const Convention convention{.rows = rows};
                const Convention::RowRange active = convention.activeRows(edge, Convention::UpperEnd::Peak);
                const int lastRow = std::min(active.highest, scene.size.height() - 1);
                for (int y = std::max(active.lowest, 0); y <= lastRow; ++y) {
                    const Fraction x = convention.crossing(edge, y);
                    builder.add(y, x.ceil() - 1, x.floor() + 1, {});
                }
            }
        }
    }
    return builder.finish();
}

Trial Trial::of(RunPtr expected, RunPtr actual, Strictness strictness)
{
    Trial trial{std::move(expected), std::move(actual), {}};
    const Scene& scene = trial.scene();
    trial.wrong = Painting(scene.size);
    if (!trial.finished())
        return trial;

    const Difference difference(trial.expected->painting, trial.actual->painting, Colors::Compared);
    const bool isSeedFill = trial.expected->kind() == Kind::Seed;
    const bool isLenient =
        !isSeedFill && strictness == Strictness::AnyConvention && difference.differing() > 0;
    const Painting undecided = isLenient ? undecidedPixels(scene) : Painting();
    // A seed fill is judged by the picture: painting a pixel in the colour that it has changes nothing.
    const auto picture = [](const Run& run, Point pixel) {
        return run.painting.colorAt(pixel).value_or(run.start->colorAt(pixel));
    };
    for (int y = 0; y < scene.size.height(); ++y) {
        for (const ColorRun run : difference.map().row(y)) {
            for (int x = run.first; x <= run.last && Difference::overlapOf(run.color) != Overlap::Both; ++x) {
                if (isSeedFill ? picture(*trial.expected, {x, y}) != picture(*trial.actual, {x, y})
                               : !undecided.colorAt({x, y}))
                    trial.wrong.append(y, ColorRun::of(x, x, {0}));
            }
        }
    }
    return trial;
}

bool Trial::passedOffTheBoundary() const
{
    return passed() || of(expected, actual, Strictness::AnyConvention).passed();
}

std::optional<Point> Trial::firstWrongPixel() const
{
    for (int y = 0; y < wrong.size().height(); ++y) {
        if (!wrong.row(y).empty())
            return Point{wrong.row(y).front().first, y};
    }
    return std::nullopt;
}

std::optional<WrongStep> firstWrongStep(const Run& traced, const Painting& wrong)
{
    std::optional<WrongStep> first;
    for (int y = 0; y < wrong.size().height(); ++y) {
        const std::span<const Write> writes = traced.recording.writes(y, traced.endPosition());
        for (const ColorRun run : wrong.row(y)) {
            for (int x = run.first; x <= run.last; ++x) {
                const auto write = std::ranges::find_if(
                    writes, [x](const Write& w) { return w.run.first <= x && x <= w.run.last; });
                const int missedAt =
                    writes.empty() || traced.kind() == Kind::Seed ? traced.endPosition() : writes.back().step;
                const int position = write == writes.end() ? missedAt : write->step;
                if (!first || position < first->position)
                    first = {position, {x, y}};
            }
        }
    }
    return first;
}

} // namespace app
