#include "app/examples/examples.h"

#include "libfill/formats/scene_file.h"
#include "libfill/scene/block.h"

#include <QFileInfo>
#include <QtMath>

namespace app {

namespace {

using namespace fill;

constexpr Color blue = Color::fromRgb(0x2a, 0x7a, 0xb9);
constexpr Color orange = Color::fromRgb(0xe6, 0x9f, 0x00);
constexpr Color green = Color::fromRgb(0x00, 0x9e, 0x73);
constexpr Color grey = Color::fromRgb(0x55, 0x55, 0x55);
constexpr Color white = Color::fromRgb(255, 255, 255);

Scene sceneOf(std::vector<Polygon> polygons, QStringList panes, QSize size = {16, 14})
{
    Scene scene{.size = size, .polygons = std::move(polygons), .panes = std::move(panes)};
    scene.renumber();
    return scene;
}

Scene ringOf(Ring ring, QStringList panes, QSize size = {16, 14})
{
    return sceneOf({Polygon{{std::move(ring)}}}, std::move(panes), size);
}

Scene seeded(Scene scene, Point seed, std::vector<Stroke> drawing = {})
{
    scene.seed = seed;
    scene.drawing = std::move(drawing);
    return scene;
}

Ring exerciseOne()
{
    return {{2, 3}, {7, 1}, {13, 5}, {13, 11}, {7, 7}, {2, 9}};
}

Ring star(int left)
{
    return {{left + 7, 14}, {left + 11, 1}, {left, 9}, {left + 14, 9}, {left + 3, 1}};
}

Ring gear(int vertices)
{
    Ring ring;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * M_PI * (i + 0.5) / vertices;
        const double radius = i % 2 == 0 ? 250 : 232;
        ring.push_back({256 + qRound(radius * std::cos(angle)), 256 + qRound(radius * std::sin(angle))});
    }
    return ring;
}

class Gallery {
    FILL_DECLARE_TR(Examples)

public:
    static std::vector<Example> shapes()
    {
        constexpr auto shape = Example::Group::Shape;
        return {
            {"exercise-1", shape, tr("Exercise 1"),
             tr("The ET/AET scanline paints 66 pixels and the naive one 77. Click a pixel on which they "
                "differ to see why."),
             ringOf(exerciseOne(), {"scanline-aet", "scanline-naive"})},
            {"exercise-2", shape, tr("Exercise 2"),
             tr("The ET/AET scanline paints 28 pixels. On row 5 the AET has four edges, as the valley C has "
                "just added two."),
             ringOf({{3, 4}, {5, 6}, {9, 5}, {12, 8}, {5, 11}}, {"scanline-aet", "scanline-intersections"})},
            {"rectangle", shape, tr("Rectangle"),
             tr("The double loop includes all four sides. The scanline leaves out the sides at xmax and "
                "ymax, so it paints exactly the area, 10 × 7."),
             ringOf({{2, 3}, {12, 3}, {12, 10}, {2, 10}}, {"rectangle", "scanline-aet"})},
            {"triangle", shape, tr("Triangle"),
             tr("Each row has a single span. Rounding its ends paints some pixels whose centres are "
                "outside."),
             ringOf({{2, 1}, {14, 5}, {6, 12}}, {"scanline-aet", "scanline-intersections"})},
            {"heptagon", shape, tr("Convex heptagon"),
             tr("A convex polygon never has more than two active edges. Testing each pixel gives the same "
                "result, with far more work."),
             ringOf({{5, 1}, {11, 2}, {14, 6}, {12, 11}, {7, 12}, {2, 9}, {1, 4}},
                    {"scanline-aet", "point-test"})},
            {"concave-sideways", shape, tr("Concavity opening sideways"),
             tr("The polygon is concave, yet each row has a single span. The ring passes through the vertex "
                "C, so it counts once."),
             ringOf({{2, 1}, {14, 2}, {7, 6}, {13, 12}, {3, 11}},
                    {"scanline-intersections", "scanline-aet"})},
            {"concave-upwards", shape, tr("Concavity opening upwards"),
             tr("From row 6 to row 11 there are two spans. The vertex D is a valley, so it counts twice."),
             ringOf({{2, 1}, {13, 2}, {14, 12}, {8, 5}, {1, 12}},
                    {"scanline-intersections", "scanline-aet"})},
            {"hole", shape, tr("Triangle with a hole"),
             tr("The hole's edges go into the same table as the others. Pairing the crossings leaves it "
                "empty, with no special case."),
             sceneOf({Polygon{{{{1, 1}, {15, 1}, {8, 13}}, {{5, 3}, {11, 3}, {8, 8}}}}},
                     {"scanline-aet", "scanline-parity"})},
            {"two-holes", shape, tr("Two holes"),
             tr("Rows 5 to 7 cross both holes, so they have three spans. The seed fill goes round the holes, "
                "and leaves their outlines unpainted."),
             seeded(sceneOf({Polygon{{{{1, 1}, {14, 1}, {14, 12}, {1, 12}},
                                      {{3, 3}, {6, 3}, {5, 8}},
                                      {{9, 5}, {12, 5}, {12, 10}, {9, 10}}}}},
                            {"scanline-aet", "boundary-4"}),
                    {4, 10})},
            {"star", shape, tr("A star under both rules"),
             tr("The left star is even-odd, so its centre is empty, and the right one is non-zero, so it is "
                "full. An algorithm that only counts parity empties both centres."),
             sceneOf({{{star(1)}}, {{star(17)}, green, FillRule::NonZero}},
                     {"scanline-aet", "scanline-parity"}, {33, 16})},
        };
    }

