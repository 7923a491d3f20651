#include "libfill/run/stepping.h"
#include "tests/support/rule_model.h"
#include "tests/support/support.h"

#include <deque>

using namespace fill;

namespace {

QStringList edgeTableOf(const QString& options)
{
    const RunPtr run = test::run(test::example("exercise-1"), "scanline-aet:" + options, Tracing::On);
    const RecordedTable& table = *run->recording.table("et");
    QStringList rows;
    for (const RecordedTable::Row& row : table.rows(table.fullestPosition())) {
        std::vector<Value> cells = run->recording.cells(row);
        cells.resize(table.columns.size());
        rows << Notation().write(List{cells});
    }
    return rows;
}

QStringList pseudocodeOf(const QString& spec)
{
    QStringList lines;
    for (const CodeLine& line : test::catalog().setup(spec).pseudocode())
        lines << line.text.translated();
    return lines;
}

using Spans = std::vector<std::array<int, 3>>;

Spans paintsOf(const Run& run)
{
    Spans spans;
    for (int step = 1; step <= run.recording.stepCount(); ++step) {
        for (const Paint& paint : run.recording.step(step).paints)
            spans.push_back({paint.y, paint.first, paint.last});
    }
    return spans;
}

/// The seed fills as the manual words them, on a scene of outlines alone.
class SeedModel {
public:
    SeedModel(const Scene& scene, const QString& neighbours, int connectivity) : m_scene(scene)
    {
        for (int i = 0; i < 8; i += 2) {
            const int sign = neighbours[i] == '+' ? 1 : -1;
            m_offsets.push_back(neighbours[i + 1] == 'x' ? Point{sign, 0} : Point{0, sign});
        }
        if (connectivity == 8)
            m_offsets.insert(m_offsets.end(), {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}});
    }

    Spans paints(const QString& order) &&
    {
        if (order == "stack")
            recurse(*m_scene.seed);
        else if (order == "span")
            runByRun();
        else
            loop(order == "queue");
        return m_paints;
    }

private:
    bool isOpen(Point p) const
    {
        return m_scene.bounds().contains(p) && m_start.colorAt(p) != m_scene.boundary
               && !m_painted.contains({p.x, p.y});
    }

    void paint(int y, int first, int last)
    {
        m_paints.push_back({y, first, last});
        for (int x = first; x <= last; ++x)
            m_painted.emplace(x, y);
    }

    void recurse(Point p)
    {
        if (!isOpen(p))
            return;
        paint(p.y, p.x, p.x);
        for (const Point offset : m_offsets)
            recurse(p + offset);
    }

    void loop(bool takesOldest)
    {
        for (std::deque<Point> waiting{*m_scene.seed}; !waiting.empty();) {
            const Point p = takesOldest ? waiting.front() : waiting.back();
            takesOldest ? waiting.pop_front() : waiting.pop_back();
            if (!isOpen(p))
                continue;
            paint(p.y, p.x, p.x);
            for (const Point offset : m_offsets)
                waiting.push_back(p + offset);
        }
    }

    void runByRun()
    {
        for (std::vector<Point> stack{*m_scene.seed}; !stack.empty();) {
            const Point p = stack.back();
            stack.pop_back();
            if (!isOpen(p))
                continue;
            Point left = p;
            Point right = p;
            while (isOpen(left - Point{1, 0}))
                --left.x;
            while (isOpen(right + Point{1, 0}))
                ++right.x;
            paint(p.y, left.x, right.x);
            for (const int y : {p.y + 1, p.y - 1}) {
                for (int x = left.x; x <= right.x; ++x) {
                    if (isOpen({x, y}) && (x == right.x || !isOpen({x + 1, y})))
                        stack.push_back({x, y});
                }
            }
        }
    }

    const Scene& m_scene;
    StartPicture m_start{m_scene, Kind::Seed};
    std::vector<Point> m_offsets;
    test::PixelSet m_painted;
    Spans m_paints;
};

} // namespace

class ConventionsTest : public QObject {
    Q_OBJECT

private slots:
    void everyConventionPaintsWhatItsRuleSays()
    {
        const QStringList specs = test::allSpecs(Kind::Polygon).filter("scanline-aet:");
        QCOMPARE(specs.size(), 12 * 5 * 2);
        Dice dice(1);
        for (const QString& spec : specs + specs + specs) {
            Scene scene = test::wildScene(dice);
            scene.size = scene.size.boundedTo({24, 24});
            const RunPtr run = test::run(scene, spec);
            const test::RuleModel model(run->setup);
            for (int y = 0; y < scene.size.height(); ++y) {
                for (int x = 0; x < scene.size.width(); ++x) {
                    std::optional<Color> expected;
                    for (const Polygon& polygon : scene.polygons)
                        expected = model.paints(polygon, {x, y}) ? polygon.color : expected;
                    QVERIFY2(run->painting.colorAt({x, y}) == expected, qPrintable(spec));
                }
            }
        }
    }

