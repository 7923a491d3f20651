// Grading plugins in Python, JavaScript and Java, and starting them from their templates.

#include "app/runner/installation.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

QJsonArray grades(const QStringList& arguments)
{
    return test::fillscope(QStringList{"grade", "--timeout", "10", "--format", "json", "--save",
                                       test::scratchPath("failures")}
                           + arguments)
        .json()
        .array();
}

QString copyFixture(const QString& fixture, const QString& name)
{
    return test::scratchFile(name, test::contentsOf(test::programFixture(fixture)));
}

/// Replaces what is inside the template's class.
void writeJava(const QString& file, const QByteArray& members)
{
    test::scratchFile(file,
                      "public class " + QFileInfo(file).baseName().toUtf8() + " {\n" + members + "\n}\n");
}

} // namespace

class ProgramGradingTest : public QObject {
    Q_OBJECT

private slots:
    void aCorrectFillGetsFullMarksAndRecursionOverflows_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("like");
        QTest::addColumn<int>("score");
        QTest::addColumn<QStringList>("mistakes");
        for (const auto& [file, like] : {std::pair{"aet_fill.py", "scanline-aet"},
                                         {"crossings_fill.js", "scanline-aet"},
                                         {"stack_fill.py", "flood-4"},
                                         {"stack_fill.js", "flood-4"}})
            QTest::newRow(file) << file << like << 100 << QStringList();
        // One of six groups fails.
        for (const char* file : {"recursive_fill.py", "recursive_fill.js"})
            QTest::newRow(file) << file << "boundary-4" << 83 << QStringList{"recursion-overflow"};
    }

    void aCorrectFillGetsFullMarksAndRecursionOverflows()
    {
        QFETCH(QString, file);
        QFETCH(QString, like);
        const QJsonValue grade = grades({test::programFixture(file), "--like", like}).at(0);
        QTEST(grade["score"].toInt(), "score");
        QTEST(grade["mistakes"].toVariant().toStringList(), "mistakes");
    }

    void aClassInMixedLanguagesHasOneRowForEach()
    {
        copyFixture("aet_fill.py", "class/ana/entrega/scanline_aet.py");
        test::scratchFile("class/ana/entrega/demo.py", "import scanline_aet\ninput()\n");
        test::scratchFile("class/ana/.venv/pyvenv.cfg", {});
        copyFixture("pixels_fill.py", "class/ana/.venv/other.py");
        copyFixture("crossings_fill.js", "class/bruno.js");
        copyFixture("pixels_fill.py", "class/carla/old_code.py");
        test::scratchFile("class/carla/main.py", "import old_code\ndef fill_polygon(canvas, polygon):\n    "
                                                 "old_code.fill_polygon(canvas, polygon)\n");
        test::scratchFile("class/davi.py", "def fill_polygon(canvas, polygon)\n");
        test::scratchFile("class/eva.js", "function fillPolygon(c, p) { require('./bruno.js'); }\n");
        test::scratchFile("class/fabio.py", "def preencher(canvas, polygon):\n    pass\n");
        test::scratchFile("class/gil.py", test::contentsOf(test::programFixture("pixels_fill.py"))
                                              .replace("zip(xs[::2], xs[1::2])", "zip(xs[:1], xs[-1:])"));
        QFile::copy(app::installation::pluginFolder() + "/scanline-aet" + test::librarySuffix,
                    test::scratchPath("class/hugo/fill") + test::librarySuffix);

        QMap<QString, QJsonValue> rows;
        for (const auto& grade : grades({test::scratchPath("class")}))
            rows.insert(grade.toObject().value("submission").toString(), grade);
        QCOMPARE(rows.keys(), QStringList({"ana", "bruno.js", "carla", "davi.py", "eva.js", "fabio.py",
                                           "gil.py", "hugo"}));
        const auto field = [&rows](const char* name, const char* key) {
            return rows.value(name).toObject().value(key);
        };
        for (const char* correct : {"ana", "bruno.js", "carla", "hugo"})
            QCOMPARE(field(correct, "score"), 100);
        QCOMPARE(field("ana", "algorithm"), "scanline-aet-py");
        VERIFY_CONTAINS(field("davi.py", "problem").toString(), "davi.py, line 1: SyntaxError");
        QCOMPARE(field("eva.js", "counterexample")["failure"], "exception");
        VERIFY_CONTAINS(field("fabio.py", "problem").toString(), "It has only: preencher.");
        QCOMPARE(field("gil.py", "mistakes"), QJsonArray{"first-to-last"});
    }

    void oneFileIsGradedWithTheModulesThatItImports()
    {
        copyFixture("pixels_fill.py", "alone/geometry/rows.py");
        test::scratchFile("alone/wrapper.py", "from geometry.rows import fill_polygon as old\n");
        test::scratchFile("alone/secret.txt", "marks");
        const QString path = test::scratchFile(
            "alone/mine.py",
            "import os, wrapper\nassert not os.path.exists('secret.txt')\nfill_polygon = wrapper.old\n");
        QCOMPARE(grades({path}).at(0)["score"], 100);
    }

    void aGradedProgramIsConfined()
    {
        SKIP_ON_WINDOWS("Grading is unconfined.");
        const QString secret = test::scratchFile("elsewhere/secret.txt", "marks");
        const auto problemOf = [](const QString& name, const QByteArray& source) {
            return grades({test::scratchFile(name, source)}).at(0);
        };
        VERIFY_CONTAINS(problemOf("forks/f.py", "import os\nos.fork()\n")["problem"].toString(),
                        "PermissionError");
        VERIFY_CONTAINS(
            problemOf("forks/f.js", "require('child_process').execSync('true');\n")["problem"].toString(),
            "EPERM");
        const QJsonValue reads = problemOf("reads/r.py", "open('" + secret.toUtf8() + "')\n");
        if (!reads["confined"].toBool())
            QSKIP("Bubblewrap cannot start here.");
        VERIFY_CONTAINS(reads["problem"].toString(), "FileNotFoundError");
    }

    void eachTemplateRunsAsItIsAndSpeaksTheUsersLanguage_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("plugin");
        QTest::newRow("python") << "python"
                                << "meu_fill.py"
                                << "meu_fill.py";
        QTest::newRow("javascript") << "javascript"
                                    << "meu_fill.js"
                                    << "meu_fill.js";
        QTest::newRow("java") << "java"
                              << "MeuFillPlugin.java"
                              << "meu-fill.fillscope-plugin";
    }

    void eachTemplateRunsAsItIsAndSpeaksTheUsersLanguage()
    {
        QFETCH(QString, language);
        QFETCH(QString, source);
        QFETCH(QString, plugin);
        for (const auto& [kind, pixels, word] :
             {std::tuple{"polygon", 6, "vértices"}, {"seed", 1, "semente"}}) {
            const QString folder = test::scratchPath(language + '/' + kind + "/Meu fill");
            const QStringList create{"new-plugin", folder, "--language", language,
                                     "--kind",     kind,   "--lang",     "pt_BR"};
            VERIFY_CONTAINS(test::fillscope(create).out,
                            "fillscope grade \"" + QDir::toNativeSeparators(folder + '/' + plugin) + '"');
            VERIFY_CONTAINS(test::contentsOf(folder + '/' + source), word);
            QCOMPARE(test::fillscope({"fill", "exercise-1", "-a", "meu-fill", "--plugins", folder,
                                      "--timeout", "60", "--format", "json"})
                         .json()["pixels"],
                     pixels);
            QCOMPARE(test::fillscope(create).status, 2);
        }
    }

    void javaIsSteppedAndGradedThroughItsManifest()
    {
        QCOMPARE(test::fillscope({"new-plugin", test::scratchPath("bucket"), "--language", "java"}).status,
                 0);
        const QString manifest = test::scratchPath("bucket/bucket.fillscope-plugin");
        const Scene scene = test::example("exercise-1");
        const QByteArray recursive =
            R"(static void fillSeed(Fillscope.Canvas canvas, int x, int y, int fill, int boundary) {
            int color = canvas.getPixel(x, y);
            if (!canvas.contains(x, y) || color == fill || color == boundary) return;
            canvas.setPixel(x, y, fill);
            fillSeed(canvas, x + 1, y, fill, boundary); fillSeed(canvas, x - 1, y, fill, boundary);
            fillSeed(canvas, x, y + 1, fill, boundary); fillSeed(canvas, x, y - 1, fill, boundary);
        })";
        writeJava("bucket/BucketPlugin.java", recursive);
        const RunPtr run = test::runFile(scene, manifest, Tracing::On, {.timeoutSeconds = 60});
        QVERIFY(run->painting == test::run(scene, "boundary-4")->painting);
        QCOMPARE(run->recording.stepCount(), run->painting.pixelCount());
        QCOMPARE(run->recording.step(7).line, 5);
        const QJsonValue grade = grades({test::scratchPath("bucket")}).at(0);
        QCOMPARE(grade["score"], 83);
        QCOMPARE(grade["mistakes"], QJsonArray{"recursion-overflow"});

        for (const auto& [statement, says] :
             {std::pair{"x = x / 0;", "ArithmeticException: / by zero"}, {"x = z;", "cannot find symbol"}}) {
            writeJava("bucket/BucketPlugin.java",
                      QByteArray(recursive).replace("int color", statement + QByteArray(" int color")));
            VERIFY_CONTAINS(
                test::runFile(scene, manifest, Tracing::Off, {.timeoutSeconds = 60})->failure->message(),
                QString("BucketPlugin.java, line 3: ") + says);
        }
    }
};

FILLSCOPE_TEST_MAIN(ProgramGradingTest)
#include "program_grading_test.moc"
