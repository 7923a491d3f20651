// What plugins in Python and JavaScript may call, and what they paint.

#include "tests/support/programs.h"

using namespace fill;

class ProgramsTest : public QObject {
    Q_OBJECT

private slots:
    void aProgramPaintsAndCountsAsTheLibraryDoes_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("like");
        for (const auto& [file, like] : {std::pair{"aet_fill.py", "scanline-aet"},
                                         {"pixels_fill.py", "scanline-aet"},
                                         {"crossings_fill.js", "scanline-aet"},
                                         {"recursive_fill.py", "boundary-4"},
                                         {"recursive_fill.js", "boundary-4"},
                                         {"stack_fill.py", "flood-4"},
                                         {"stack_fill.js", "flood-4"}})
            QTest::newRow(file) << file << like;
    }

    void aProgramPaintsAndCountsAsTheLibraryDoes()
    {
        QFETCH(QString, file);
        QFETCH(QString, like);
        app::Runner runner;
        const Setup setup(runner.describe(test::programFixture(file)));
        Dice dice(5);
        std::int64_t painted = 0;
        for (int i = 0; i < 40; ++i) {
            Scene scene = test::wildScene(dice);
            for (Polygon& polygon : scene.polygons)
                polygon.rule = FillRule::EvenOdd;
            const RunPtr expected = test::run(scene, like);
            const RunPtr actual = runner.run(share(scene), setup, i % 4 == 0 ? Tracing::On : Tracing::Off);
            QCOMPARE(test::failureOf(*actual), "");
            QVERIFY(actual->painting == expected->painting);
            QCOMPARE(actual->counts.writes, expected->counts.writes);
            painted += actual->painting.pixelCount();
        }
        QVERIFY(painted > 200);
    }

    void theCanvasClipsCountsAndReadsWhatWasPainted_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("printed");
        QTest::newRow("Python") << "canvas.py" << QByteArray(R"(
def fill_polygon(canvas, polygon):
    canvas.fill_span(2.0, -3, 20, (1, 2, 3, 128))
    canvas.set_pixel(-1, 0, polygon.color)
    print(canvas.get_pixel(0, 2), canvas.get_pixel(0, 3), canvas.get_pixel(-1, 2), canvas.get_pixel(0, 14))
    canvas.set_pixel(5, True, [255, 0, 0])
    canvas.fill_span(3, 5, 4, polygon.color)
    print(canvas.get_pixel(5.0, 1), canvas.width, canvas.height, canvas.contains(15, 13), canvas.contains(16, 0))
    print(polygon.rule, polygon.color, tuple(polygon.vertices[1]), polygon.edges[-1][1].x, len(polygon.rings))
)")
                                << "(1, 2, 3, 128) (255, 255, 255) None None\n(255, 0, 0) 16 14 True "
                                   "False\neven-odd (42, 122, 185) (7, 1) 2 1\n";
        QTest::newRow("JavaScript") << "canvas.js" << QByteArray(R"(
const fillPolygon = (canvas, polygon) => {
  canvas.fillSpan(2.0, -3, 20, '#01020380');
  canvas.setPixel(-1, -0, polygon.color);
  console.log(canvas.getPixel(0, 2), canvas.getPixel(0, 3), canvas.getPixel(-1, 2), canvas.getPixel(0, 14));
  const { setPixel } = canvas;
  setPixel(5, 1n, 'rgb(255, 0, 0)');
  canvas.fillSpan(3, 5, 4, polygon.color);
  console.log(canvas.getPixel(5, 1), canvas.width, canvas.height, canvas.contains(15, 13), canvas.contains(16, 0));
  console.log(polygon.rule, polygon.color, polygon.vertices[1], polygon.edges[5][1][0], polygon.rings.length);
};)") << "#01020380 #ffffff null null\n#ff0000 16 14 true false\neven-odd #2a7ab9 { x: 7, y: 1 } 2 1\n";
    }

    void theCanvasClipsCountsAndReadsWhatWasPainted()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        const RunPtr run = test::runSource(name, source);
        QCOMPARE(test::failureOf(*run), "");
        QTEST(run->output, "printed");
        QCOMPARE(run->painting.colorAt({15, 2}), Color::fromRgb(1, 2, 3, 128));
        QCOMPARE(run->counts.writes, 17);
        QCOMPARE(run->counts.writesOutside, 9);
        QCOMPARE(run->counts.reads, 3);
        QCOMPARE(run->counts.readsOutside, 2);
    }

    void numPysNumbersAreCoordinates()
    {
        // The first on PATH may be a version manager's, which lacks the system's packages.
        const QString systems = test::isWindows ? "python" : "/usr/bin/python3";
        if (test::execute(systems, {"-c", "import numpy"}).status != 0)
            QSKIP("NumPy is not installed.");
        const auto python = test::withVariable("FILLSCOPE_PYTHON", systems);
        const RunPtr run = test::runSource("with_numpy.py", R"(
import numpy as np
def fill_polygon(canvas, polygon):
    points = np.array(polygon.vertices)
    canvas.fill_span(points[1, 1], np.float32(2), np.floor(points[1, 0] + 0.5), np.array([9, 9, 9], np.uint8))
    assert canvas.get_pixel(np.int8(2), np.float64(1)) == (9, 9, 9)
    canvas.set_pixel(np.float64(2.5), 0, polygon.color)
)",
                                           Tracing::On);
        QCOMPARE(run->painting.pixelCount(), 6);
        VERIFY_CONTAINS(test::failureOf(*run), "line 7: A coordinate is 2.5,");
    }

    void whatItPrintsCannotDisturbTheProtocol_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("Python") << "noisy.py" << QByteArray(R"(
import os, sys
print("ação \udc80", end="")
def fill_polygon(canvas, polygon):
    os.write(1, b'{"type":"done"}\n\xff\xfe\x00~fillscope-')
    sys.stdout.buffer.write(bytes(range(256)))
    for x in range(5):
        print("x" * 1_000_000)
        canvas.set_pixel(x, 0, polygon.color)
    sys.stdout.close()
)");
        QTest::newRow("JavaScript") << "noisy.js" << QByteArray(R"(
process.stdout.write("ação");
function fillPolygon(canvas, polygon) {
  require("fs").writeSync(1, Buffer.from('{"type":"done"}\n\xff\xfe\x00~fillscope-', "latin1"));
  for (let x = 0; x < 5; x++) {
    console.error("x".repeat(1e6));
    canvas.setPixel(x, 0, polygon.color);
  }
})");
    }

    void whatItPrintsCannotDisturbTheProtocol()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        const RunPtr run = test::runSource(name, source);
        QCOMPARE(test::failureOf(*run), "");
        QCOMPARE(run->painting.pixelCount(), 5);
        QVERIFY(run->output.startsWith("ação") && run->output.size() < 70'000);
    }

    void modulesBesideItAreImportedAndEachRunStartsAfresh_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::addColumn<QString>("helperName");
        QTest::addColumn<QByteArray>("helper");
        const QByteArray body = "function fillPolygon(canvas, polygon) {\n  canvas.setPixel(seen.push(0), "
                                "mine.push(0), polygon.color);\n}\nconst mine = [];\n";
        QTest::newRow("Python") << "py/main.py"
                                << QByteArray("from canvas import seen\nmine = []\ndef fill_polygon(canvas, "
                                              "polygon):\n    seen.append(0); mine.append(0)\n"
                                              "    canvas.set_pixel(len(seen), len(mine), polygon.color)\nif "
                                              "__name__ == '__main__':\n    input()\n")
                                << "py/canvas.py" << QByteArray("seen = []\n");
        QTest::newRow("require") << "cjs/main.js"
                                 << "const { seen } = require('./canvas');\n" + body << "cjs/canvas.js"
                                 << QByteArray("exports.seen = [];");
        QTest::newRow("import") << "esm/main.js"
                                << "import { seen } from './canvas.js';\nimport fs from 'fs';\nexport " + body
                                << "esm/canvas.js" << QByteArray("export const seen = [];");
        QTest::newRow("import of CommonJS") << "mixed/main.mjs"
                                            << "import { seen } from './canvas.cjs';\n" + body
                                            << "mixed/canvas.cjs" << QByteArray("exports.seen = [];");
    }

    void modulesBesideItAreImportedAndEachRunStartsAfresh()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        QFETCH(QString, helperName);
        QFETCH(QByteArray, helper);
        const QString helperPath = test::scratchFile(helperName, helper);
        app::Runner runner;
        const PluginPtr plugin = runner.describe(test::scratchFile(name, source));
        QVERIFY(plugin->parts.contains(helperPath));
        for (const Tracing tracing : {Tracing::Off, Tracing::On, Tracing::Off}) {
            const RunPtr run = runner.run(share(test::example("exercise-1")), Setup(plugin), tracing);
            QCOMPARE(test::failureOf(*run), "");
            QCOMPARE(test::pixelsOf(run->painting), (test::PixelSet{{1, 1}}));
        }
        QCOMPARE(QFileInfo(helperPath).dir().entryList(QDir::AllEntries | QDir::NoDotAndDotDot).size(), 2);
    }

    void itMayDeclareOptionsAndTheNonZeroRule_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("source");
        QTest::newRow("Python") << "declares.py" << QByteArray(R"(
FILLSCOPE = {"name": "Mine", "nonzero": True, "options": {"side": ["left", "right"], "row": range(2, 9), "wide": False}}
def fill_polygon(canvas, polygon):
    x = 5 if canvas.option("side") == "right" else 0
    canvas.fill_span(canvas.option("row"), x, x + (canvas.option("wide") is True), polygon.color)
)");
        QTest::newRow("JavaScript") << "declares.js" << QByteArray(R"(
const FILLSCOPE = { name: "Mine", nonzero: true, options: { side: ["left", "right"], row: { min: 2, max: 8 }, wide: false } };
function fillPolygon(canvas, polygon) {
  const x = canvas.option("side") === "right" ? 5 : 0;
  canvas.fillSpan(canvas.option("row"), x, x + (canvas.option("wide") === true), polygon.color);
})");
    }

    void itMayDeclareOptionsAndTheNonZeroRule()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, source);
        const RunPtr plain = test::runSource(name, source);
        QCOMPARE(plain->setup.description().name.source, "Mine");
        QCOMPARE(plain->setup.description().rules, Rules::Both);
        QCOMPARE(test::pixelsOf(plain->painting), (test::PixelSet{{0, 2}}));
        const RunPtr set =
            test::runFile(*plain->scene, test::scratchPath(name) + ":side=right,row=8,wide=on");
        QCOMPARE(test::pixelsOf(set->painting), (test::PixelSet{{5, 8}, {6, 8}}));
        QCOMPARE(test::runSource("plain.py", test::onePixelInPython)->setup.description().rules,
                 Rules::EvenOddOnly);
    }
};

FILLSCOPE_TEST_MAIN(ProgramsTest)
#include "programs_test.moc"
