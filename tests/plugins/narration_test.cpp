#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "libfill/run/stepping.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

QStringList rowsOf(const Run& run, const QString& tableId, int position)
{
    QStringList rows;
    const RecordedTable& table = *run.recording.table(tableId);
    for (const RecordedTable::Row& row : table.rows(position)) {
        std::vector<Value> cells = run.recording.cells(row);
        cells.resize(table.columns.size());
        rows << Notation().write(List{cells});
    }
    return rows;
}

int firstPaintOn(const Run& run, int y)
{
    return run.recording.writes(y, run.endPosition()).front().step;
}

std::vector<RunPtr> traced(const Scene& scene, const QStringList& specs)
{
    std::vector<RunPtr> runs;
    for (const QString& spec : specs)
        runs.push_back(test::run(scene, spec, Tracing::On));
    return runs;
}

QStringList someOfEach(int round)
{
    return test::someSpecs(Kind::Polygon, round) + test::someSpecs(Kind::Seed, round);
}

} // namespace

class NarrationTest : public QObject {
    Q_OBJECT

private slots:
    void exerciseOneHasTheTextbookTables()
    {
        const RunPtr run = test::run(test::example("exercise-1"), "scanline-aet", Tracing::On);
        QCOMPARE(rowsOf(*run, "et", 4),
                 QStringList({"1, AB, 3, 7, -5/2", "1, BC, 5, 7, 3/2", "3, FA, 9, 2, 0", "5, CD, 11, 13, 0",
                              "7, EF, 9, 7, -5/2", "7, DE, 11, 7, 3/2"}));
        QCOMPARE(rowsOf(*run, "aet", firstPaintOn(*run, 9)),
                 QStringList({"DE, 11, 10, 3/2", "CD, 11, 13, 0"}));
        QCOMPARE(rowsOf(*run, "aet", firstPaintOn(*run, 10)),
                 QStringList({"DE, 11, 23/2, 3/2", "CD, 11, 13, 0"}));
        QCOMPARE(Account::of(*run, {13, 10}).toString(), "Row 10 runs from DE at 23/2 to CD at 13. The right "
                                                         "end is excluded, so (13, 10) is not painted.");
    }

    void replayingGivesTheUntracedResult()
    {
        Dice dice(1);
        for (int i = 0; i < 40; ++i) {
            const Scene scene = test::wildScene(dice);
            for (const QString& spec : someOfEach(i)) {
                const RunPtr plain = test::run(scene, spec);
                const RunPtr run = test::run(scene, spec, Tracing::On);
                QVERIFY2(!run->failure && !run->recording.isCut(), qPrintable(spec));
                QVERIFY2(run->recording.paintingAt(run->recording.stepCount()) == plain->painting,
                         qPrintable(spec));
                QCOMPARE(run->counts.writes, plain->counts.writes);
                QCOMPARE(run->recording.paintedAt(run->recording.stepCount()), plain->painting.pixelCount());
            }
        }
    }

    void everyStepAndPixelHasItsSentence()
    {
        Dice dice(2);
        static const QRegularExpression placeholder("%[0-9n]");
        for (int i = 0; i < 15; ++i) {
            const Scene scene = test::wildScene(dice);
            for (const RunPtr& run : traced(scene, someOfEach(i))) {
                const std::vector<CodeLine> code = run->setup.pseudocode();
                for (int number = 1; number <= run->recording.stepCount(); ++number) {
                    const Step step = run->recording.step(number);
                    const QString text = step.sentence.toString();
                    QVERIFY2(text.endsWith('.') && !text.contains(placeholder), qPrintable(text));
                    QVERIFY2(
                        run->painting.pixelCount() == 0
                            || (step.line != 0 && std::ranges::count(code, step.line, &CodeLine::id) > 0),
                        qPrintable(text));
                }
                for (int n = 0; n < 20; ++n) {
                    Account account = Account::of(*run, dice.pointIn(scene.bounds()));
                    account.aboutColor.clear();
                    const QString text = account.toString();
                    QVERIFY2(!text.contains("never written") && !text.contains(placeholder),
                             qPrintable(run->setup.spec() + text));
                    QVERIFY2(!text.contains(account.color ? "not painted" : "so it is painted"),
                             qPrintable(text));
                }
            }
        }
    }

