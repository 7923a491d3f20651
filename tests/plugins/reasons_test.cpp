#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "libfill/formats/scene_file.h"
#include "tests/plugins/claims/claim.h"
#include "tests/support/support.h"

#include <deque>

using namespace fill;
using test::Claim;
using test::Witness;

namespace {

/// Thirty go twice through every combination of options. For a longer search, set FILLSCOPE_SCENES.
int sceneCount()
{
    return std::max(qEnvironmentVariableIntValue("FILLSCOPE_SCENES"), 30);
}

/// One to four polygons, small enough to crowd each other. Some have one colour, and some leave the canvas.
Scene crowdedScene(Dice& dice, int number)
{
    Scene scene{.size = {dice.between(6, 14), number % 15 == 14 ? 1 : dice.between(5, 11)}};
    for (int index = 0; index <= number % 4; ++index) {
        Polygon& polygon = scene.polygons.emplace_back();
        polygon.color = Color::fromRgb(number % 7 == 6 ? 40 * (index % 2) : 40 * index, 10, 20);
        polygon.rule = dice.between(0, 2) == 0 ? FillRule::NonZero : FillRule::EvenOdd;
        polygon.rings.resize(dice.between(0, 3) == 0 ? 2 : 1);
        for (Ring& ring : polygon.rings) {
            for (int vertices = dice.between(2, 7); vertices > 0; --vertices) {
                ring.push_back(dice.pointIn({-2, -2, scene.size.width() + 1, scene.size.height() + 1}));
                if (ring.size() > 1 && dice.between(0, 5) == 0)
                    ring.back().y = ring[ring.size() - 2].y;
            }
        }
    }
    scene.renumber();
    return scene;
}

/// With specks of the fill colour and of others, on a picture of nearly one colour.
Scene seededScene(Dice& dice, int number)
{
    Scene scene = crowdedScene(dice, number / 2 * 4 + number % 2);
    scene.seed = dice.pointIn(scene.bounds());
    for (const Color color : {scene.fill, scene.fill, Color::fromRgb(200, 0, 0), Color::fromRgb(3, 3, 3)}) {
        const Point speck = dice.pointIn(scene.bounds());
        scene.drawing.push_back({color, {{speck.y, speck.x, speck.x}}});
    }
    if (number % 3 == 0) {
        scene.image = QImage(scene.size - QSize(2, 0), QImage::Format_ARGB32);
        scene.image.fill(qRgb(252, 252, 252));
    }
    if (number % 10 == 8)
        scene.seed = Point{-1, 0};
    if (number % 10 == 9)
        scene.drawing.push_back({number % 20 == 9 ? scene.fill : scene.boundary,
                                 {{scene.seed->y, scene.seed->x, scene.seed->x}}});
    return scene;
}

std::vector<Point> allPixels(const Scene& scene)
{
    std::vector<Point> pixels;
    for (int y = 0; y < scene.size.height(); ++y) {
        for (int x = 0; x < scene.size.width(); ++x)
            pixels.push_back({x, y});
    }
    return pixels;
}

Claim claimOf(const Witness& witness, const Sentence& sentence, Point pixel, std::optional<int> unlessSaid)
{
    const std::vector<Polygon>& polygons = witness.scene.polygons;
    const std::optional<int> index =
        polygons.size() == 1 ? 0 : (sentence.polygon ? sentence.polygon : unlessSaid);
    return {witness, sentence, pixel, index ? &polygons.at(*index) : nullptr};
}

QString explained(const Scene& scene, const QStringList& specs, Point pixel)
{
    std::vector<RunPtr> runs;
    for (const QString& spec : specs)
        runs.push_back(test::run(scene, spec, Tracing::On));
    return Verdict::of(runs, pixel).findingText() + " | " + Account::of(*runs.back(), pixel).toString();
}

} // namespace

class ReasonsTest : public QObject {
    Q_OBJECT

