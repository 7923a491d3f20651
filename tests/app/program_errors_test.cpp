// What a student is told when a plugin in Python or JavaScript goes wrong.

#include "tests/support/support.h"

using namespace fill;

namespace {

/// It paints one pixel on line 2, and then does this on line 3.
QByteArray afterOnePixel(const QString& name, const QByteArray& statement)
{
    if (name.endsWith(".py"))
        return "def fill_polygon(canvas, polygon):\n    canvas.set_pixel(1, 1, polygon.color)\n    "
               + statement + '\n';
    return "function fillPolygon(canvas, polygon) {\n  canvas.setPixel(1, 1, polygon.color);\n  " + statement
           + "\n}\n";
}

} // namespace

class ProgramErrorsTest : public QObject {
    Q_OBJECT

private slots:
    void anErrorInTheFillGivesItsLineAndKeepsThePixels_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("statement");
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("says");
        const auto row = [](const char* name, const char* statement, const char* id, const char* says) {
            QTest::addRow("%s: %s", name, statement) << name << QByteArray(statement) << id << says;
        };
        row("a.py", "1 // 0", "exception", "ZeroDivisionError: ");
        row("a.py", "import statistics; statistics.mean([])", "exception", "StatisticsError: mean requires");
        row("a.py", "canvas.fill_span(0, 1, 2)", "exception", "fill_span() missing 1 required");
        row("a.py", "assert False", "exception", "AssertionError");
        row("a.py", "canvas.set_pixel(2.5, 0, polygon.color)", "exception",
            "A coordinate is 2.5, which lies between two pixels. Round it");
        row("a.py", "canvas.get_pixel(-0.5, 0)", "exception", "A coordinate is -0.5,");
        row("a.py", "canvas.fill_span(0, 0, float('nan'), polygon.color)", "exception",
            "A coordinate is nan, but it must be a whole number.");
        row("a.py", "canvas.get_pixel('3', 0)", "exception", "A coordinate is '3', but");
        row("a.py", "canvas.set_pixel(0, 0, 'red')", "exception", "'red' is not a colour");
        row("a.py", "canvas.set_pixel(0, 0, (0.5, 0, 0))", "exception", "(0.5, 0, 0) is not a colour");
        row("a.py", "canvas.option('x')", "exception", "no option “x”");
        row("a.py", "int(input('x? '))", "exception", "input() waits for the keyboard");
        row("a.py", "import sys; sys.stdin.readline()", "exception", "sys.stdin waits for the keyboard");
        row("a.py", "import sys; sys.exit()", "exited", "tried to end its process");
        row("a.py", "(lambda f: f(f))(lambda f: f(f))", "stack-overflow",
            "RecursionError: the calls went too deep");
        row("a.py", "while True: pass", "timeout", "The plugin was stopped after 2 s");
        row("a.py", "while True: print('again')", "timeout", "The plugin was stopped after 2 s");
        row("a.py", "while True: canvas.set_pixel(1, 1, polygon.color)", "timeout",
            "The plugin was stopped after 2 s");
        row("a.js", "polygon.sides.length;", "exception", "TypeError: Cannot read properties of undefined");
        row("a.js", "canvas.setPixel(2.5, 0, polygon.color);", "exception",
            "A coordinate is 2.5, which lies between two pixels. Round it");
        row("a.js", "canvas.fillSpan(0, 0, 0 / 0, polygon.color);", "exception",
            "A coordinate is NaN, but it must be a whole number.");
        row("a.js", "canvas.getPixel('3', 0);", "exception", "A coordinate is '3', but");
        row("a.js", "canvas.setPixel(0, 0);", "exception", "undefined is not a colour");
        row("a.js", "prompt('x?');", "exception", "prompt() waits for the keyboard");
        row("a.js", "require('fs').readFileSync(0);", "exception", "waits for the keyboard");
        row("a.js", "document.getElementById('c');", "exception", "document needs a window");
        row("a.js", "process.exit(0);", "exited", "tried to end its process");
        row("a.js", "const f = () => f() + 1; f();", "stack-overflow", "RangeError: the calls went too deep");
        row("a.js", "for (;;) {}", "timeout", "The plugin was stopped after 2 s");
        row("a.js", "for (;;) console.log('again');", "timeout", "The plugin was stopped after 2 s");
        row("a.js", "for (;;) canvas.setPixel(1, 1, polygon.color);", "timeout",
            "The plugin was stopped after 2 s");
    }

    void anErrorInTheFillGivesItsLineAndKeepsThePixels()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, statement);
        QFETCH(QString, id);
        QFETCH(QString, says);
        const QString path = test::scratchFile(name, afterOnePixel(name, statement));
        for (const Tracing tracing : {Tracing::Off, Tracing::On}) {
            const RunPtr run = test::runFile(test::example("exercise-1"), path, tracing,
                                             {.timeoutSeconds = id == "timeout" ? 2.0 : 30.0});
            const QString report = run->failureReport().join('\n');
            QCOMPARE(run->painting.pixelCount(), 1);
            QCOMPARE(run->failure->id(), id);
            QVERIFY2(report.startsWith(name + ", line 3: "), qPrintable(report));
            VERIFY_CONTAINS(report, says);
            QVERIFY2(!report.contains("runner") && !report.contains("gdb"), qPrintable(report));
        }
    }

    void everyFailureExitsWithThree()
    {
        for (const auto& [statement, pixels] :
             {std::pair{"1 // 0", 1}, {"while True: pass", 1}, {"1 +", 0}}) {
            const test::Output output = test::fillscope(
                {"fill", "exercise-1", "-a", test::scratchFile("f.py", afterOnePixel("f.py", statement)),
                 "--format", "json", "--timeout", "2"});
            QCOMPARE(output.status, 3);
            QCOMPARE(output.json()["pixels"], pixels);
            QCOMPARE(output.json()["failedAt"], (QJsonObject{{"file", "f.py"}, {"line", 3}}));
            VERIFY_CONTAINS(output.err, "f: f.py, line 3: ");
        }
    }

    void anErrorInLoadingGivesAPlainMessage_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("says");
        const auto row = [](const char* name, const char* source, int line, const char* says) {
            QTest::addRow("%s: %s", name, QByteArray(source).simplified().constData())
                << name << QByteArray(source) << line << says;
        };
        row("b.py", "\ndef fill_polygon(canvas, polygon)\n    pass\n", 2, "SyntaxError: ");
        row("b.py", "\xef\xbb\xbf# ação\r\n\r\ndef fill_polygon(canvas, polygon):\r\npass\r\n", 4,
            "IndentationError: ");
        row("b.py", "# a\xe7\xe3o\rx = y\r", 2, "NameError: name 'y'");
        row("b.py", "def fill_poligon(canvas, polygon):\n    pass\n", 0,
            "Write “def fill_polygon(canvas, polygon)” or “def fill_seed(canvas, x, y, fill, boundary)”, "
            "spelt just so. It has only: fill_poligon.");
        row("b.py", "", 0, "b.py has no function for Fillscope to call");
        row("b.py", "\n\ndef fill_polygon(points):\n    pass\n", 3,
            "Write: def fill_polygon(canvas, polygon)");
        row("b.py", "def fill_polygon(polygon, canvas):\n    pass\n", 1,
            "Write: def fill_polygon(canvas, polygon)");
        row("b.py", "def fill_seed(canvas, x, y):\n    pass\n", 1,
            "Write: def fill_seed(canvas, x, y, fill, boundary)");
        row("b.py", "def fill_seed(*a): pass\ndef fill_polygon(*a): pass\n", 0, "One file is one algorithm");
        row("b.py", "FILLSCOPE = {'options': {'n': 3}}\ndef fill_seed(*a): pass\n", 0,
            "FILLSCOPE cannot hold n: 3.");
        row("b.py", "n = input()\n", 1, "input() waits for the keyboard");
        row("b.js", "function fillPolygon(canvas, polygon) {\n  let x = ;\n}\n", 2,
            "SyntaxError: Unexpected token ';'");
        row("b.js", "\xef\xbb\xbf// ação\r\nfunction fillPolygon(canvas, polygon) {\r\n", 3,
            "SyntaxError: Unexpected end of input");
        row("b.js",
            "import fs from 'fs';\n\nexport function fillPolygon(canvas, polygon) {\n  let x = ;\n}\n", 4,
            "SyntaxError: Unexpected token ';'");
        row("b.js", "function fill_polygon(canvas, polygon) {}\n", 0,
            "“function fillPolygon(canvas, polygon)” or “function fillSeed(canvas, x, y, fill, boundary)”, "
            "spelt just so. It has only: fill_polygon.");
        row("b.js", "\nfunction fillPolygon(points) {}\n", 2, "Write: function fillPolygon(canvas, polygon)");
        row("b.js", "\nconst c = window.innerWidth;\n", 2, "window needs a window");
        row("b.js", "require('p5');\n", 1, "Cannot find module 'p5'. Put that module beside your file");
    }

    void anErrorInLoadingGivesAPlainMessage()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        QFETCH(int, line);
        QFETCH(QString, says);
        const RunPtr run = test::runFile(test::example("exercise-1"), test::scratchFile(name, source));
        QVERIFY(run->failure);
        VERIFY_CONTAINS(run->failure->message(), says);
        QCOMPARE(run->failure->sourceLine(), line);
    }

    void aWindowOpenedAtImportIsRefusedButItsLibraryMayBeImported_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<QByteArray>("stub");
        QTest::addColumn<QByteArray>("statement");
        QTest::newRow("tkinter") << "tkinter" << QByteArray("class Tk:\n    pass\n")
                                 << QByteArray("from tkinter import *\nroot = Tk()");
        QTest::newRow("pygame") << "pygame/display" << QByteArray("def set_mode(size): pass\n")
                                << QByteArray("import pygame.display\npygame.display.set_mode((8, 6))");
        QTest::newRow("matplotlib") << "matplotlib/pyplot" << QByteArray("def show(): pass\n")
                                    << QByteArray("from matplotlib.pyplot import show\nshow()");
    }

    void aWindowOpenedAtImportIsRefusedButItsLibraryMayBeImported()
    {
        QFETCH(QString, module);
        QFETCH(QByteArray, stub);
        QFETCH(QByteArray, statement);
        test::scratchFile("windows/" + module + ".py", stub);
        if (module.contains('/'))
            test::scratchFile("windows/" + module.section('/', 0, 0) + "/__init__.py", {});
        const Scene scene = test::example("exercise-1");
        const QByteArray fill = afterOnePixel("c.py", "pass");
        const RunPtr opens = test::runFile(scene, test::scratchFile("windows/c.py", statement + '\n' + fill));
        VERIFY_CONTAINS(opens->failure->message(), "c.py, line 2: " + module.replace('/', '.'));
        VERIFY_CONTAINS(opens->failure->message(), "needs a window");
        QVERIFY(!test::runFile(scene,
                               test::scratchFile("windows/c.py", statement.split('\n').front() + '\n' + fill))
                     ->failure);
    }

    void theTracebackHasTheStudentsFilesAlone()
    {
        test::scratchFile("deep/slopes.py", "def inverse(dx, dy):\n    return dx / dy\n");
        const QString path =
            test::scratchFile("deep/d.py", "import slopes\ndef table(polygon):\n    return slopes.inverse(1, "
                                           "0)\ndef fill_polygon(canvas, polygon):\n    table(polygon)\n");
        const RunPtr run = test::runFile(test::example("exercise-1"), path, Tracing::On);
        QCOMPARE(run->failureReport(),
                 QStringList({"slopes.py, line 2: ZeroDivisionError: division by zero",
                              "  called from d.py, line 3", "    return slopes.inverse(1, 0)",
                              "  called from d.py, line 5", "    table(polygon)"}));
        QCOMPARE(run->failure->sourceLine(), 3);
        QCOMPARE(run->recording.step(run->recording.stepCount()).line, 3);
    }

    void recursionGoesTensOfThousandsDeepAndThenIsAMessage()
    {
        for (const char* name : {"recursive_fill.py", "recursive_fill.js"}) {
            app::Runner runner({.timeoutSeconds = 60});
            const Setup setup(runner.describe(test::programFixture(name)));
            const RunPtr large =
                runner.run(share({.size = {512, 512}, .seed = Point{0, 0}}), setup, Tracing::Off);
            QCOMPARE(large->failure->cause, Failure::Cause::StackOverflow);
            QVERIFY(large->painting.pixelCount() > 20'000 && large->failureReport().size() <= 16);
            QCOMPARE(large->counts.writes, large->painting.pixelCount());
            for (const Tracing tracing : {Tracing::Off, Tracing::On}) {
                const RunPtr classroom =
                    runner.run(share({.size = {128, 128}, .seed = Point{0, 0}}), setup, tracing);
                QVERIFY(!classroom->failure);
                QCOMPARE(classroom->painting.pixelCount(), 128 * 128);
            }
        }
    }

    void theMemoryLimitHoldsForTheInterpreter()
    {
        for (const auto& [name, statement] :
             {std::pair{"m.py", "kept = []\n    while True: kept.append([0] * 1000)"},
              {"m.js", "const kept = []; for (;;) kept.push(new Array(1000).fill(0));"}}) {
            const RunPtr run = test::runFile(test::example("exercise-1"),
                                             test::scratchFile(name, afterOnePixel(name, statement)),
                                             Tracing::Off, {.timeoutSeconds = 60, .memoryMiB = 400});
            QCOMPARE(run->failure->id(), "out-of-memory");
            QCOMPARE(run->painting.pixelCount(), 1);
        }
    }

    void onWindowsNoProgramStartsAProcess()
    {
        const QString path = test::scratchFile(
            "e.py", afterOnePixel("e.py", "import subprocess, sys; "
                                          "subprocess.run([sys.executable, '-c', 'print(6 * 7)'])"));
        const RunPtr run = test::runFile(test::example("exercise-1"), path);
        QCOMPARE(run->painting.pixelCount(), 1);
        QCOMPARE(run->output.contains("42"), !test::isWindows);
    }

    void theInterpreterDiesWithItsRun()
    {
        const QString path = test::scratchFile(
            "e.py", afterOnePixel("e.py", "import os; print(os.getpid())\n    while True: pass"));
        const RunPtr run =
            test::runFile(test::example("exercise-1"), path, Tracing::Off, {.timeoutSeconds = 5});
        QVERIFY(run->output.toInt() > 0);
        QTRY_VERIFY(!test::isRunning(run->output.toInt()));
    }
};

FILLSCOPE_TEST_MAIN(ProgramErrorsTest)
#include "program_errors_test.moc"