    void noBuiltInAlgorithmIsFoundInError()
    {
        Dice dice(3);
        for (int i = 0; i < 25; ++i) {
            const QStringList specs = test::someSpecs(Kind::Polygon, i);
            const Scene scene = test::wildScene(dice);
            const std::vector<RunPtr> runs = traced(scene, specs);
            for (int n = 0; n < 100; ++n) {
                const Verdict verdict = Verdict::of(runs, dice.pointIn(scene.bounds()), specs);
                QVERIFY2(verdict.finding != Verdict::Finding::Error, qPrintable(verdict.place.toString()));
            }
        }
    }

    void verdicts_data()
    {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QStringList>("specs");
        QTest::addColumn<QPoint>("pixel");
        QTest::addColumn<QString>("expected");
        const QStringList usual{"scanline-aet", "scanline-naive"};
        QTest::newRow("vertex") << "exercise-1" << usual << QPoint(7, 1) << "vertex convention";
        QTest::newRow("on edge") << "exercise-1" << usual << QPoint(13, 10) << "on-edge convention";
        QTest::newRow("near edge") << "exercise-1" << usual << QPoint(9, 2) << "near-edge convention";
        QTest::newRow("agreement") << "exercise-1" << usual << QPoint(6, 5) << "inside agreement";
        QTest::newRow("other rule") << "star" << usual << QPoint(24, 7) << "inside explained";
        QTest::newRow("box") << "exercise-1" << QStringList{"scanline-aet", "rectangle"} << QPoint(7, 11)
                             << "outside explained";
        QTest::newRow("error") << "exercise-1" << QStringList{"scanline-aet", "misbehave"} << QPoint(6, 5)
                               << "inside error";
        QTest::newRow("crash") << "exercise-1" << QStringList{"scanline-aet", "misbehave:fault=crash"}
                               << QPoint(6, 5) << "inside unfinished";
        QTest::newRow("seed") << "diagonal-leak" << QStringList{"boundary-4", "boundary-8"} << QPoint(0, 0)
                              << "outside seed-fill";
    }

    void verdicts()
    {
        QFETCH(QString, example);
        QFETCH(QStringList, specs);
        QFETCH(QPoint, pixel);
        // One of them crashes on purpose.
        std::vector<RunPtr> runs;
        for (const QString& spec : specs)
            runs.push_back(
                app::Runner().run(share(test::example(example)), test::catalog().setup(spec), Tracing::On));
        const Verdict verdict = Verdict::of(runs, {pixel.x(), pixel.y()});
        QTEST(placeId(verdict.location.place) + ' ' + verdict.findingId(), "expected");
    }

    void aFaultOnTheBoundaryIsNotPutDownToRounding()
    {
        const auto said = [](const QStringList& specs, Point pixel) {
            QStringList sentences;
            for (const Sentence& sentence :
                 Verdict::of(traced(test::example("exercise-1"), specs), pixel).sentences)
                sentences << sentence.toString();
            return sentences.join(' ');
        };
        const QString parity =
            said({"scanline-intersections", "scanline-intersections:vertex-rule=off"}, {9, 3});
        QVERIFY2(parity.contains("cause in B") && parity.contains("parity") && !parity.contains("round"),
                 qPrintable(parity));
        VERIFY_CONTAINS(said({"scanline-aet", "rectangle"}, {4, 2}), "bounding box");
        VERIFY_CONTAINS(said({"scanline-aet", "scanline-naive"}, {9, 2}), "round crossings");
    }