    static std::vector<Example> lessons()
    {
        constexpr auto lesson = Example::Group::Lesson;
        const QStringList vertexRule{"scanline-intersections", "scanline-intersections:vertex-rule=off"};
        const Ring room{{1, 1}, {14, 1}, {14, 12}, {1, 12}};
        return {
            {"top-row", lesson, tr("The unpainted top row"),
             tr("No edge is active on its ymax, so the naive scanline never paints row 11. The option “Top "
                "row” adds just that row."),
             ringOf({{2, 2}, {13, 2}, {11, 11}, {4, 11}}, {"scanline-naive", "scanline-naive:top-row=on"})},
            {"vertex-loses-span", lesson, tr("A vertex counted twice loses a span"),
             tr("Without the vertex rule, the vertex A gives two crossings on row 6, which pair with each "
                "other. The "
                "span across the polygon is lost."),
             ringOf({{1, 6}, {7, 1}, {14, 9}, {8, 12}}, vertexRule)},
            {"vertex-gains-span", lesson, tr("A vertex counted twice gains a span"),
             tr("Without the vertex rule, the vertices D and F each count twice on row 8. The pairs shift, "
                "and the gap "
                "between D and F is painted."),
             ringOf({{1, 1}, {14, 1}, {14, 12}, {11, 8}, {8, 3}, {4, 8}, {1, 12}}, vertexRule)},
            {"thin-corners", lesson, tr("Thin corners"),
             tr("Near a thin corner the polygon fits between two rows, so the corner's pixels are lost. "
                "Drawing the outline brings them back."),
             ringOf({{1, 6}, {22, 3}, {12, 7}, {22, 10}, {8, 9}},
                    {"scanline-naive", "scanline-naive:outline=on"}, {24, 14})},
            {"shared-edge", lesson, tr("Who owns a shared edge"),
             tr("With half-open spans, the diagonal belongs to the triangle on its right and each pixel is "
                "written once. With closed spans both write it, and the later one wins."),
             sceneOf({{{{{2, 1}, {13, 1}, {13, 12}}}, orange}, {{{{2, 1}, {13, 12}, {2, 12}}}, blue}},
                     {"scanline-aet", "scanline-aet:ends=closed"})},
            {"priority", lesson, tr("Overlapping polygons by priority"),
             tr("Both give the same picture. One polygon after another writes the overlaps again, while a "
                "single sweep writes each pixel once."),
             sceneOf({{{{{1, 1}, {11, 2}, {10, 10}, {2, 9}}}, blue},
                      {{{{6, 4}, {15, 3}, {12, 13}}}, orange},
                      {{{{3, 12}, {7, 5}, {12, 9}}}, green}},
                     {"scanline-aet", "scanline-priority"})},
            {"diagonal-leak", lesson, tr("The diagonal leak"),
             tr("The outline of a slanted edge is only 8-connected, so an 8-connected fill slips between its "
                "pixels. Click a pixel outside to see the way it took."),
             seeded(ringOf(exerciseOne(), {"boundary-4", "boundary-8"}), {6, 5})},
            {"neck", lesson, tr("A diagonal neck"),
             tr("The two rooms touch only at a corner. A 4-connected fill stays in the first, and an "
                "8-connected one fills both."),
             seeded(sceneOf({}, {"flood-4", "flood-8"}), {4, 4},
                    {block(grey, {1, 1, 14, 12}), block(white, {2, 2, 7, 6}), block(white, {8, 7, 13, 11})})},
            {"two-colours", lesson, tr("Boundary against flood"),
             tr("Boundary fill paints over the orange band, as only the boundary and fill colours stop it. "
                "Flood fill keeps to the seed's colour, and stops at the band."),
             seeded(ringOf(room, {"boundary-4", "flood-4"}), {7, 3}, {block(orange, {2, 6, 13, 7})})},
            {"stack-queue-spans", lesson, tr("Stack, queue and spans"),
             tr("All three paint the same pixels, each in its own order. The stack grows far longer than the "
                "queue, and the stack of spans stays shortest."),
             seeded(sceneOf({Polygon{{{{1, 1}, {22, 1}, {22, 18}, {1, 18}},
                                      {{13, 7}, {18, 7}, {18, 13}, {13, 13}}}}},
                            {"flood-4", "flood-4:order=queue", "span-fill"}, {24, 20}),
                    {7, 9})},
            {"float-drift", lesson, tr("Float drift"),
             tr("The slanted edge starts 50,000 rows away, and each float addition on the way is rounded. By "
                "the time it reaches the canvas, the naive x is off by whole pixels."),
             ringOf({{-14990, -50000}, {15, 15}, {22, 15}, {22, -50000}}, {"scanline-aet", "scanline-naive"},
                    {24, 17})},
            {"sorting-cost", lesson, tr("Sorting everything"),
             tr("The ring has 500 edges, but few cross any one row. The naive scanline sorts them all on "
                "every row, and makes over ten times as many comparisons."),
             ringOf(gear(500), {"scanline-aet", "scanline-naive"}, {512, 512})},
        };
    }
};

} // namespace

const std::vector<Example>& examples()
{
    static const std::vector<Example> all = [] {
        std::vector<Example> list = Gallery::shapes();
        std::ranges::move(Gallery::lessons(), std::back_inserter(list));
        return list;
    }();
    return all;
}

const Example* findExample(const QString& id)
{
    const auto found = std::ranges::find(examples(), id, &Example::id);
    return found == examples().end() ? nullptr : &*found;
}

QString referenceFor(Kind kind)
{
    return kind == Kind::Polygon ? "scanline-aet" : "flood-4";
}

QStringList suitablePanes(const Scene& scene, const QStringList& usual)
{
    const bool isPicture = scene.polygons.empty() && (!scene.image.isNull() || !scene.drawing.empty());
    return isPicture ? QStringList{"flood-4", "flood-8"} : usual;
}

Import importExample(const Example& example, const ImportOptions& options)
{
    return importBytes(encodeScene(example.scene), options);
}

Import importFileOrExample(const QString& name, const ImportOptions& options)
{
    const Example* example = QFileInfo(name).isFile() ? nullptr : findExample(name);
    return example ? importExample(*example, options) : importFile(name, options);
}

} // namespace app
