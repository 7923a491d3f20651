#include "app/examples/examples.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

/// An example run in its own panes.
struct Shown {
    explicit Shown(const QString& id) : scene(test::example(id))
    {
        for (const QString& spec : scene.panes)
            runs.push_back(test::run(scene, spec, Tracing::On));
    }

    std::int64_t pixels(int pane) const { return runs[pane]->painting.pixelCount(); }
    std::int64_t counter(int pane) const { return runs[pane]->recording.counters().front().value; }
    bool paints(int pane, Point pixel) const { return runs[pane]->painting.colorAt(pixel).has_value(); }
    int spans(int pane, int y) const { return static_cast<int>(runs[pane]->painting.row(y).size()); }
    bool agree() const
    {
        return std::ranges::all_of(runs,
                                   [this](const RunPtr& run) { return run->painting == runs[0]->painting; });
    }

    test::PixelSet only(int pane) const
    {
        test::PixelSet result = test::pixelsOf(runs[pane]->painting);
        for (const auto& pixel : test::pixelsOf(runs[1 - pane]->painting))
            result.erase(pixel);
        return result;
    }

    int mostActiveEdges(int pane, std::optional<int> row = {}) const
    {
        const Recording& recording = runs[pane]->recording;
        std::size_t most = 0;
        for (int step = 1; step <= recording.stepCount(); ++step) {
            if (!row || recording.visitAt(step).row == row)
                most = std::max(most, recording.activeEdges(step).size());
        }
        return static_cast<int>(most);
    }

    bool says(int pane, const QString& words) const
    {
        for (int step = 1; step < runs[pane]->endPosition(); ++step) {
            if (runs[pane]->sentenceAt(step, {}).contains(words))
                return true;
        }
        return false;
    }

    Scene scene;
    std::vector<RunPtr> runs;
};

test::PixelSet rowOf(int y, int first, int last)
{
    test::PixelSet pixels;
    for (int x = first; x <= last; ++x)
        pixels.emplace(x, y);
    return pixels;
}

} // namespace

