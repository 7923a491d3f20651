#include "app/grading/diagnosis/probe_scenes.h"

#include "libfill/scene/block.h"

namespace app {

using namespace fill;

namespace {

std::vector<SceneGroup> polygonProbes()
{
    return {
        // Shallow edges make a missed row, or an early step, many pixels wide.
        {"convex",
         {},
         variantsOf({{{{2, 4}, {29, 3}, {27, 20}, {4, 21}}}, {{{1, 12}, {15, 10}, {30, 13}, {17, 16}}}})},
        {"horizontal-edges", {}, variantsOf({{{{3, 4}, {27, 4}, {24, 19}, {8, 19}}}})},
        {"concave",
         {},
         variantsOf({{{{2, 2}, {30, 1}, {29, 23}, {24, 7}, {19, 24}, {13, 6}, {9, 22}, {6, 8}, {1, 21}}}})},
        // Rings with rows between them.
        {"holes",
         {},
         variantsOf({{{{2, 1}, {16, 2}, {13, 9}, {3, 8}}, {{12, 14}, {29, 15}, {27, 24}, {14, 23}}},
                     {{{17, 17}, {30, 18}, {22, 25}}, {{1, 2}, {20, 1}, {9, 11}}}})},
        // Each leaves the canvas in one way only: at a side, at the top or bottom, and by its whole height.
        {"clipping",
         {},
         variantsOf({{{{12, 2}, {50, 4}, {52, 23}, {42, 22}, {40, 11}, {14, 12}}},
                     {{{19, 3}, {-22, 2}, {-20, 24}, {-9, 21}, {-8, 12}, {16, 14}}},
                     {{{4, 8}, {27, 6}, {21, 38}}},
                     {{{5, 19}, {26, 17}, {11, -9}}},
                     {{{-12, 2}, {6, 3}, {-3, 23}, {-15, 21}}},
                     {{{6, -7}, {25, -4}, {28, 31}, {3, 33}}},
                     {{{3, -1}, {28, -1}, {29, 26}, {5, 26}}}})},
    };
}

/// Three closed rooms with thin walls, on an open floor.
Scene threeRooms(Point seed, Color floor)
{
    Scene scene{.size = {32, 26}, .seed = seed};
    for (const Box room : {Box{1, 1, 10, 9}, {13, 8, 20, 17}, {21, 19, 30, 24}}) {
        scene.drawing.push_back(block(scene.boundary, room));
        scene.drawing.push_back(block(floor, {room.xMin + 1, room.yMin + 1, room.xMax - 1, room.yMax - 1}));
    }
    return scene;
}

std::vector<SceneGroup> seedProbes()
{
    constexpr Color white = Color::fromRgb(255, 255, 255);
    constexpr Color sand = Color::fromRgb(0xf0, 0xe4, 0xb0);
    SceneGroup plain{"connectivity"};
    SceneGroup coloured{"same-colour"};
    for (const Point seed : {Point{8, 3}, {3, 7}, {18, 10}, {25, 21}, {28, 23}}) {
        plain.scenes.push_back(share(threeRooms(seed, white)));
        coloured.scenes.push_back(share(threeRooms(seed, sand)));
        Scene patched = threeRooms(seed, white);
        for (const Point corner : {Point{5, 4}, {15, 13}, {22, 21}})
            patched.drawing.push_back(block(sand, {corner.x, corner.y, corner.x + 1, corner.y + 1}));
        coloured.scenes.push_back(share(patched));
    }
    return {plain, coloured};
}

} // namespace

std::vector<SceneGroup> probeGroups(Kind kind)
{
    return kind == Kind::Polygon ? polygonProbes() : seedProbes();
}

} // namespace app
