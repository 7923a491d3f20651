#include "app/grading/scene_groups.h"

#include "libfill/geometry/random_polygon.h"
#include "libfill/scene/block.h"

namespace app {

using namespace fill;

namespace {

struct GroupTitles {
    FILL_DECLARE_TR(GroupTitles)
};

/// Not square, so that swapping width and height shows.
constexpr QSize canvas(32, 26);

constexpr Color wall = Color::fromRgb(0, 0, 0);
constexpr Color floorColor = Color::fromRgb(255, 255, 255);

/// Walls everywhere but in the rooms. One more room, in a corner, is always out of reach.
Scene rooms(const std::vector<Box>& open, Point seed, QSize size = canvas)
{
    Scene scene{.size = size, .seed = seed};
    scene.drawing = {block(wall, scene.bounds())};
    for (const Box& room : open)
        scene.drawing.push_back(block(floorColor, room));
    scene.drawing.push_back(
        block(wall, {size.width() - 4, size.height() - 4, size.width() - 1, size.height() - 1}));
    scene.drawing.push_back(
        block(floorColor, {size.width() - 3, size.height() - 3, size.width() - 2, size.height() - 2}));
    return scene;
}

Scene maze(Dice& dice)
{
    // Each cell opens to its left or its lower neighbour, which connects them all by one way each.
    std::vector<Box> open;
    for (int y = 1; y < canvas.height() - 5; y += 2) {
        for (int x = 1; x < canvas.width() - 1; x += 2) {
            const bool opensLeft = x > 1 && (y == 1 || dice.between(0, 1) == 0);
            open.push_back({opensLeft ? x - 1 : x, opensLeft || y == 1 ? y : y - 1, x, y});
        }
    }
    return rooms(open, {15, 11});
}

Scene noise(Dice& dice)
{
    Scene scene = rooms({{1, 1, 30, 24}}, {12, 12});
    Stroke& dots = scene.drawing.emplace_back(Stroke{wall});
    for (int i = 0; i < 300; ++i) {
        if (const Point dot = dice.pointIn(scene.bounds()); dot != scene.seed)
            dots.spans.push_back({dot.y, dot.x, dot.x});
    }
    return scene;
}

Scene withBlock(Scene scene, Color color, Box box)
{
    scene.drawing.push_back(block(color, box));
    return scene;
}

/// With none of the usual colours, and a floor that is not the background.
Scene recoloured(Scene scene)
{
    scene.fill = Color::fromRgb(0xd5, 0x5e, 0x00);
    scene.boundary = Color::fromRgb(0x00, 0x49, 0x49);
    for (Stroke& stroke : scene.drawing)
        stroke.color = stroke.color == wall ? scene.boundary : Color::fromRgb(0xf0, 0xe4, 0xb0);
    return scene;
}

std::vector<ScenePtr> shared(const std::vector<Scene>& scenes)
{
    std::vector<ScenePtr> result;
    std::ranges::transform(scenes, std::back_inserter(result), share);
    return result;
}

} // namespace

std::vector<ScenePtr> variantsOf(const std::vector<std::vector<Ring>>& shapes)
{
    std::vector<ScenePtr> scenes;
    for (std::vector<Ring> rings : shapes) {
        for (int variant = 0; variant < 3; ++variant) {
            scenes.push_back(share({.size = canvas, .polygons = {{rings}}}));
            for (Ring& ring : rings) {
                for (Point& p : ring)
                    p = variant == 0 ? Point{canvas.width() - 1 - p.x, p.y}
                                     : Point{p.x, canvas.height() - 1 - p.y};
                std::rotate(ring.begin(), ring.begin() + 1, ring.end());
                if (variant == 1)
                    std::ranges::reverse(ring);
            }
        }
    }
    return scenes;
}

std::vector<SceneGroup> polygonGroups(std::uint32_t randomSeed)
{
    // Beside a shape with nothing inside, so that painting nothing does not pass.
    const Ring anchor{{16, 13}, {30, 15}, {21, 24}};
    Dice dice(randomSeed);
    std::vector<ScenePtr> random;
    for (int i = 0; i < 24; ++i) {
        const auto shape = static_cast<PolygonShape>(i % 4);
        random.push_back(
            share({.size = {60, 48},
                   .polygons = {{randomRings(shape, dice.between(5, 10), {1, 1, 58, 46}, dice)}}}));
    }
    for (int i = 0; i < 4; ++i) {
        // A job may hold several polygons, each with its own colour.
        const auto shape = static_cast<PolygonShape>(i);
        const Polygon left{randomRings(shape, 6, {1, 1, 27, 46}, dice), Color::fromRgb(0xe6, 0x9f, 0x00)};
        const Polygon right{randomRings(shape, 6, {32, 1, 58, 46}, dice), Color::fromRgb(0x00, 0x9e, 0x73)};
        random.push_back(share({.size = {60, 48}, .polygons = {left, right}}));
    }

    return {
        {"convex", GroupTitles::tr("Convex"),
         variantsOf(
             {{{{2, 3}, {29, 10}, {11, 23}}}, {{{9, 1}, {24, 4}, {30, 14}, {19, 24}, {4, 19}, {1, 8}}}})},
        {"concave", GroupTitles::tr("Concave"),
         variantsOf({{{{3, 1}, {28, 3}, {30, 24}, {16, 8}, {1, 22}}},
                     {{{2, 2}, {29, 4}, {12, 12}, {28, 21}, {18, 24}, {13, 17}, {4, 23}}}})},
        {"horizontal-edges", GroupTitles::tr("Horizontal edges"),
         variantsOf(
             {{{{1, 1}, {30, 1}, {30, 9}, {21, 9}, {21, 20}, {15, 20}, {15, 7}, {8, 7}, {8, 24}, {1, 24}}},
              {{{4, 2}, {27, 2}, {29, 23}, {22, 12}, {12, 12}, {7, 22}, {1, 17}}}})},
        {"vertices-on-rows", GroupTitles::tr("Vertices on rows"),
         variantsOf(
             {{{{15, 1}, {30, 12}, {16, 24}, {1, 12}}},
              {{{1, 10}, {7, 23}, {12, 10}, {18, 24}, {23, 10}, {30, 22}, {28, 2}, {15, 5}, {6, 1}}}})},
        {"holes", GroupTitles::tr("Holes"),
         variantsOf({{{{1, 2}, {30, 1}, {17, 24}}, {{10, 5}, {22, 6}, {16, 16}}},
                     {{{1, 1}, {30, 3}, {28, 24}, {2, 22}},
                      {{5, 5}, {14, 7}, {8, 18}},
                      {{18, 8}, {17, 19}, {25, 20}, {26, 7}}}})},
        {"self-intersection", GroupTitles::tr("Self-intersection"),
         variantsOf(
             {{{{2, 1}, {29, 23}, {3, 24}, {28, 2}}}, {{{15, 25}, {26, 1}, {1, 16}, {30, 17}, {6, 2}}}})},
        {"slivers", GroupTitles::tr("Slivers"),
         variantsOf({{{{2, 1}, {6, 24}, {7, 23}}, anchor}, {{{1, 4}, {30, 2}, {29, 5}}, anchor}})},
        {"clipping", GroupTitles::tr("Clipping"),
         variantsOf({{{{-14, 9}, {13, -9}, {45, 14}, {14, 36}, {17, 15}}},
                     {{{-20, 2}, {24, 5}, {9, 13}, {26, 22}, {-9, 30}}}})},
        {"degenerate", GroupTitles::tr("Degenerate"),
         variantsOf({{{{2, 2}, {2, 2}, {9, 5}, {16, 8}, {23, 11}, {23, 11}, {6, 23}, {2, 2}}},
                     {{{2, 2}, {12, 9}}, {{4, 20}}, {{9, 1}, {15, 3}, {21, 5}}, anchor}})},
        {"random", GroupTitles::tr("Random"), random},
    };
}

std::vector<SceneGroup> seedGroups(std::uint32_t randomSeed, Pace pace)
{
    const Color fillColor = Scene().fill;
    const Color other = Color::fromRgb(0xe6, 0x9f, 0x00);
    const Box hall{1, 1, 12, 9};
    const Box all{0, 0, canvas.width() - 1, canvas.height() - 1};
    const auto corners = [](Point seed) {
        return rooms({{10, 8, 15, 12}, {16, 13, 20, 16}, {5, 13, 9, 16}, {16, 3, 20, 7}, {5, 3, 9, 7}}, seed);
    };
    // A quarter of the pixels are still far more than any runner's recursion can reach.
    const auto large = [divisor = pace == Pace::Compiled ? 1 : 2](QSize full, Point seed) {
        const QSize size = full / divisor;
        return rooms({{1, 1, size.width() - 2, size.height() - 2}},
                     {std::max(seed.x / divisor, 1), std::max(seed.y / divisor, 1)}, size);
    };
    Scene slanted{.size = canvas,
                  .polygons = {{{{{4, 6}, {14, 2}, {26, 10}, {26, 22}, {14, 14}, {4, 18}}}}},
                  .seed = Point{12, 9}};
    Dice fixed(7);
    Dice dice(randomSeed);
    return {
        {"connectivity", GroupTitles::tr("Connectivity"),
         shared({corners({12, 10}), corners({6, 4}), corners({18, 15}), slanted})},
        {"same-colour", GroupTitles::tr("Same colour"),
         shared({withBlock(rooms({hall}, {3, 3}), fillColor, hall),
                 withBlock(rooms({hall}, {9, 6}), fillColor, {8, 5, 10, 7}),
                 withBlock(rooms({hall}, {1, 1}), fillColor, {1, 1, 2, 1}),
                 withBlock(rooms({hall}, {2, 2}), fillColor, {6, 1, 6, 9}),
                 withBlock(rooms({hall}, {2, 2}), other, {1, 5, 12, 6}),
                 withBlock(rooms({hall}, {4, 5}), other, {1, 5, 12, 6}),
                 withBlock(rooms({hall}, {2, 2}), fillColor, {5, 4, 7, 6})})},
        {"canvas-borders", GroupTitles::tr("Canvas borders"),
         shared({rooms({all}, {9, 9}), rooms({all}, {0, 0}), rooms({all}, {31, 3}), rooms({all}, {4, 25}),
                 rooms({{0, 0, 11, 29}}, {5, 5}, {12, 30}), rooms({{0, 3, 31, 5}, {7, 0, 9, 25}}, {8, 4})})},
        {"mazes", GroupTitles::tr("Mazes"), shared({maze(fixed), maze(fixed), maze(fixed), maze(fixed)})},
        {"large-canvas", GroupTitles::tr("A full large canvas"),
         shared(
             {large({1024, 1024}, {512, 512}), large({1200, 800}, {1, 1}), large({700, 1300}, {600, 90})})},
        {"random", GroupTitles::tr("Random"),
         shared({noise(dice), noise(dice), noise(dice), noise(dice), noise(dice), recoloured(noise(dice)),
                 maze(dice), recoloured(maze(dice))})},
    };
}

} // namespace app