    void judge(const Claim& claim, const Witness* other = nullptr)
    {
        const QByteArray& kind = claim.sentence.text.source;
        bool isTrue = false;
        if (m_checks.contains(kind))
            isTrue = m_checks[kind](claim);
        else if (other && m_verdictChecks.contains(kind))
            isTrue = m_verdictChecks[kind](claim, *other);
        ++m_timesChecked[kind];
        if (!isTrue && !m_false.contains(kind)) {
            m_false[kind] =
                QString("%1 beside %2 at %3: %4\n%5")
                    .arg(claim.witness.run->setup.spec(), other ? other->run->setup.spec() : "nothing",
                         Notation().write(claim.pixel), claim.sentence.toString(),
                         encodeScene(claim.witness.scene));
        }
    }

    void judgeAccounts(const Witness& witness)
    {
        QVERIFY(!witness.run->failure);
        for (const Point pixel : allPixels(witness.scene)) {
            const Account account = Account::of(*witness.run, pixel);
            for (const Sentence& sentence : account.sentences)
                judge(claimOf(witness, sentence, pixel, {}));
            // The third of these is for the polygon that the second names.
            std::optional<int> onTop;
            for (const Sentence& sentence : account.aboutColor) {
                const Claim claim = claimOf(witness, sentence, pixel, onTop);
                judge(claim);
                if (sentence.text.source.endsWith("alone:"))
                    onTop = claim.integer(1) - 1;
            }
        }
    }

    void judgeVerdicts(const Witness& a, const Witness& b)
    {
        for (const Point pixel : allPixels(a.scene)) {
            const Verdict verdict = Verdict::of(std::array{a.run, b.run}, pixel);
            judge(claimOf(a, verdict.place, pixel, {}), &b);
            const Witness* named = &a;
            const Sentence* before = nullptr;
            for (const Sentence& sentence : verdict.sentences) {
                if (const Text* name =
                        sentence.arguments.empty() ? nullptr : sentence.arguments.front().as<Text>())
                    named = name->source == "A" ? &a : &b;
                const bool goesOn = before && before->text.source.endsWith(':');
                const Claim claim = claimOf(*named, sentence, pixel, goesOn ? before->polygon : std::nullopt);
                judge(claim, named == &a ? &b : &a);
                // The cause of a departure must lie in a polygon that the run gets wrong.
                if (before && before->text.source == "%1 departs from the shape here.") {
                    const test::Whereabouts where = test::whereabouts(*claim.polygon, pixel);
                    QVERIFY2(
                        where == (claim.isPainted() ? test::Whereabouts::Outside : test::Whereabouts::Inside),
                        qPrintable(sentence.toString()));
                }
                before = &sentence;
            }
        }
    }

    test::Checks m_checks = test::polygonFillChecks();
    test::VerdictChecks m_verdictChecks = test::verdictChecks();
    QMap<QByteArray, int> m_timesChecked;
    /// One example of each kind of sentence that was false, or has no check.
    QMap<QByteArray, QString> m_false;

private slots:
    void initTestCase() { m_checks.insert(test::seedFillChecks()); }
    void cleanup()
    {
        const QString examples = std::exchange(m_false, {}).values().join('\n');
        for (const QString& line : examples.split('\n', Qt::SkipEmptyParts))
            qWarning().noquote() << line;
        QVERIFY(examples.isEmpty());
    }

    void polygonFillsTellTheTruth()
    {
        Dice dice(1);
        for (int number = 0; number < sceneCount(); ++number) {
            const Scene scene = crowdedScene(dice, number);
            std::deque<Witness> witnesses;
            for (const QString& spec : test::someSpecs(Kind::Polygon, number))
                judgeAccounts(witnesses.emplace_back(test::run(scene, spec, Tracing::On)));
            for (const Witness& witness : witnesses)
                judgeVerdicts(witness, witnesses[dice.between(0, static_cast<int>(witnesses.size()) - 1)]);
            judgeVerdicts(witnesses.front(), Witness(test::run(scene, "misbehave", Tracing::On)));
        }
    }

