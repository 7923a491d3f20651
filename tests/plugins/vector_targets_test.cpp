#include "fill/canvas.h"
#include "libfill/trace/trace_writer.h"
#include "tests/support/support.h"

#include <hwy/targets.h>

using namespace fill;

/// The tuned plugins against the plain ones, on each instruction set that this processor has.
class VectorTargetsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void tunedEqualsPlain_data()
    {
        QTest::addColumn<qint64>("target");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }

    void tunedEqualsPlain()
    {
        QFETCH(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        hwy::GetChosenTarget().DeInit();
        app::Runner here({.inProcess = true});
        Dice dice(1);
        for (int i = 0; i < 150; ++i) {
            Scene scene = test::wildScene(dice);
            scene.size.rwidth() += dice.between(0, 200);
            for (Polygon& polygon : scene.polygons) {
                for (Point& vertex : polygon.rings[0])
                    vertex.x = dice.between(-20, scene.size.width() + 20);
            }
            if (i % 3 == 0)
                scene.polygons[0].rings =
                    randomRings(PolygonShape::Convex, 9, {-9, -9, scene.size.width() + 9, 30}, dice);
            scene.drawing.push_back({Color::fromRgb(255, 250, 255), {{dice.between(0, 9), 3, 170}}});
            const QString tolerance = QString("tolerance=%1").arg(4 + i % 2);
            // point-test paints a pixel at a time, and so does the flood: neither uses any vector code.
            const QList<std::pair<QString, QString>> pairs{{"scanline-fast", "point-test"},
                                                           {"scanline-aet", "point-test"},
                                                           {"span-fill:" + tolerance, "flood-4:" + tolerance},
                                                           {"span-fill:connectivity=8", "flood-8"}};
            for (const auto& [tuned, plain] : pairs) {
                const RunPtr run = here.run(share(scene), test::catalog().setup(tuned), Tracing::Off);
                const RunPtr expected = test::run(scene, plain);
                QVERIFY2(run->painting == expected->painting, qPrintable(tuned));
                QCOMPARE(run->counts.writes, expected->counts.writes);
            }
        }
    }

    void spansEqualTheirPixels()
    {
        constexpr int width = 70;
        constexpr int height = 6;
        const auto pictureOf = [](const std::function<void(Canvas&)>& paint) {
            std::vector<Color> pixels(std::size_t{width} * height);
            std::vector<std::uint64_t> painted(CanvasMemory::wordsPerRow(width) * height);
            CanvasCounts counts;
            CanvasMemory memory{width, height, pixels.data(), painted.data(), &counts};
            LogStatus status;
            TraceWriter writer({.status = &status}, Tracing::Off, {});
            Canvas canvas(memory, writer);
            paint(canvas);
            return std::tuple(pixels, painted, counts.writes, counts.writesOutside);
        };
        Dice dice(4);
        for (int i = 0; i < 3000; ++i) {
            const int top = dice.between(-1, height);
            std::vector<std::pair<int, int>> spans(dice.between(0, 4));
            for (auto& [first, last] : spans) {
                first = dice.between(-2, width + 1);
                last = first + dice.between(-2, 40);
            }
            const auto byPixels = [&](Canvas& canvas) {
                for (int row = 0; row < std::ssize(spans); ++row) {
                    for (int x = spans[row].first; x <= spans[row].second; ++x)
                        canvas.setPixel(x, top + row, Color{1});
                }
            };
            QVERIFY(pictureOf([&](Canvas& canvas) { canvas.fillSpans(top, spans, Color{1}); })
                    == pictureOf(byPixels));
        }
    }

    void manySmallPolygonsKeepTheirOrder()
    {
        Dice dice(3);
        Scene scene{.size = {150, 300}};
        for (int i = 0; i < 400; ++i) {
            const Point corner = dice.pointIn({-20, -20, 150, 300});
            const int side = i % 50 == 0 ? 200 : 70;
            const Box box{corner.x, corner.y, corner.x + side, corner.y + side};
            scene.polygons.push_back(
                {{{dice.pointIn(box), dice.pointIn(box), dice.pointIn(box), dice.pointIn(box)}},
                 Color::fromRgb(i % 256, i / 256, 0),
                 i % 2 == 0 ? FillRule::EvenOdd : FillRule::NonZero});
        }
        scene.renumber();
        QVERIFY(test::run(scene, "scanline-fast")->painting == test::run(scene, "point-test")->painting);
    }

    void floodingByWordsEqualsPlain()
    {
        // Enough runs for span-fill to turn to words: noise near the point where it falls apart, and
        // corridors.
        Dice dice(2);
        for (int i = 0; i < 8; ++i) {
            Scene scene{.size = {dice.between(500, 600), 400}, .seed = Point{0, 0}};
            const bool crossesCorners = i % 2 == 1;
            Stroke& walls = scene.drawing.emplace_back();
            for (int y = 1; y < scene.size.height(); ++y) {
                for (int x = 0; x < scene.size.width(); ++x) {
                    const bool isNoise = dice.between(0, 99) < (i >= 4 ? 1 : crossesCorners ? 55 : 37);
                    if (isNoise != (i >= 4 && x % (i / 2 + 1) == 0))
                        walls.spans.push_back({y, x, x});
                }
            }
            const RunPtr run = test::run(scene, crossesCorners ? "span-fill:connectivity=8" : "span-fill");
            const RunPtr expected = test::run(scene, crossesCorners ? "flood-8" : "flood-4");
            QVERIFY(expected->painting.runCount() > 25'000);
            QVERIFY(run->painting == expected->painting);
            QCOMPARE(run->counts.writes, expected->counts.writes);
        }
    }
};

FILLSCOPE_TEST_MAIN(VectorTargetsTest)
#include "vector_targets_test.moc"