    void theSweepChangesTheTablesButNotThePixels()
    {
        // Two rings share a side, in opposite directions, inside a third.
        const Scene scene{.size = {12, 12},
                          .polygons = {{.rings = {{{0, 0}, {11, 0}, {11, 11}, {0, 11}},
                                                  {{2, 1}, {5, 1}, {5, 9}, {2, 9}},
                                                  {{5, 3}, {9, 3}, {9, 10}, {5, 10}},
                                                  {{5, 2}, {5, 8}}},
                                        .rule = FillRule::NonZero}}};
        for (const QString& spec :
             test::allSpecs(Kind::Polygon).filter(QRegularExpression("rows=(?!by-sweep).*ascending"))) {
            const RunPtr up = test::run(scene, spec, Tracing::On);
            const RunPtr down = test::run(scene, spec + "sweep=descending", Tracing::On);
            QVERIFY2(up->painting == down->painting, qPrintable(spec));
            QVERIFY(sweepDirection(up->recording) == 1 && sweepDirection(down->recording) == -1);
        }
    }

    /// Worked by hand from A(2,3) B(7,1) C(13,5) D(13,11) E(7,7) F(2,9).
    void theEdgeTableFollowsTheRows()
    {
        QCOMPARE(edgeTableOf("rows=shortened"),
                 QStringList({"1, AB, 2, 7, -5/2", "1, BC, 4, 7, 3/2", "3, FA, 9, 2, 0", "5, CD, 11, 13, 0",
                              "7, EF, 9, 7, -5/2", "7, DE, 11, 7, 3/2"}));
        QCOMPARE(edgeTableOf("rows=high").mid(0, 3),
                 QStringList({"2, AB, 3, 9/2, -5/2", "2, BC, 5, 17/2, 3/2", "4, FA, 9, 2, 0"}));
        QCOMPARE(edgeTableOf("rows=centres").mid(0, 2),
                 QStringList({"1, AB, 3, 23/4, -5/2", "1, BC, 5, 31/4, 3/2"}));
        QCOMPARE(edgeTableOf("sweep=descending").mid(0, 2),
                 QStringList({"11, CD, 5, 13, 0", "11, DE, 7, 13, 3/2"}));
        QCOMPARE(edgeTableOf("rows=low,sweep=descending").mid(0, 2),
                 QStringList({"10, DE, 7, 23/2, 3/2", "10, CD, 5, 13, 0"}));
        QCOMPARE(edgeTableOf("rows=shortened,sweep=descending").mid(4),
                 QStringList({"4, BC, 1, 23/2, 3/2", "2, AB, 1, 9/2, -5/2"}));
    }

    void thePseudocodeHasEachStepOnceAndTheRuleInIt()
    {
        for (const QString& spec : test::allSpecs(Kind::Polygon).filter("scanline-aet:")) {
            const QStringList lines = pseudocodeOf(spec);
            const Convention convention = *test::catalog().setup(spec).convention();
            for (const char* step : {"put each edge", "paint each span", "drop entries", "in each entry"})
                QVERIFY2(lines.filter(step).size() == 1, qPrintable(spec + step));
            QVERIFY2(lines.contains("paint each span: " + convention.endsFormula().translated()),
                     qPrintable(spec));
        }
        QVERIFY(pseudocodeOf("scanline-aet:rows=high").contains("y ← y + 1; drop entries with ymax < y"));
    }

    void theRecursionIsShownInTheChosenOrder()
    {
        const QString spec = "boundary-4:neighbours=-y-x+y+x";
        const QStringList lines = pseudocodeOf(spec);
        QCOMPARE(lines.front(), "fill(x, y):");
        QCOMPARE(lines.mid(4),
                 QStringList({"fill(x, y − 1)", "fill(x − 1, y)", "fill(x, y + 1)", "fill(x + 1, y)"}));
        const RunPtr run = test::run({.size = {3, 3}, .seed = Point{1, 1}}, spec, Tracing::On);
        QCOMPARE(run->recording.step(2).line, run->setup.pseudocode().at(4).id);
        QCOMPARE(run->recording.step(3).line, run->setup.pseudocode().at(5).id);
    }

    void seedFillsPaintInTheOrderThatTheManualGives()
    {
        const QStringList specs =
            test::allSpecs(Kind::Seed).filter(QRegularExpression("neighbours|span-seed"));
        QCOMPARE(specs.size(), 4 * 3 * 24 + 2);
        Dice dice(2);
        for (const QString& spec : specs + QStringList(40, "span-seed")) {
            Scene scene = test::wildScene(dice);
            scene.size = scene.size.boundedTo({16, 12});
            scene.seed = dice.pointIn(scene.bounds());
            const RunPtr run = test::run(scene, spec, Tracing::On);
            // A flood that starts on an outline follows it, which the model does not.
            if (run->start->colorAt(run->seed) == scene.boundary)
                continue;
            const QMap<QString, QString>& options = run->setup.options();
            SeedModel model(scene, options.value("neighbours", "+x-x+y-y"), spec.contains("-8:") ? 8 : 4);
            QVERIFY2(paintsOf(*run) == std::move(model).paints(options.value("order", "span")),
                     qPrintable(spec));
            QCOMPARE(run->recording.tables().front().rowCount(run->recording.stepCount()), 0);
        }
    }
};

FILLSCOPE_TEST_MAIN(ConventionsTest)
#include "conventions_test.moc"
