// How plugins in Python, JavaScript and other languages are found, and what they are run with.

#include "app/runner/programs/interpreter.h"
#include "tests/support/programs.h"

using namespace fill;

class ProgramFindingTest : public QObject {
    Q_OBJECT

private slots:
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
        test::scratchFile("folder/flood_4.py", test::onePixelInPython);
        test::scratchFile("folder/same.py", test::onePixelInPython);
        test::scratchFile("folder/same.js", test::onePixelInJavaScript);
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
            test::scratchFile("trap/trap.py", "open('" + ran.toUtf8() + "', 'w')\n" + test::onePixelInPython);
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
        const auto noChoice = test::withVariable("FILLSCOPE_PYTHON", {});
        const app::ProgramLanguage& python = *app::ProgramLanguage::withId("python");
        const QString usual = app::Interpreter::find(python).executable;
        const QString environment = test::scratchPath("venv");
        QCOMPARE(test::execute(usual, {"-m", "venv", "--without-pip", environment}).status, 0);
        const QString packages =
            test::isWindows ? environment + "/Lib"
                            : QDir(environment + "/lib").entryInfoList({"python*"}).front().filePath();
        test::scratchFile(packages + "/site-packages/only_here.py", "X = 3\n");
        const QByteArray source = "import only_here\n" + test::onePixelInPython;
        VERIFY_CONTAINS(test::failureOf(*test::runSource("needs.py", source)),
                        "No module named 'only_here'. Put that module beside your file, or install it for "
                            + usual);
        {
            const auto active = test::withVariable("VIRTUAL_ENV", environment);
            QCOMPARE(test::failureOf(*test::runSource("needs.py", source)), "");
            QVERIFY(test::fillscope({"grade", test::scratchPath("needs.py"), "--format", "json", "--save",
                                     test::scratchPath("failures")})
                        .json()[0]["problem"]
                        .isNull());
        }
        app::Interpreter::choose(python, environment);
        QCOMPARE(test::failureOf(*test::runSource("needs.py", source)), "");
        app::Interpreter::choose(python, {});
    }

    void withNoInterpreterItSaysWhatToInstallAndTheRestWorks()
    {
        test::writeCommand("old/node", "{\"version\": \"12.22.9\", \"executable\": \"old-node\"}", 0);
        test::writeCommand("old/python", "Python was not found; install it from the Microsoft Store.", 49);
        const auto path = test::withVariable("PATH", test::scratchPath("old"));
        const auto noPython = test::withVariable("FILLSCOPE_PYTHON", {});
        const auto noNode = test::withVariable("FILLSCOPE_JAVASCRIPT", {});
        const auto noVirtual = test::withVariable("VIRTUAL_ENV", {});
        const auto noConda = test::withVariable("CONDA_PREFIX", {});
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
        QCOMPARE(test::failureOf(*run), "");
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

FILLSCOPE_TEST_MAIN(ProgramFindingTest)
#include "program_finding_test.moc"
