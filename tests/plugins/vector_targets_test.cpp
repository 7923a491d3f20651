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
};

FILLSCOPE_TEST_MAIN(VectorTargetsTest)
#include "vector_targets_test.moc"