    void driftIsToldTruly()
    {
        // Steps of a twelfth are not exact in a float, and some fall just short of a half.
        for (int width = 1; width < 12; ++width) {
            const Scene scene{.size = {14, 13}, .polygons = {{{{{1, 0}, {1 + width, 12}, {0, 12}}}}}};
            judgeVerdicts(Witness(test::run(scene, "scanline-naive", Tracing::On)),
                          Witness(test::run(scene, "scanline-aet:ends=rounded", Tracing::On)));
        }
    }

    void seedFillsTellTheTruth()
    {
        Dice dice(2);
        for (int number = 0; number < sceneCount(); ++number) {
            const Scene scene = seededScene(dice, number);
            for (const QString& spec : test::someSpecs(Kind::Seed, number))
                judgeAccounts(
                    Witness(test::run(scene, spec + (number % 4 == 3 ? "tolerance=4" : ""), Tracing::On)));
        }
    }

    void everyCheckWasUsed()
    {
        QByteArrayList unused = m_checks.keys() + m_verdictChecks.keys();
        unused.removeIf([this](const QByteArray& kind) { return m_timesChecked.contains(kind); });
        QVERIFY2(unused.isEmpty(), unused.join('\n').constData());
        qInfo() << std::reduce(m_timesChecked.begin(), m_timesChecked.end()) << "sentences of"
                << m_timesChecked.size() << "kinds";
    }

    void aSentenceAboutOneOfSeveralPolygonsSaysWhich()
    {
        const Scene scene{
            .size = {12, 8},
            .polygons = {{{{{0, 0}, {1, 0}, {1, 4}, {0, 4}}}}, {{{{5, 0}, {7, 0}, {7, 4}, {5, 4}}}}}};
        for (const QString spec : {"scanline-aet", "scanline-fast"}) {
            QCOMPARE(Account::of(*test::run(scene, spec, Tracing::On), {4, 2}).toString(),
                     "Polygon 1: On row 2 a span ends with BC at 1. (4, 2) lies beyond it, and no other span "
                     "covers it. "
                     "Polygon 2: On row 2 the first span starts with HE at 5, and (4, 2) lies before it.");
        }
        const RunPtr run = test::run(scene, "scanline-naive", Tracing::On);
        QVERIFY(run->sentenceAt(run->recording.stepCount(), {}).startsWith("Polygon 2: "));
        VERIFY_CONTAINS(Account::of(*run, {6, 4}).toString(), "Polygon 2: Row 4 is YMAX");
    }

    void anOutlineIsNotPutDownToRounding()
    {
        const QStringList specs{"scanline-naive", "scanline-naive:outline=on"};
        const QString thin =
            explained({.size = {12, 8}, .polygons = {{{{{0, 0}, {8, 0}, {0, 1}}}}}}, specs, {2, 1});
        QVERIFY2(thin.section('|', 0, 0).contains("outline of BC") && !thin.contains("round"),
                 qPrintable(thin));
        const QString top =
            explained({.size = {12, 8}, .polygons = {{{{{0, 0}, {8, 0}, {4, 3}}}}}}, specs, {1, 3});
        QVERIFY2(top.contains("Row 3 is YMAX") && !top.contains("nothing is painted"), qPrintable(top));
    }

    void aSlipIsMentionedJustWhereFourNeighboursCannotGo()
    {
        Dice dice(3);
        for (int number = 0; number < sceneCount(); ++number) {
            const Scene scene = seededScene(dice, number);
            const RunPtr four = test::run(scene, "flood-4");
            const RunPtr eight = test::run(scene, "flood-8", Tracing::On);
            for (const Point pixel : allPixels(scene))
                QCOMPARE(!Account::of(*eight, pixel).path.slips.empty(),
                         eight->painting.colorAt(pixel) && !four->painting.colorAt(pixel));
        }
    }
};

FILLSCOPE_TEST_MAIN(ReasonsTest)
#include "reasons_test.moc"
