// Stepping through the lines of a plugin in Python or JavaScript.

#include "app/figure/text_table.h"
#include "libfill/comparison/account.h"
#include "libfill/run/stepping.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

/// With time enough that only the count of steps bounds a trace.
RunPtr traced(const QString& path, const Scene& scene = test::example("exercise-1"))
{
    return test::runFile(scene, path, Tracing::On, {.timeoutSeconds = 600});
}

QList<int> linesOf(const Run& run)
{
    QList<int> lines;
    for (int step = 1; step <= run.recording.stepCount(); ++step)
        lines << run.recording.step(step).line;
    return lines;
}

/// The header and then each row, with a star if it is marked.
QStringList tableAt(const Run& run, const QString& id, int position)
{
    QStringList lines;
    for (const RecordedTable* table : run.tablesAt(position)) {
        if (table->id.section('#', 0, 0) == id)
            lines = app::TextTable::of(run.recording, *table, position, {}, 100).lines();
    }
    std::ranges::transform(lines, lines.begin(), [](const QString& line) { return line.simplified(); });
    return lines;
}

} // namespace

class ProgramStepsTest : public QObject {
    Q_OBJECT

private slots:
    void eachStepIsALineWithWhatItDid_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("Python") << "lines.py" << QByteArray(R"(def put(canvas, x, color):
    canvas.set_pixel(x, 0, color)

def fill_polygon(canvas, polygon):
    total = 0
    for x in sorted([4, 3], key=lambda n: n):
        total += x
        put(canvas, x, polygon.color)

    canvas.fill_span(1, 0, total, polygon.color)
)");
        QTest::newRow("JavaScript") << "lines.js" << QByteArray(R"(function put(canvas, x, color) {
  canvas.setPixel(x, 0, color)
}
function fillPolygon(canvas, polygon) {
  let total = 0
  for (const x of [4, 3].sort((a, b) => a - b)) {
    total += x
    put(canvas, x, polygon.color)
  }
  canvas.fillSpan(1, 0, total, polygon.color)
})");
    }

    void eachStepIsALineWithWhatItDid()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        const RunPtr run = traced(test::scratchFile(name, source));
        QCOMPARE(linesOf(*run), QList<int>({5, 6, 7, 8, 2, 6, 7, 8, 2, 6, 10}));
        QCOMPARE(run->sentenceAt(3, {}), "After line 7, total = 3.");
        QCOMPARE(tableAt(*run, "variables", 3), QStringList({"Variable Value", "* total 3", "x 3"}));
        VERIFY_CONTAINS(run->sentenceAt(4, {}), "Line 8 calls put(…, 3, ");
        QCOMPARE(run->sentenceAt(5, {}), "Line 2 paints (3, 0).");
        QCOMPARE(run->recording.table("calls")->rowCount(5), 2);
        QCOMPARE(run->recording.table("calls")->rowCount(6), 1);
        QCOMPARE(run->recording.paintedAt(4), 0);
        QCOMPARE(run->recording.paintedAt(9), 2);

        const Account helped = Account::of(*run, {4, 0});
        QCOMPARE(helped.step, 9);
        VERIFY_CONTAINS(helped.toString(), "Line 2, called from line 8, paints it: “canvas.set");
        const Account missed = Account::of(*run, {8, 1});
        QCOMPARE(missed.step, 11);
        VERIFY_CONTAINS(missed.toString(), "(8, 1) was never written. The nearest painted pixel on its row "
                                           "is (7, 1). As for that one: Line 10 paints it");
        VERIFY_CONTAINS(missed.toString(), "After that line, total = 7.");
    }

    void everyPaintBelongsToALineThatPaints()
    {
        Dice dice(3);
        for (const char* name : {"aet_fill.py", "pixels_fill.py", "crossings_fill.js", "recursive_fill.py",
                                 "recursive_fill.js", "stack_fill.py", "stack_fill.js"}) {
            for (const Scene& scene :
                 {test::example("exercise-1"), test::wildScene(dice), test::wildScene(dice)}) {
                const RunPtr run = traced(test::programFixture(name), scene);
                QVERIFY(run->recording.paintingAt(run->recording.stepCount()) == run->painting);
                for (const auto& [x, y] : test::pixelsOf(run->painting)) {
                    const Account account = Account::of(*run, {x, y});
                    const QString code = run->program()->line(run->recording.step(account.step).line);
                    QVERIFY2(code.startsWith("canvas.set") || code.startsWith("canvas.fill"),
                             qPrintable(code));
                    VERIFY_CONTAINS(account.toString(), code);
                }
            }
        }
    }

    void listsOfRecordsAreTables()
    {
        // Exercise 1 on row 3: FA enters at x = 2, and BC has come from 7 by twice 3/2.
        const RunPtr python = traced(test::programFixture("aet_fill.py"));
        const int rowThree = Account::of(*python, {5, 3}).step;
        QCOMPARE(tableAt(*python, "aet", rowThree), QStringList({"ymax x step", "9 2 0", "5 10 3/2"}));
        QCOMPARE(tableAt(*python, "et", rowThree),
                 QStringList({"key ymax x step", "5 11 13 0", "7 11 7 3/2", "9 7 -5/2"}));

        const RunPtr script = traced(test::programFixture("crossings_fill.js"));
        QCOMPARE(tableAt(*script, "crossings", Account::of(*script, {5, 2}).step),
                 QStringList({"x rises", "4.5 false", "8.5 true"}));
        const RunPtr stack =
            traced(test::programFixture("stack_fill.py"), {.size = {9, 9}, .seed = Point{4, 4}});
        QCOMPARE(tableAt(*stack, "stack", Account::of(*stack, {4, 4}).step + 1),
                 QStringList({"[0] [1]", "* 5 4", "* 3 4", "* 4 5", "* 4 3"}));
    }

    void recursionShowsItsDepthAndCalls()
    {
        for (const char* name : {"recursive_fill.py", "recursive_fill.js"}) {
            const RunPtr run = traced(test::programFixture(name), {.size = {3, 2}, .seed = Point{1, 0}});
            // From (1, 0) it goes right, and then up.
            const QStringList calls = tableAt(*run, "calls", Account::of(*run, {2, 1}).step);
            QCOMPARE(calls.size(), 4);
            QVERIFY2(calls[1].endsWith("(…, 2, 1, …) 7") && calls[2].endsWith("(…, 2, 0, …) 5"),
                     qPrintable(calls.join('\n')));
        }
    }

    void hugeAndTangledValuesAreCutShort_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("Python") << "huge.py" << QByteArray(R"(
class Rude:
    def __repr__(self): raise SystemExit
    def __eq__(self, other): raise SystemExit
def fill_polygon(canvas, polygon):
    pairs = [(i, -i) for i in range(100000)]
    grid = [[0] * 1000 for _ in range(1000)]
    loop = []; loop += [loop, loop, loop]
    text, big, rude = "é" * 10**6, 10**9999, Rude()
    canvas.set_pixel(0, 0, polygon.color)
)");
        QTest::newRow("JavaScript") << "huge.js" << QByteArray(R"(
function fillPolygon(canvas, polygon) {
  const pairs = Array.from({ length: 100000 }, (_, i) => [i, -i]);
  const grid = Array.from({ length: 1000 }, () => new Uint8Array(1000));
  const loop = []; loop.push(loop, loop, loop);
  const text = "é".repeat(1e6), big = 10n ** 9999n, rude = { get x() { throw 1; } };
  canvas.setPixel(0, 0, polygon.color);
})");
    }

    void hugeAndTangledValuesAreCutShort()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        const RunPtr run = traced(test::scratchFile(name, source));
        QVERIFY(!run->failure);
        const int last = Account::of(*run, {0, 0}).step;
        QVERIFY(last > 0);
        const QStringList variables = tableAt(*run, "variables", last);
        QCOMPARE(variables.size(), 7);
        QVERIFY(std::ranges::all_of(variables, [](const QString& line) { return line.size() < 110; }));
        const QStringList pairs = tableAt(*run, "pairs", last);
        QCOMPARE(pairs.mid(32, 3), QStringList({"31 -31", "… +99960", "99992 -99992"}));
        QVERIFY(tableAt(*run, "grid", last).isEmpty());
    }

    void pastItsBoundItStepsByPaints()
    {
        for (const char* name : {"pixels_fill.py", "crossings_fill.js"}) {
            const RunPtr run =
                traced(test::programFixture(name),
                       {.size = {300, 200}, .polygons = {{{{{0, 0}, {300, 0}, {300, 200}, {0, 200}}}}}});
            const int steps = run->recording.stepCount();
            QVERIFY(steps > 60'000 && steps < 100'000 && !run->recording.isCut());
            VERIFY_CONTAINS(run->remarks().join(' '), "its later steps are just its paints");
            QCOMPARE(run->recording.paintedAt(steps - 1000), 59'000);
            QCOMPARE(Account::of(*run, {299, 199}).step, steps);
            QVERIFY(run->program()->line(run->recording.step(steps).line).startsWith("canvas.set"));
            QVERIFY(run->tablesAt(steps).empty());
        }
    }

    void itMayAddASentenceAndItsRow()
    {
        for (const auto& [name, source] :
             {std::pair{"says.py", "def fill_polygon(canvas, polygon):\n    canvas.set_row(4)\n    "
                                   "canvas.say('Row', 4, '%1')\n"},
              {"says.js", "function fillPolygon(canvas, polygon) {\n  canvas.setRow(4);\n  canvas.say('Row', "
                          "4, '%1');\n}"}}) {
            const RunPtr run = traced(test::scratchFile(name, source));
            QCOMPARE(linesOf(*run), QList<int>({2, 3}));
            QCOMPARE(run->sentenceAt(2, {}), "Row 4 %1");
            QCOMPARE(run->recording.visitAt(2).row, 4);
        }
    }

    void itMovesRowByRowBesideTheReference()
    {
        const RunPtr run = traced(test::programFixture("pixels_fill.py"));
        const RunPtr reference = test::run(*run->scene, "scanline-aet", Tracing::On);
        // Rows 2, 3 and 4 have 4, 8 and 10 pixels.
        QList<int> positions{0};
        for (const int painted : {4, 12, 22}) {
            positions << nextRowPosition(*run, positions.back());
            QCOMPARE(run->recording.paintedAt(positions.back()), painted);
            QCOMPARE(previousRowPosition(*run, positions.back()), positions[positions.size() - 2]);
            QCOMPARE(reference->recording.paintedAt(matchingPosition(*run, positions.back(), *reference)),
                     painted);
        }
    }

    void followingJavaScriptDoesNotChangeWhatItDoes()
    {
        const QString path = test::scratchFile("syntax.js", R"(#!/usr/bin/env node
class Walk extends Array {
  static make(n) {
    return new Walk(n)
  }
  constructor(n) {
    super();
    this.n = n
  }
  *[Symbol.iterator]() {
    for (var i = 0; i < this.n; i++) yield i
  }
}
function strict() {
  'use strict'
  return this === undefined ? 1 : 0
}
async function fillPolygon(canvas, polygon) {
  const out = []
  outer: for (const i of Walk.make(5))
    for (k in { 1: 0, 2: 0 })
      if (i === 1) continue outer
      else if (i === 4) break outer
      else out.push(i * k)
  let n = 3
  do out.push(n); while (--n)
  while (n++ < 2);
  switch (n) { case 3: out.push(7); default: { out.push(8) } }
  const pick = function (a, { b = 2 } = {}) {
    try { if (a) throw a; return"5", b }
    catch (e) { return e }
    finally { out.push(9) }
  }
  ;[pick(0), await pick(6), strict()].forEach((v) => {
    if (v) return void out.push(v)
    return
  })
  console.log(`${out}`)
})");
        const QString expected = "0,0,2,4,3,6,3,2,1,7,8,9,9,2,6,1\n";
        QCOMPARE(test::runFile(test::example("exercise-1"), path)->output, expected);
        const RunPtr run = traced(path);
        QCOMPARE(run->output, expected);
        QVERIFY(linesOf(*run).contains(31) && linesOf(*run).contains(8));
    }
};

FILLSCOPE_TEST_MAIN(ProgramStepsTest)
#include "program_steps_test.moc"