    void reasonsComeFromThePolygonThatMatters()
    {
        const Color red = Color::fromRgb(255, 0, 0);
        Scene scene{
            .size = {14, 10},
            .polygons = {{{{{1, 1}, {9, 1}, {9, 4}, {1, 4}}}}, {{{{1, 3}, {4, 3}, {4, 8}, {1, 8}}}, red}}};
        scene.renumber();
        VERIFY_CONTAINS(Account::of(*traced(scene, {"scanline-naive"})[0], {6, 4}).toString(),
                        "Row 4 is YMAX");

        // (9, 2) is on the lower polygon's edge, but well inside the top one, which winds round it twice.
        scene.polygons[1] = {{{{4, -5}, {13, -5}, {13, 9}, {4, 9}}, {{6, -3}, {11, -3}, {11, 7}, {6, 7}}},
                             red,
                             FillRule::NonZero};
        scene.renumber();
        const std::vector<RunPtr> runs = traced(scene, {"scanline-aet", "scanline-naive"});
        QCOMPARE(Verdict::of(runs, {9, 2}).findingId(), "explained");
        VERIFY_CONTAINS(Account::of(*runs[0], {9, 2}).toString(), "colour of polygon 2, #ff0000");
        VERIFY_CONTAINS(Account::of(*runs[1], {9, 2}).toString(),
                        "Polygon 2 is on top, but leaves the pixel out");
    }

    void aLeakIsTracedToWhereItSlipped()
    {
        const Scene scene = test::example("diagonal-leak");
        for (const RunPtr& run :
             traced(scene, {"boundary-8", "flood-8:order=queue", "span-fill:connectivity=8"})) {
            const SeedPath path = seedPath(*run, {0, 0});
            QVERIFY(path.points.front() == *scene.seed && path.points.back() == Point(0, 0));
            QVERIFY(!path.slips.empty());
            for (const Slip slip : path.slips)
                QVERIFY(run->start->colorAt(slip.oneSide()) == scene.boundary
                        && run->start->colorAt(slip.otherSide()) == scene.boundary);
        }
    }

    void aSilentPluginIsSteppedByPaintCalls()
    {
        const RunPtr run = test::run(test::example("exercise-1"), "misbehave", Tracing::On);
        QCOMPARE(run->recording.stepCount(), 5);
        QCOMPARE(run->counts.writesOutside, 1);
        QCOMPARE(Account::of(*run, {2, 1}).toString(),
                 "(2, 1) is painted. It was written 2 times, first in step 2 and last in step 4.");
        QCOMPARE(Account::of(*run, {9, 9}).toString(), "(9, 9) was never written.");
    }

    void aCutTraceStillHasTheWholeResult()
    {
        const RunPtr run = test::run(test::example("exercise-1"), "misbehave:fault=steps", Tracing::On);
        QCOMPARE(run->recording.stepCount(), 2'000'000);
        QVERIFY(run->recording.isCut());
        QVERIFY(run->painting.colorAt({5, 0}));
        VERIFY_CONTAINS(Account::of(*run, {5, 0}).toString(), "after the trace was cut");
    }

    void panesMoveTogether()
    {
        const std::vector<RunPtr> runs =
            traced(test::example("exercise-1"), {"scanline-aet", "scanline-naive", "scanline-intersections"});
        const Run& leader = *runs[0];
        QVERIFY(sweepAlike(leader.recording, runs[1]->recording));
        QVERIFY(!sweepAlike(leader.recording, runs[2]->recording));
        for (int position = 1; position < leader.endPosition(); ++position) {
            if (const std::optional<int> row = leader.recording.visitAt(position).row; row && *row < 11)
                QCOMPARE(runs[1]->recording.visitAt(matchingPosition(leader, position, *runs[1])).row, row);
            const int matching = matchingPosition(leader, position, *runs[2]);
            QVERIFY(runs[2]->recording.paintedAt(matching) >= leader.recording.paintedAt(position));
            QVERIFY(matching == 0
                    || runs[2]->recording.paintedAt(matching - 1) < leader.recording.paintedAt(position));
        }

        // The table, then rows 1 to 11, then the result.
        int moves = 0;
        for (int position = 0; position < leader.endPosition(); ++moves) {
            const int next = nextRowPosition(leader, position);
            QCOMPARE(previousRowPosition(leader, next), position);
            position = next;
        }
        QCOMPARE(moves, 13);
    }
};

FILLSCOPE_TEST_MAIN(NarrationTest)
#include "narration_test.moc"
