// The grader finds a student's rule, and then the mistake on top of it.

#include "app/grading/reports.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

const QString rounded = "first: Math.round, last: Math.round, steps: true, ";
const QString truncated = "first: Math.trunc, last: Math.trunc, ";

app::Grade grade(const QString& fixture, const QString& habits, app::GradingOptions options)
{
    QByteArray source = test::contentsOf(test::programFixture(fixture));
    source.replace("HABITS = {}", "HABITS = {" + habits.toUtf8() + '}');
    options.timeoutSeconds = 20;
    return app::Grader(test::catalog(), options)
        .grade({"someone", test::scratchFile("mine/" + fixture, source)});
}

app::Grade gradeScanline(const QString& habits, const QString& like = "scanline-aet")
{
    return grade("student_scanline.js", habits, {.like = like, .boundaryWeight = 20});
}

QString mistakesOf(const app::Grade& grade)
{
    QStringList ids;
    for (const app::Mistake& mistake : grade.mistakes)
        ids << mistake.id;
    ids.sort();
    return ids.join(' ');
}

} // namespace

class DiagnosisTest : public QObject {
    Q_OBJECT

private slots:
    void anotherRuleIsNamedAndKeepsMostPoints_data()
    {
        QTest::addColumn<QString>("says");
        const auto row = [](const QString& habits, const char* says) {
            QTest::newRow(qPrintable(habits)) << says;
        };
        row(rounded, "round(left) … round(right), and an edge is active on ymin ≤ y < ymax. It works in "
                     "floating point (double).");
        row(rounded + "real: Math.fround", "round(left) … round(right), and an edge is active on ymin ≤ y < "
                                           "ymax. It works in floating point (float).");
        row(truncated, "⌊left⌋ … int(right), and");
        row("first: Math.round, last: Math.floor, rows: 'high'",
            "round(left) … ⌊right⌋, and an edge is active on ymin < y ≤ ymax.");
        row("first: Math.floor, last: Math.ceil, rows: 'shortened'",
            "⌊left⌋ … ⌈right⌉, and an edge is active on ymin ≤ y ≤ ymax, shortened.");
        row("slips: ['swaps']", "⌈left⌉ … ⌈right⌉ − 1, and an edge is active on ymin ≤ y < ymax. A span "
                                "whose ends come out reversed");
        row(rounded + "slips: ['outline']", "do not end where any usual rounding");
    }

    void anotherRuleIsNamedAndKeepsMostPoints()
    {
        QFETCH(QString, says);
        const app::Grade result = gradeScanline(QTest::currentDataTag());
        const QString feedback = app::Reports::feedback(result).join('\n');
        QCOMPARE(mistakesOf(result), "other-convention");
        QVERIFY2(result.score >= 80 && result.score < 100, qPrintable(feedback));
        VERIFY_CONTAINS(feedback, says);
        VERIFY_CONTAINS(feedback, "The rule asked for: A span paints ⌈left⌉ … ⌈right⌉ − 1, and an edge is "
                                  "active on ymin ≤ y < ymax.");
    }

    void anyConventionCanBeAskedFor()
    {
        const QString habits = "first: Math.floor, last: Math.floor, rows: 'high'";
        QCOMPARE(gradeScanline(habits, "scanline-aet:ends=truncated,rows=high").score, 100);
        QCOMPARE(mistakesOf(gradeScanline(rounded, "scanline-aet:ends=rounded")), "float-drift");
        QCOMPARE(mistakesOf(gradeScanline({}, "scanline-aet:ends=centres,rows=centres")), "other-convention");
        // Without a weight, the boundary decides every scene.
        QVERIFY(grade("student_scanline.js", rounded, {.like = "scanline-aet"}).score < 10);
    }

