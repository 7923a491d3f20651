#include "libfill/canvas/color_name.h"
#include "libfill/formats/import.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

/// The rule itself, in integers, with none of the program's geometry.
std::optional<Color> bruteForce(const Scene& scene, int x, int y)
{
    std::optional<Color> color;
    for (const Polygon& polygon : scene.polygons) {
        int winding = 0;
        for (const Ring& ring : polygon.rings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                Point a = ring[i];
                Point b = ring[(i + 1) % ring.size()];
                const int direction = a.y < b.y ? 1 : -1;
                if (a.y > b.y)
                    std::swap(a, b);
                if (a.y <= y && y < b.y
                    && std::int64_t{b.x - a.x} * (y - a.y) <= std::int64_t{x - a.x} * (b.y - a.y))
                    winding += direction;
            }
        }
        if (polygon.rule == FillRule::EvenOdd ? winding % 2 != 0 : winding != 0)
            color = polygon.color;
    }
    return color;
}

Painting bruteForce(const Scene& scene)
{
    Painting painting(scene.size);
    for (int y = 0; y < scene.size.height(); ++y) {
        for (int x = 0; x < scene.size.width(); ++x) {
            if (const std::optional<Color> color = bruteForce(scene, x, y))
                painting.append(y, ColorRun::of(x, x, *color));
        }
    }
    return painting;
}

/// The textbook's boundary fill, really recursive.
struct Recursion {
    const Scene& scene;
    const StartPicture start{scene, Kind::Seed};
    std::vector<Point> order;
    int deepest = 0;

    void visit(Point p, int connectivity, int depth)
    {
        if (!scene.bounds().contains(p) || start.colorAt(p) == scene.boundary
            || std::ranges::count(order, p) > 0)
            return;
        order.push_back(p);
        deepest = std::max(deepest, depth);
        const std::array<Point, 8> offsets{
            {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
        for (const Point offset : std::span(offsets).first(connectivity))
            visit(p + offset, connectivity, depth + 1);
    }
};

const QStringList halfOpenFills{"scanline-aet", "scanline-priority", "scanline-fast", "point-test"};

} // namespace

class PixelsTest : public QObject {
    Q_OBJECT

private slots:
    void expectedSpans()
    {
        const QJsonArray cases =
            QJsonDocument::fromJson(test::contentsOf(SOURCE_DIR "/tests/fixtures/fills.json")).array();
        QVERIFY(!cases.isEmpty());
        for (const QJsonValue item : cases) {
            const Scene scene = importBytes(QJsonDocument(item["scene"].toObject()).toJson()).scene;
            for (const QJsonValue result : item["results"].toArray()) {
                Painting expected(scene.size);
                for (const QJsonValue span : result["spans"].toArray())
                    expected.append(span[0].toInt(), ColorRun::of(span[1].toInt(), span[2].toInt(),
                                                                  *parseColor(span[3].toString())));
                for (const QJsonValue spec : result["algorithms"].toArray())
                    QVERIFY2(test::run(scene, spec.toString())->painting == expected,
                             qPrintable(item["name"].toString() + ' ' + spec.toString()));
            }
        }
    }

    void halfOpenFillsEqualAPointTest()
    {
        Dice dice(1);
        for (int i = 0; i < 400; ++i) {
            const Scene scene = test::wildScene(dice);
            const Painting expected = bruteForce(scene);
            for (const QString& spec : halfOpenFills)
                QVERIFY2(test::run(scene, spec)->painting == expected,
                         qPrintable(spec + QString(" scene %1").arg(i)));
        }
    }

    void edgesAtTheCoordinateLimitAreExact()
    {
        Dice dice(2);
        for (int i = 0; i < 12; ++i) {
            // Each edge passes through the canvas on its way between two far corners.
            const Point far = dice.pointIn({-999'000, 900'000, 999'000, 999'000});
            const Point opposite = dice.pointIn({0, 0, 90, 600}) - far;
            const Scene scene{.size = {70, 300}, .polygons = {{{{far, opposite, {1'000'000, -1'000'000}}}}}};
            for (const QString& spec : halfOpenFills)
                QVERIFY2(test::run(scene, spec)->painting == bruteForce(scene), qPrintable(spec));
        }
    }

    void reversingOrRotatingRingsChangesNothing()
    {
        Dice dice(3);
        for (int i = 0; i < 60; ++i) {
            QStringList specs = test::someSpecs(Kind::Polygon, i);
            specs.removeOne("qt-painter:");
            // Under non-zero, where edges lie on each other, the ring's order decides where a span is split.
            specs.removeIf([](const QString& spec) { return spec.contains("ends=interior"); });
            const Scene scene = test::wildScene(dice);
            Scene turned = scene;
            for (Polygon& polygon : turned.polygons) {
                for (Ring& ring : polygon.rings) {
                    std::ranges::reverse(ring);
                    std::rotate(ring.begin(), ring.begin() + dice.between(0, static_cast<int>(ring.size())),
                                ring.end());
                }
            }
            for (const QString& spec : specs)
                QVERIFY2(test::run(scene, spec)->painting == test::run(turned, spec)->painting,
                         qPrintable(spec));
        }
    }

