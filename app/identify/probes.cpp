#include "app/identify/probes.h"

#include "libfill/geometry/dice.h"
#include "libfill/geometry/place.h"
#include "libfill/geometry/validity.h"

#include <bit>

namespace app {

using namespace fill;

namespace {

bool suits(const Polygon& polygon)
{
    const auto risesByAPowerOfTwo = [](const Edge& edge) {
        return edge.isHorizontal()
               || std::has_single_bit(static_cast<unsigned>(edge.upper().y - edge.lower().y));
    };
    const Box box = polygon.bounds();
    return box.xMin == 1 && box.yMin == 1 && std::ranges::all_of(polygon.edges(), risesByAPowerOfTwo)
           && validityOf(polygon.rings) == Validity::Valid;
}

Scene randomScene(Dice& dice, int vertices, int side)
{
    Polygon polygon;
    do {
        polygon.rings = {Ring(vertices)};
        std::ranges::generate(polygon.rings.front(), [&] { return dice.pointIn({1, 1, side, side}); });
    } while (!suits(polygon));
    const Box box = polygon.bounds();
    return {.size = {box.xMax + 2, box.yMax + 2}, .polygons = {polygon}};
}

std::vector<ScenePtr> polygonProbes()
{
    Dice dice(1);
    std::vector<ScenePtr> scenes;
    for (int side = 3; side <= 9; ++side) {
        for (int vertices = 3; vertices <= 5; ++vertices) {
            for (int i = 0; i < 12; ++i)
                scenes.push_back(share(randomScene(dice, vertices, side)));
        }
    }
    return scenes;
}

/// Beside the seed is a pixel of a third colour, which a boundary fill paints and a flood does not.
std::vector<ScenePtr> seedProbes()
{
    constexpr std::size_t wanted = 16;
    Dice dice(2);
    std::vector<ScenePtr> scenes;
    while (scenes.size() < wanted) {
        Scene scene = randomScene(dice, 4, 6 + static_cast<int>(scenes.size()) / 4);
        const Point seed = dice.pointIn(scene.bounds());
        const Point odd = seed + Point{1, 0};
        if (locate(scene.polygons, seed).place != Place::Inside
            || locate(scene.polygons, odd).place != Place::Inside)
            continue;
        scene.seed = seed;
        scene.drawing = {{Color::fromRgb(0xe6, 0x9f, 0x00), {{odd.y, odd.x, odd.x}}}};
        scenes.push_back(share(scene));
    }
    return scenes;
}

} // namespace

const std::vector<ScenePtr>& probes(Kind kind)
{
    static const std::vector<ScenePtr> forPolygons = polygonProbes();
    static const std::vector<ScenePtr> forSeeds = seedProbes();
    return kind == Kind::Polygon ? forPolygons : forSeeds;
}

} // namespace app
