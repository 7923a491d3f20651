#include "app/identify/sample.h"
#include "libfill/geometry/place_sweep.h"

#include <set>

namespace app {

using namespace fill;

namespace {

bool isAFillColor(const Scene& scene, Color color)
{
    return color == scene.fill || std::ranges::count(scene.polygons, color, &Polygon::color) > 0;
}

/// A picture has a blank colour of its own, such as the black of a mask: the commonest outside the polygons.
Color blankOfPicture(const Scene& scene, const StartPicture& start)
{
    QHash<std::uint32_t, int> counts;
    PlaceSweep sweep(scene.polygons, scene.size.width());
    for (int y = 0; y < std::min(scene.size.height(), scene.image.height()); ++y) {
        const std::vector<Place>& places = sweep.row(y);
        for (int x = 0; x < std::min(scene.size.width(), scene.image.width()); ++x) {
            if (places[x] == Place::Outside)
                ++counts[start.backdropAt({x, y}).argb];
        }
    }
    const auto commonest = std::max_element(counts.cbegin(), counts.cend());
    // A fill that leaked is commonest too.
    if (commonest == counts.cend() || isAFillColor(scene, {commonest.key()}))
        return scene.background;
    return {commonest.key()};
}

Painting allMarks(const Scene& scene)
{
    // Enough for the noise of a JPEG.
    constexpr int tolerance = 24;
    const StartPicture start(scene, Kind::Polygon);
    const Color blank = blankOfPicture(scene, start);
    Painting marks(scene.size);
    for (int y = 0; y < scene.size.height(); ++y) {
        for (int x = 0; x < scene.size.width(); ++x) {
            const std::optional<Color> drawn = start.ink().colorAt({x, y});
            const bool isMarked =
                drawn ? drawn != scene.background
                      : scene.image.valid(x, y) && !start.backdropAt({x, y}).matches(blank, tolerance);
            if (isMarked)
                marks.append(y, ColorRun::of(x, x, start.colorAt({x, y})));
        }
    }
    return marks;
}

std::vector<Color> colorsIn(const Painting& painting)
{
    std::set<std::uint32_t> seen;
    std::vector<Color> colors;
    for (int y = 0; y < painting.size().height(); ++y) {
        for (const ColorRun run : painting.row(y)) {
            if (seen.insert(run.color.argb).second)
                colors.push_back(run.color);
        }
    }
    return colors;
}

/// A seed fill's figure shows its walls as well. The fill is what has the fill colour or, failing that, what
/// lacks the boundary colour. With one colour there are no walls.
Sample partWallsFromFill(Scene bare, const Painting& marks)
{
    const std::vector<Color> colors = colorsIn(marks);
    const bool hasFillColor = std::ranges::count(colors, bare.fill) > 0;
    Painting filled(bare.size);
    for (int y = 0; y < bare.size.height(); ++y) {
        for (const ColorRun run : marks.row(y)) {
            const bool isWall =
                colors.size() > 1 && (hasFillColor ? run.color != bare.fill : run.color == bare.boundary);
            if (!isWall) {
                filled.append(y, run);
                continue;
            }
            if (bare.drawing.empty() || bare.drawing.back().color != run.color)
                bare.drawing.push_back({run.color});
            bare.drawing.back().spans.push_back({y, run.first, run.last});
        }
    }
    return {share(std::move(bare)), std::move(filled)};
}

} // namespace

Sample Sample::markedIn(const Scene& marked, Kind kind)
{
    Painting marks = allMarks(marked);
    Scene bare = marked;
    bare.drawing.clear();
    bare.image = {};
    if (kind == Kind::Seed)
        return partWallsFromFill(std::move(bare), marks);

    // Colours say who owns a shared edge, but only if they are the polygons' own.
    const std::vector<Color> colors = colorsIn(marks);
    const auto isOfAPolygon = [&](Color color) {
        return std::ranges::count(bare.polygons, color, &Polygon::color) > 0;
    };
    const bool colorsCount = colors.size() > 1 && std::ranges::all_of(colors, isOfAPolygon);
    return {share(std::move(bare)), std::move(marks), colorsCount ? Colors::Compared : Colors::Ignored};
}

} // namespace app