    void tilesCoverEachPixelOnce()
    {
        Dice dice(4);
        for (int i = 0; i < 40; ++i) {
            std::array<std::array<Point, 6>, 6> corners{};
            for (int y = 0; y < 6; ++y) {
                for (int x = 0; x < 6; ++x)
                    corners[y][x] = Point{9 * x - 3, 9 * y - 3} + dice.pointIn({-2, -2, 2, 2});
            }
            Scene scene{.size = {38, 38}};
            for (int y = 0; y < 5; ++y) {
                for (int x = 0; x < 5; ++x) {
                    scene.polygons.push_back({{{corners[y][x], corners[y][x + 1], corners[y + 1][x + 1]}}});
                    scene.polygons.push_back({{{corners[y][x], corners[y + 1][x + 1], corners[y + 1][x]}}});
                }
            }
            for (const QString& spec : halfOpenFills) {
                const RunPtr run = test::run(scene, spec);
                QCOMPARE(run->painting.pixelCount(), 38 * 38);
                QCOMPARE(run->counts.writes, 38 * 38);
            }
        }
    }

    void clippingEqualsCropping()
    {
        Dice dice(5);
        for (int i = 0; i < 60; ++i) {
            QStringList specs = test::someSpecs(Kind::Polygon, i);
            specs.removeOne("qt-painter:");
            const Scene small = test::wildScene(dice);
            for (const QString& spec : specs) {
                // A float rounds differently at another x, so the naive fill is moved along y alone.
                const Point shift{spec.startsWith("scanline-naive") ? 0 : 6, 6};
                Scene large = small;
                large.size += QSize(12, 12);
                for (Polygon& polygon : large.polygons) {
                    for (Ring& ring : polygon.rings)
                        std::ranges::transform(ring, ring.begin(), [shift](Point p) { return p + shift; });
                }
                const RunPtr clipped = test::run(small, spec);
                const RunPtr whole = test::run(large, spec);
                for (int y = 0; y < small.size.height(); ++y) {
                    for (int x = 0; x < small.size.width(); ++x)
                        QVERIFY2(clipped->painting.colorAt({x, y})
                                     == whole->painting.colorAt(Point{x, y} + shift),
                                 qPrintable(spec));
                }
            }
        }
    }

    void parityEqualsIntersections()
    {
        Dice dice(6);
        for (int i = 0; i < 200; ++i) {
            const Scene scene = test::wildScene(dice);
            for (const QString option : {":vertex-rule=on", ":vertex-rule=off"})
                QVERIFY(test::run(scene, "scanline-parity" + option)->painting
                        == test::run(scene, "scanline-intersections" + option)->painting);
        }
    }

    void seedFillsFollowTheRecursion()
    {
        Dice dice(7);
        for (int i = 0; i < 100; ++i) {
            const Scene scene = test::wildScene(dice);
            const int connectivity = i % 2 == 0 ? 4 : 8;
            Recursion recursion{scene};
            recursion.visit(*scene.seed, connectivity, 1);

            const RunPtr run = test::run(scene, QString("boundary-%1").arg(connectivity), Tracing::On);
            QCOMPARE(run->counts.writes, std::ssize(recursion.order));
            QCOMPARE(run->recording.counters().front().value, recursion.deepest);
            for (int step = 1; step <= std::ssize(recursion.order); ++step)
                QVERIFY(run->recording.step(step).markedPixels.front() == recursion.order[step - 1]);
            // On two colours a flood from the background stops where a boundary fill does.
            for (const QString spec :
                 {"boundary-%1:order=queue", "flood-%1", "flood-%1:order=queue", "span-fill:connectivity=%1"})
                QVERIFY2(recursion.order.empty()
                             || test::run(scene, spec.arg(connectivity))->painting == run->painting,
                         qPrintable(spec));
        }
    }

    void spanFillEqualsFloodWithATolerance()
    {
        Dice dice(8);
        for (int i = 0; i < 100; ++i) {
            Scene scene{.size = {dice.between(1, 200), dice.between(1, 30)},
                        .fill = Color::fromRgb(100, 100, 100)};
            scene.image = QImage(scene.size, QImage::Format_ARGB32);
            for (int y = 0; y < scene.size.height(); ++y) {
                for (int x = 0; x < scene.size.width(); ++x)
                    scene.image.setPixel(
                        x, y, qRgb(100, dice.between(0, 2) == 0 ? dice.between(90, 110) : 101, 100));
            }
            const QString tolerance = QString("tolerance=%1").arg(dice.between(0, 6));
            for (const QString connectivity : {"4", "8"}) {
                const RunPtr spans =
                    test::run(scene, "span-fill:connectivity=" + connectivity + ',' + tolerance);
                QVERIFY(spans->painting
                        == test::run(scene, "flood-" + connectivity + ':' + tolerance)->painting);
                QCOMPARE(spans->counts.writes, spans->painting.pixelCount());
            }
        }
    }

    void aFullCanvasDoesNotOverflowTheStack()
    {
        for (const QString spec : {"flood-4", "boundary-8", "span-fill"})
            QCOMPARE(test::run({.size = {1500, 1500}}, spec)->painting.pixelCount(), 1500 * 1500);
    }
};

FILLSCOPE_TEST_MAIN(PixelsTest)
#include "pixels_test.moc"
