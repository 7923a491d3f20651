#include "libfill/comparison/account.h"
#include "libfill/formats/import.h"
#include "tests/support/support.h"

using namespace fill;

/// What was written for version 1 keeps working. Neither this file nor its two fixtures may be changed.
class Version1Test : public QObject {
    Q_OBJECT

private slots:
    void theSceneOpensWhole()
    {
        const Import import = importFile(SOURCE_DIR "/tests/fixtures/version-1.fillscope");
        QImage image(2, 1, QImage::Format_ARGB32);
        image.fill(0xffff0000);
        const Scene expected{.size = {12, 10},
                             .yAxis = YAxis::Down,
                             .polygons = {{{{{2, 3}, {7, 1}, {11, 8}}, {{6, 3}, {7, 3}, {7, 4}}},
                                           {0xffd55e00},
                                           FillRule::NonZero},
                                          {{{{-4, 9}, {3, 9}, {0, 6}}}, {0xff00ee77}}},
                             .seed = Point{10, 1},
                             .fill = {0x80112233},
                             .boundary = {0xff400000},
                             .background = {0xfffffff0},
                             .image = image,
                             .drawing = {{{0xff0000ff}, {{0, 4, 6}}}},
                             .panes = {"scanline-aet:ends=closed", "flood-8:order=queue,tolerance=3"}};
        QVERIFY(import.scene == expected && import.notes.isEmpty());
    }

    void thePluginRuns()
    {
        const app::Catalog catalog({TEST_PLUGIN_DIR "/version-1"});
        const ScenePtr scene = share(importFile(SOURCE_DIR "/tests/fixtures/version-1.fillscope").scene);
        const RunPtr run = app::Runner().run(scene, catalog.setup("everything:way=right"), Tracing::On);
        QVERIFY(!run->failure);
        QCOMPARE(test::pixelsOf(run->painting),
                 test::PixelSet({{0, 0}, {2, 1}, {3, 1}, {0, 2}, {2, 2}, {0, 3}, {1, 3}, {2, 3}}));
        QCOMPARE(run->counts.reads, 13);
        QCOMPARE(run->recording.counters().at(0).value, 1);
        QCOMPARE(run->setup.pseudocode().size(), 2U);
        QCOMPARE(run->sentenceAt(1, {}), "17/6 1.5 2.25 (2, 3) B AB #d55e00 1, 2 2 thing(s)");
        QCOMPARE(run->recording.notes().at(0).toString(), "A note on 7.");
        QCOMPARE(Account::of(*run, {0, 0}).toString(), "Painted (0, 0).");
        QCOMPARE(Account::of(*run, {9, 9}).toString(), "Not painted.");
        for (const RecordedTable& table : run->recording.tables())
            QVERIFY(table.rowCount(1) == 1
                    && run->recording.cells(table.rows(1)[0]) == std::vector<Value>{2});
    }
};

FILLSCOPE_TEST_MAIN(Version1Test)
#include "version_1_test.moc"