/// Each example shows what its text claims.
class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void exercises()
    {
        const Shown one("exercise-1");
        QVERIFY(one.pixels(0) == 66 && one.pixels(1) == 77);
        const Shown two("exercise-2");
        QCOMPARE(two.pixels(0), 28);
        QCOMPARE(two.mostActiveEdges(0, 5), 4);
        QVERIFY(two.says(0, "row 5 moves into the AET: BC, CD"));
    }

    void convexShapes()
    {
        const Shown rectangle("rectangle");
        QVERIFY(rectangle.pixels(0) == 11 * 8 && rectangle.pixels(1) == 10 * 7);
        for (const auto& [x, y] : rectangle.only(0))
            QVERIFY(x == 12 || y == 10);

        const Shown triangle("triangle");
        for (int y = 1; y <= 12; ++y)
            QCOMPARE(triangle.spans(1, y), 1);
        QVERIFY(std::ranges::any_of(triangle.only(1), [&polygons = triangle.scene.polygons](auto p) {
            return locate(polygons, {p.first, p.second}).place == Place::NearEdge;
        }));

        const Shown heptagon("heptagon");
        QVERIFY(heptagon.agree() && heptagon.mostActiveEdges(0) == 2
                && heptagon.counter(1) > 10 * heptagon.counter(0));
    }

    void concaveShapes()
    {
        const Shown sideways("concave-sideways");
        QVERIFY(!isConvex(sideways.scene.polygons[0].rings[0])
                && sideways.says(0, "passes through row 6 from BC to CD, so only"));
        for (int y = 1; y <= 12; ++y)
            QCOMPARE(sideways.spans(0, y), 1);
        const Shown upwards("concave-upwards");
        QVERIFY(upwards.says(0, "CD and DE both have their ymin on row 5: a valley"));
        for (int y = 6; y <= 11; ++y)
            QCOMPARE(upwards.spans(0, y), 2);
    }

    void holesAndStars()
    {
        const Shown hole("hole");
        QVERIFY(!hole.paints(0, {8, 5}) && !hole.paints(1, {8, 5}) && hole.paints(0, {8, 10}));
        const Shown two("two-holes");
        for (int y = 5; y <= 7; ++y)
            QCOMPARE(two.spans(0, y), 3);
        QVERIFY(two.paints(1, {13, 2}) && !two.paints(1, {10, 7}) && !two.paints(1, {9, 7}));
        const Shown star("star");
        QVERIFY(!star.paints(0, {8, 7}) && star.paints(0, {24, 7}) && !star.paints(1, {8, 7})
                && !star.paints(1, {24, 7}));
    }

    void topRow()
    {
        const Shown shown("top-row");
        QCOMPARE(shown.spans(0, 11), 0);
        QVERIFY(shown.only(0).empty() && shown.only(1) == rowOf(11, 4, 11));
    }

    void vertexCountedTwice()
    {
        const Shown loses("vertex-loses-span");
        QVERIFY(loses.only(0) == rowOf(6, 2, 10) && loses.only(1).empty());
        const Shown gains("vertex-gains-span");
        QVERIFY(gains.only(1) == rowOf(8, 5, 10) && gains.only(0).empty());
    }

    void thinCorners()
    {
        const Shown shown("thin-corners");
        QVERIFY(!shown.paints(0, {22, 10}) && !shown.paints(0, {20, 3}) && shown.paints(1, {22, 10})
                && shown.paints(1, {20, 3}));
        QVERIFY(shown.only(0).empty());
    }

    void sharedEdgeAndPriority()
    {
        const Shown edge("shared-edge");
        QCOMPARE(edge.runs[0]->counts.writes, edge.pixels(0));
        const Account halfOpen = Account::of(*edge.runs[0], {7, 6});
        const Account closed = Account::of(*edge.runs[1], {7, 6});
        QVERIFY(halfOpen.color == edge.runs[0]->painting.colorAt({12, 6})
                && halfOpen.color != edge.scene.polygons[1].color);
        QVERIFY(closed.timesWritten == 2 && closed.color == edge.scene.polygons[1].color);

        const Shown priority("priority");
        QVERIFY(priority.agree() && priority.runs[0]->counts.writes > priority.pixels(0)
                && priority.runs[1]->counts.writes == priority.pixels(1));
    }

    void seedLessons()
    {
        const Shown leak("diagonal-leak");
        QVERIFY(!leak.paints(0, {0, 0}) && !seedPath(*leak.runs[1], {0, 0}).slips.empty());
        const Shown neck("neck");
        QVERIFY(neck.pixels(0) == 6 * 5 && neck.pixels(1) == 2 * 6 * 5);
        const Shown band("two-colours");
        QVERIFY(band.pixels(0) == 12 * 10 && band.pixels(1) == 12 * 4);
        const Shown orders("stack-queue-spans");
        QVERIFY(orders.agree() && orders.counter(0) > 5 * orders.counter(1)
                && orders.counter(1) > orders.counter(2));
    }

    void floatDrift()
    {
        const Shown shown("float-drift");
        const std::span<const ColorRun> exact = shown.runs[0]->painting.row(7);
        const std::span<const ColorRun> drifted = shown.runs[1]->painting.row(7);
        QVERIFY2(std::abs(exact[0].first - drifted[0].first) >= 2,
                 qPrintable(QString("%1 %2").arg(exact[0].first).arg(drifted[0].first)));
        const Verdict verdict = Verdict::of(shown.runs, {(exact[0].first + drifted[0].first) / 2, 7});
        VERIFY_CONTAINS(verdict.sentences.back().toString(), "float addition");
    }

    void sortingCost()
    {
        const Shown shown("sorting-cost");
        QCOMPARE(shown.scene.vertexCount(), 500);
        QVERIFY(shown.mostActiveEdges(0) < 100);
        QVERIFY2(shown.counter(1) > 10 * shown.counter(0),
                 qPrintable(QString("%1 %2").arg(shown.counter(1)).arg(shown.counter(0))));
    }
};

FILLSCOPE_TEST_MAIN(ExamplesTest)
#include "examples_test.moc"
