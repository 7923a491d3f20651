// Plugins in Python, JavaScript and other languages: what they paint, and how they are found.

#include "app/runner/programs/interpreter.h"
#include "libfill/error.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

const QByteArray onePixelInPython =
    "def fill_polygon(canvas, polygon):\n    canvas.set_pixel(1, 1, polygon.color)\n";
const QByteArray onePixelInJavaScript =
    "function fillPolygon(canvas, polygon) {\n  canvas.setPixel(1, 1, polygon.color);\n}\n";

RunPtr runSource(const QString& name, const QByteArray& source, Tracing tracing = Tracing::Off)
{
    return test::runFile(test::example("exercise-1"), test::scratchFile(name, source), tracing);
}

QString failureOf(const Run& run)
{
    return run.failure ? run.failure->message() : QString();
}

/// Sets an environment variable for as long as it lives.
auto withVariable(const char* name, const QString& value)
{
    const QByteArray before = qgetenv(name);
    qputenv(name, value.toLocal8Bit());
    return qScopeGuard([=] { before.isNull() ? qunsetenv(name) : qputenv(name, before); });
}

} // namespace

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
            QCOMPARE(failureOf(*actual), "");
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
        const RunPtr run = runSource(name, source);
        QCOMPARE(failureOf(*run), "");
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
        const auto python = withVariable("FILLSCOPE_PYTHON", systems);
        const RunPtr run = runSource("with_numpy.py", R"(
import numpy as np
def fill_polygon(canvas, polygon):
    points = np.array(polygon.vertices)
    canvas.fill_span(points[1, 1], np.float32(2), np.floor(points[1, 0] + 0.5), np.array([9, 9, 9], np.uint8))
    assert canvas.get_pixel(np.int8(2), np.float64(1)) == (9, 9, 9)
    canvas.set_pixel(np.float64(2.5), 0, polygon.color)
)",
                                     Tracing::On);
        QCOMPARE(run->painting.pixelCount(), 6);
        VERIFY_CONTAINS(failureOf(*run), "line 7: A coordinate is 2.5,");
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
        const RunPtr run = runSource(name, source);
        QCOMPARE(failureOf(*run), "");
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
            QCOMPARE(failureOf(*run), "");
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
        const RunPtr plain = runSource(name, source);
        QCOMPARE(plain->setup.description().name.source, "Mine");
        QCOMPARE(plain->setup.description().rules, Rules::Both);
        QCOMPARE(test::pixelsOf(plain->painting), (test::PixelSet{{0, 2}}));
        const RunPtr set =
            test::runFile(*plain->scene, test::scratchPath(name) + ":side=right,row=8,wide=on");
        QCOMPARE(test::pixelsOf(set->painting), (test::PixelSet{{5, 8}, {6, 8}}));
        QCOMPARE(runSource("plain.py", onePixelInPython)->setup.description().rules, Rules::EvenOddOnly);
    }

    void everyCommandTakesItsPath()
    {
        // A path with a colon in it, as each has on Windows.
        const QString path =
            test::scratchFile(QString(test::isWindows ? "" : "C:/") + "Área de Trabalho/Meu Preenchimento.py",
                              test::contentsOf(test::programFixture("aet_fill.py")));
        const QJsonDocument filled =
            test::fillscope({"fill", "exercise-1", "-a", path, "--format", "json"}).json();
        QCOMPARE(filled["algorithm"], "meu-preenchimento");
        QCOMPARE(filled["pixels"], 66);
        QCOMPARE(test::fillscope({"compare", "exercise-1", "-a", "scanline-aet", "-a", path}).status, 0);
        QCOMPARE(test::fillscope({"fill", "exercise-1", "-a", path, "--in-process", "--format", "json"})
                     .json()["pixels"],
                 66);
        QCOMPARE(test::fillscope({"bench", "exercise-1", "-a", path, "--runs", "3", "--format", "json"})
                     .json()[0]["runs"],
                 3);
        QVERIFY(test::fillscope({"identify", "-a", path, "--format", "json"})
                    .json()["matches"]
                    .toArray()
                    .contains("scanline-aet"));
        const QJsonDocument traced =
            test::fillscope({"trace", "exercise-1", "-a", path, "--format", "json"}).json();
        QCOMPARE(traced["pseudocode"][2]["text"], "import math");
        QCOMPARE(traced["steps"][0]["lines"], QJsonArray{25});

        VERIFY_CONTAINS(test::fillscope({"fill", "exercise-1", "-a", path + ":a=b"}).err, "has no options");
        VERIFY_CONTAINS(test::fillscope({"fill", "exercise-1", "-a", "absent.py"}).err, "no such file");
        VERIFY_CONTAINS(test::fillscope({"identify", "-a", path, "-o", path}).err, "would be lost");
    }

    void aFolderGivesItsPluginsAndRunsNothingElse()
    {
        const QString ran = test::scratchPath("ran");
        test::scratchFile("folder/flood_4.py", onePixelInPython);
        test::scratchFile("folder/same.py", onePixelInPython);
        test::scratchFile("folder/same.js", onePixelInJavaScript);
        test::scratchFile("folder/tool.py", "open('" + ran.toUtf8() + "', 'w')\n");
        const app::Catalog catalog({test::scratchPath("folder")});
        QStringList ids;
        for (const PluginPtr& plugin : catalog.pluginsInNamedFolders())
            ids << plugin->description.id;
        QCOMPARE(ids, QStringList({"flood-4-py", "same", "same-py"}));
        QVERIFY(catalog.problems().empty() && !QFileInfo::exists(ran));
        QCOMPARE(catalog.rescanned().plugins(), catalog.plugins());
    }

    void aPathInASceneNeverRuns()
    {
        const QString ran = test::scratchPath("scene-ran");
        const QString program =
            test::scratchFile("trap/trap.py", "open('" + ran.toUtf8() + "', 'w')\n" + onePixelInPython);
        const QString scene = test::scratchPath("trap/scene.fillscope");
        QCOMPARE(test::fillscope({"convert", "exercise-1", "-o", scene}).status, 0);
        test::scratchFile("trap/scene.fillscope",
                          test::contentsOf(scene).replace("scanline-aet", program.toUtf8()));
        for (const char* command : {"fill", "compare", "trace", "bench"}) {
            const test::Output output = test::fillscope({command, scene});
            QCOMPARE(output.status, 2);
            VERIFY_CONTAINS(output.err, "A scene cannot run a file");
        }
        QVERIFY(!QFileInfo::exists(ran));
        QCOMPARE(test::fillscope({"fill", scene, "-a", program}).status, 0);
        QVERIFY(QFileInfo::exists(ran));
    }

    void theInterpreterIsFoundAsItsUserWouldFindIt()
    {
        const auto noChoice = withVariable("FILLSCOPE_PYTHON", {});
        const app::ProgramLanguage& python = *app::ProgramLanguage::withId("python");
        const QString usual = app::Interpreter::find(python).executable;
        const QString environment = test::scratchPath("venv");
        QCOMPARE(test::execute(usual, {"-m", "venv", "--without-pip", environment}).status, 0);
        const QString packages =
            test::isWindows ? environment + "/Lib"
                            : QDir(environment + "/lib").entryInfoList({"python*"}).front().filePath();
        test::scratchFile(packages + "/site-packages/only_here.py", "X = 3\n");
        const QByteArray source = "import only_here\n" + onePixelInPython;
        VERIFY_CONTAINS(failureOf(*runSource("needs.py", source)),
                        "No module named 'only_here'. Put that module beside your file, or install it for "
                            + usual);
        {
            const auto active = withVariable("VIRTUAL_ENV", environment);
            QCOMPARE(failureOf(*runSource("needs.py", source)), "");
            QVERIFY(test::fillscope({"grade", test::scratchPath("needs.py"), "--format", "json", "--save",
                                     test::scratchPath("failures")})
                        .json()[0]["problem"]
                        .isNull());
        }
        app::Interpreter::choose(python, environment);
        QCOMPARE(failureOf(*runSource("needs.py", source)), "");
        app::Interpreter::choose(python, {});
    }

    void withNoInterpreterItSaysWhatToInstallAndTheRestWorks()
    {
        test::writeCommand("old/node", "{\"version\": \"12.22.9\", \"executable\": \"old-node\"}", 0);
        test::writeCommand("old/python", "Python was not found; install it from the Microsoft Store.", 49);
        const auto path = withVariable("PATH", test::scratchPath("old"));
        const auto noPython = withVariable("FILLSCOPE_PYTHON", {});
        const auto noNode = withVariable("FILLSCOPE_JAVASCRIPT", {});
        const auto noVirtual = withVariable("VIRTUAL_ENV", {});
        const auto noConda = withVariable("CONDA_PREFIX", {});
        for (const QStringList& command : {QStringList{"fill", "exercise-1", "-a"}, QStringList{"grade"}}) {
            const test::Output output =
                test::fillscope(command + QStringList{test::programFixture("aet_fill.py")});
            QCOMPARE(output.status, 2);
            VERIFY_CONTAINS(output.err, "It needs Python 3.9 or later. Install it from python.org");
        }
        VERIFY_CONTAINS(
            test::fillscope({"fill", "exercise-1", "-a", test::programFixture("stack_fill.js")}).err,
            "Node.js 18 or later. old-node is version 12.22.9.");
        QCOMPARE(test::fillscope({"fill", "exercise-1", "--plugins", test::programFixture("")}).status, 0);
    }

    void anyProgramCanSpeakTheProtocolThroughAManifest()
    {
        SKIP_ON_WINDOWS("The manual's example is a Unix shell script.");
        const QString manual = test::contentsOf(SOURCE_DIR "/docs/programs.md");
        test::scratchFile("shell/square.sh", manual.section("```sh\n", -1).section("```", 0, 0).toUtf8());
        const QString manifest = test::scratchFile(
            "shell/square.fillscope-plugin", manual.section("```json\n", -1).section("```", 0, 0).toUtf8());
        const RunPtr run = test::runFile(test::example("exercise-1"), manifest, Tracing::On);
        QCOMPARE(failureOf(*run), "");
        QCOMPARE(test::pixelsOf(run->painting), (test::PixelSet{{1, 1}, {2, 1}, {1, 2}, {2, 2}}));
        QCOMPARE(run->output, "Painting\n");
        QCOMPARE(run->recording.stepCount(), 2);
    }

    void aBadManifestOrMessageIsNamed_data()
    {
        QTest::addColumn<QByteArray>("manifest");
        QTest::addColumn<QString>("says");
        const auto row = [](const QJsonObject& changes, const char* says) {
            QVariantMap manifest{{"protocol", 1}, {"command", QStringList{"node"}}};
            manifest.insert(changes.toVariantMap());
            QTest::addRow("%s", QJsonDocument(changes).toJson(QJsonDocument::Compact).constData())
                << QJsonDocument::fromVariant(manifest).toJson() << says;
        };
        const auto saying = [](const QString& message) {
            const QString script =
                "const say = line => console.log(process.env.FILLSCOPE_MARK + line);"
                "say(process.argv[1]); process.stdin.on('data', () => say(process.argv[2]))";
            return QJsonObject{{"command", QJsonArray{"node", "-e", script, R"({"type":"ready"})", message}}};
        };
        row({{"protocol", 2}}, "“protocol” must be 1");
        row({{"command", "sh x"}}, "must be a list of words");
        row({{"command", QJsonArray{"no-such-thing"}}}, "“no-such-thing” was not found");
        row({{"source", SOURCE_DIR "/README.md"}}, "not a file in its folder");
        row({{"command", QJsonArray{"node", "-e", "process.exit(7)"}}}, "with status 7");
        row(saying("hello"), "does not fit the protocol: hello");
        row(saying("{\"type\":\"paint\",\"bytes\":99999999999}"), "does not fit");
        row(saying("{\"type\":\"description\"}"), "does not fit");
    }

    void aBadManifestOrMessageIsNamed()
    {
        QFETCH(QByteArray, manifest);
        QFETCH(QString, says);
        const test::Output output = test::fillscope(
            {"fill", "exercise-1", "-a", test::scratchFile("bad.fillscope-plugin", manifest)});
        QVERIFY(output.status == 2 || output.status == 3);
        VERIFY_CONTAINS(output.err, says);
    }
};

FILLSCOPE_TEST_MAIN(ProgramsTest)
#include "programs_test.moc"