    void aMistakeIsNamedWhateverTheRule_data()
    {
        QTest::addColumn<QString>("habits");
        QTest::addColumn<QString>("mistakes");
        const std::vector<std::pair<QString, QString>> slips{
            {"'one-ring'", "first-ring-only"},
            {"'array-of-buckets'", "bucket-off-canvas"},
            {"'guarded-buckets'", "bucket-off-canvas"},
            {"'clamps'", "span-clamped"},
            {"'starts-late', 'keeps-list'", "first-bucket-skipped"},
            {"'starts-late'", "first-bucket-skipped"},
            {"'ends-early'", "rows-missed"},
            {"'walks'", "span-from-length"},
            {"'rounds-width'", "span-from-length"},
            {"'as-text'", "crossings-not-sorted"},
            {"'unsorted', 'swaps'", "crossings-not-sorted"},
            {"'by-top'", "crossings-not-sorted"},
            {"'keeps-list', 'sorts-on-arrival'", "aet-not-resorted"},
            {"'steps-first'", "x-stepped-early"},
            {"'stops'", "stops-when-aet-empty"},
            {"'open-ring', 'needs-pairs'", "closing-edge-missing"},
            {"'one-ring', 'guarded-buckets'", "bucket-off-canvas first-ring-only"},
            {"'one-ring', 'as-text', 'guarded-buckets'",
             "bucket-off-canvas crossings-not-sorted first-ring-only"},
            {"'red'", ""},
        };
        const QStringList rules{rounded, truncated, "last: Math.floor, rows: 'high', "};
        const bool triesAll = qEnvironmentVariableIsSet("FILLSCOPE_ALL_RULES");
        for (std::size_t i = 0; i < slips.size(); ++i) {
            for (const QString& rule : triesAll ? rules + QStringList{QString()}
                                                : QStringList{rules[static_cast<qsizetype>(i % 3)]}) {
                const QString habits = rule + "slips: [" + slips[i].first + ']';
                QTest::newRow(qPrintable(habits)) << habits << slips[i].second;
            }
        }
        QTest::newRow("always crashes") << "first: null"
                                        << "";
        QTest::newRow("outline alone") << "last: () => -1, slips: ['outline']"
                                       << "";
        QTest::newRow("drift") << "steps: true"
                               << "float-drift";
        QTest::newRow("both ends") << rounded + "rows: 'closed', slips: ['needs-pairs']"
                                   << "vertex-counted-twice";
    }

    void aMistakeIsNamedWhateverTheRule()
    {
        QFETCH(QString, habits);
        const app::Grade result = gradeScanline(habits);
        QVERIFY(result.score < 100);
        QTEST(mistakesOf(result), "mistakes");
    }

    void aSeedFillOfTheWrongSortIsNamed_data()
    {
        QTest::addColumn<QString>("like");
        QTest::addColumn<QString>("mistakes");
        const auto row = [](const char* habits, const char* like, const char* mistakes) {
            QTest::newRow(habits) << like << mistakes;
        };
        row("region: 'white'", "boundary-4", "replaces-background");
        row("region: 'outline'", "flood-4", "wrong-family");
        row("corners: true", "boundary-4", "wrong-connectivity wrong-family");
        row("onlyAway: true", "", "never-turns-back");
        row("start: (x, y) => [y, x]", "flood-4", "seed-ignored");
        row("start: (x, y, canvas) => [canvas.width >> 1, canvas.height >> 1]", "", "seed-ignored");
    }

    void aSeedFillOfTheWrongSortIsNamed()
    {
        QFETCH(QString, like);
        QTEST(mistakesOf(grade("student_seeds.js", QTest::currentDataTag(), {.like = like})), "mistakes");
    }

    void whatTheCourseNeverTaughtCanBeLeftOut()
    {
        const QString habits = "slips: ['one-ring', 'array-of-buckets']";
        const app::Grade result = grade("student_scanline.js", habits,
                                        {.like = "scanline-aet", .skippedGroups = {"holes", "clipping"}});
        QCOMPARE(result.score, 100);
        QCOMPARE(result.groups.size(), 8U);
        QCOMPARE(mistakesOf(grade("student_scanline.js", habits, {.skippedGroups = {"holes"}})),
                 "bucket-off-canvas");
        VERIFY_CONTAINS(
            test::fillscope({"grade", test::programFixture("aet_fill.py"), "--skip", "holes,hole"}).err,
            "There is no group “hole”");
    }
};

FILLSCOPE_TEST_MAIN(DiagnosisTest)
#include "diagnosis_test.moc"
