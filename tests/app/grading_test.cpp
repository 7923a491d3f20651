#include "app/grading/reports.h"
#include "libfill/run/stepping.h"
#include "tests/support/support.h"

#include <QXmlStreamReader>

using namespace fill;

namespace {

/// A copy of one of the plugins in fixtures/plugins/students, set to run the named solution.
/// The path has no suffix.
QString student(const QString& kind, const QString& solution, const QString& path = {})
{
    QByteArray library = test::contentsOf(TEST_PLUGIN_DIR "/students/student_" + kind + test::librarySuffix);
    library.replace("SOLUTION:" + QByteArray(solution.size(), '_'), "SOLUTION:" + solution.toLatin1());
    return test::scratchFile((path.isEmpty() ? kind + '/' + solution : path) + test::librarySuffix, library);
}

/// With so long a time limit, the speed of this machine decides nothing.
app::Grade grade(const QString& path, const QString& like = {}, double timeoutSeconds = 20)
{
    return app::Grader(test::catalog(), {.like = like, .timeoutSeconds = timeoutSeconds})
        .grade({"someone", path});
}

QString mistakesOf(const app::Grade& grade)
{
    QStringList ids;
    for (const app::Mistake& mistake : grade.mistakes)
        ids << mistake.id;
    return ids.join(' ');
}

test::Output gradeCommand(const QStringList& arguments)
{
    return test::fillscope(QStringList{"grade", "--timeout", "20", "--save", test::scratchPath("failures")}
                           + arguments);
}

} // namespace

class GradingTest : public QObject {
    Q_OBJECT

private slots:
    void everyConventionPassesUnlessOneIsAskedFor()
    {
        Dice dice(1);
        for (const QString& spec : test::allSpecs(Kind::Polygon).filter("scanline-aet:")) {
            const Scene scene{.size = {30, 20},
                              .polygons = {{randomRings(PolygonShape::Concave, 7, {1, 1, 28, 18}, dice)}}};
            QVERIFY2(app::Trial::of(test::run(scene, "scanline-aet"), test::run(scene, spec),
                                    app::Strictness::AnyConvention)
                         .passed(),
                     qPrintable(spec));
        }
        const QString truncating = TEST_PLUGIN_DIR "/truncating/truncating" + QString(test::librarySuffix);
        QVERIFY(grade(truncating, "scanline-aet:ends=truncated,rows=high").score
                > grade(truncating, "scanline-aet").score);
    }

    void correctSolutionsGetFullMarks()
    {
        for (const QString name : {"exact", "rounded", "truncated", "descending", "centres", "shortened"}) {
            const app::Grade result = grade(student("polygons", "correct-" + name));
            QVERIFY2(result.score == 100 && result.mistakes.empty(),
                     qPrintable(name + app::Reports::feedback(result).join('\n')));
        }
        for (const QString name : {"flood-4", "flood-4-pop", "boundary-4", "boundary-8", "spans"}) {
            const app::Grade result = grade(student("seeds", "correct-" + name));
            QVERIFY2(result.score == 100 && result.mistakes.empty(),
                     qPrintable(name + app::Reports::feedback(result).join('\n')));
        }
        const app::Catalog builtIn;
        for (const PluginPtr& plugin : builtIn.plugins())
            QVERIFY2(plugin->description.id == "rectangle" || grade(plugin->path).score == 100,
                     qPrintable(plugin->path));
        QCOMPARE(grade(student("polygons", "correct-exact"), "scanline-aet").score, 100);
        QCOMPARE(grade(student("polygons", "boundary-included")).score, 100);
    }

    void namesTheMistake_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("like");
        QTest::addColumn<QString>("mistake");
        const auto named = [](const char* name, const char* kind, const char* like) {
            QTest::newRow(name) << kind << like << QString(name).remove("-2");
        };
        for (const char* name :
             {"vertex-counted-twice", "horizontal-edge-in-table", "horizontal-edge-in-table-2",
              "slope-inverted", "slope-truncated", "aet-not-resorted", "first-to-last",
              "closing-edge-missing", "off-canvas-crossings-dropped"})
            named(name, "polygons", "");
        QTest::newRow("boundary-included") << "polygons"
                                           << "scanline-aet"
                                           << "other-convention boundary-included";
        for (const char* name :
             {"recursion-overflow", "endless-refill", "queued-many-times", "wrong-connectivity",
              "wrong-connectivity-2", "wrong-canvas-bounds", "wrong-canvas-bounds-2"})
            named(name, "seeds", "flood-4");
        for (const char* pair :
             {"horizontal-edge-in-table+slope-truncated", "slope-inverted+slope-truncated",
              "vertex-counted-twice+closing-edge-missing", "first-to-last+off-canvas-crossings-dropped"})
            QTest::newRow(pair) << "polygons"
                                << "" << QString(pair).replace('+', ' ');
        QTest::newRow("always-red") << "seeds"
                                    << "flood-4"
                                    << "";
        QTest::newRow("odd") << "polygons"
                             << ""
                             << "";
        QTest::newRow("correct-rounded") << "polygons"
                                         << "scanline-aet"
                                         << "other-convention";
        QTest::newRow("correct-descending") << "polygons"
                                            << "scanline-aet"
                                            << "other-convention";
        QTest::newRow("correct-boundary-4") << "seeds"
                                            << "flood-4"
                                            << "wrong-family";
        QTest::newRow("replaces-the-background") << "seeds"
                                                 << ""
                                                 << "replaces-background";
    }

    void namesTheMistake()
    {
        QFETCH(QString, kind);
        QFETCH(QString, like);
        const app::Grade result = grade(student(kind, QTest::currentDataTag()), like);
        QVERIFY(result.score < 100 && result.counterexample);
        QFETCH(QString, mistake);
        const auto sorted = [](const QString& ids) {
            QStringList list = ids.split(' ');
            list.sort();
            return list;
        };
        QCOMPARE(sorted(mistakesOf(result)), sorted(mistake));
        const Scene& scene = result.counterexample->scene();
        QVERIFY2(!result.counterexample->finished()
                     || (scene.vertexCount() <= 7 && scene.size.width() * scene.size.height() <= 200),
                 qPrintable(app::Reports::feedback(result).join('\n')));
    }

    void feedbackSaysWhatIsWrongWhenNoMistakeIsNamed()
    {
        const auto feedback = [](const QString& kind, const QString& name, const QString& like) {
            return app::Reports::feedback(grade(student(kind, name), like)).join('\n');
        };
        const QString rounded = feedback("polygons", "correct-rounded", "scanline-aet");
        QVERIFY2(rounded.contains("The reference's reason: ") && rounded.contains("your boundary rule"),
                 qPrintable(rounded));
        QVERIFY(!feedback("polygons", "odd", "scanline-aet").contains("your boundary rule"));
        VERIFY_CONTAINS(feedback("seeds", "always-red", "flood-4"),
                        "has the colour #ff0000, but should have #2a7ab9");
        VERIFY_CONTAINS(feedback("polygons", "first-polygon-only", ""), "Polygon 2: ");
    }

    void aFasterMachineGivesTheSameGrade()
    {
        // Its work doubles with each step from the seed, so some scene always ends near any time limit.
        const QString path = student("seeds", "queued-many-times");
        const app::Grade slow = grade(path, "flood-4", 2);
        const app::Grade fast = grade(path, "flood-4", 200);
        QCOMPARE(fast.score, slow.score);
        QCOMPARE(mistakesOf(fast), mistakesOf(slow));
        QVERIFY(fast.counterexample->scene() == slow.counterexample->scene());
        QVERIFY(fast.counterexample->failedWith(Failure::Cause::TooManyWrites));
    }

    void theReferenceFollowsAPluginWithNoNarrationRowByRow()
    {
        const ScenePtr scene = share(test::example("exercise-1"));
        const RunPtr reference = test::run(*scene, "scanline-aet", Tracing::On);
        const auto traced = [&scene](const QString& solution) {
            app::Runner runner;
            return runner.run(scene, Setup(runner.describe(student("polygons", solution))), Tracing::On);
        };
        // It paints more on each row than the reference, so by pixels painted it would be led astray.
        const RunPtr mine = traced("correct-truncated");
        QVERIFY(sweepAlike(mine->recording, reference->recording));
        for (int position = 1; position <= mine->recording.stepCount(); ++position) {
            QCOMPARE(reference->recording.visitAt(matchingPosition(*mine, position, *reference)).row,
                     mine->recording.step(position).paints.front().y);
        }
        QCOMPARE(mine->recording.paintingAt(nextRowPosition(*mine, 0)).pixelCount(), 1);
        QVERIFY(!sweepAlike(traced("correct-descending")->recording, reference->recording));
        QVERIFY(!test::run(*scene, "flood-4", Tracing::On)->recording.hasRows());
    }

    void paintingBlindlyEarnsCloseToNothing()
    {
        for (const auto& [kind, name] : {std::pair{"polygons", "nothing"},
                                         {"polygons", "everything"},
                                         {"polygons", "bounding-box"},
                                         {"seeds", "nothing"},
                                         {"seeds", "everything"}}) {
            const app::Grade result = grade(student(kind, name));
            QVERIFY2(result.score < 10 && result.mistakes.empty(),
                     qPrintable(app::Reports::feedback(result).join('\n')));
        }
    }

    void takingTheUsualJobForGrantedCostsMarks()
    {
        for (const auto& [kind, name] :
             {std::pair{"polygons", "first-polygon-only"}, {"seeds", "stops-at-black"}}) {
            const app::Grade result = grade(student(kind, name));
            QVERIFY2(result.score > 80 && result.score < 100 && result.mistakes.empty(),
                     qPrintable(name + app::Reports::feedback(result).join('\n')));
        }
    }

    void aGroupIsGivenUpAfterRepeatedHangs()
    {
        const app::Grade result =
            app::Grader(test::catalog(), {.timeoutSeconds = 0.1}).grade({"", student("polygons", "hangs")});
        QCOMPARE(result.score, 0);
        for (const app::Grade::Group& group : result.groups)
            QVERIFY(group.givenUp >= group.total - 2);
    }

    void aMoodleFolderGivesOneRowForEachStudent()
    {
        student("polygons", "correct-exact", "class/João da Silva_12_assignsubmission_file_/meu");
        student("polygons", "first-to-last", "class/=SUM(1)_13_assignsubmission_file_/sub/x");
        // Under Wine there is no compiler.
        if (test::isWindows)
            test::scratchFile("class/Begoña_14_assignsubmission_file_/práctica 1.py",
                              "missing\ndef fill_polygon(canvas, polygon): pass\n");
        else
            test::scratchFile("class/Begoña_14_assignsubmission_file_/práctica 1.cpp",
                              "int main() { return missing; }\n");
        test::scratchFile("class/Vazio_15_assignsubmission_file_/notes.txt", "sorry");
        const QStringList arguments{test::scratchPath("class"), "--format", "csv", "-o",
                                    test::scratchPath("class.csv")};
        QCOMPARE(gradeCommand(arguments).status, 1);

        const QByteArray csv = test::contentsOf(test::scratchPath("class.csv"));
        QVERIFY(csv.startsWith("\xef\xbb\xbfsubmission;score;"));
        const QStringList rows = QString(csv).split("\r\n", Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 5);
        QVERIFY2(rows[1].startsWith("\"'=SUM(1)\";") && rows[1].contains("first-to-last"),
                 qPrintable(rows[1]));
        VERIFY_CONTAINS(rows[2], QRegularExpression("^\"Begoña\";0;.*missing"));
        VERIFY_CONTAINS(rows[3], "\"João da Silva\";100;");
        VERIFY_CONTAINS(rows[4], "holds no plugin");
        QVERIFY(QFile::exists(test::scratchPath("failures/sum-1-failure.fillscope")));
        gradeCommand(arguments);
        QCOMPARE(test::contentsOf(test::scratchPath("class.csv")), csv);
    }

    void platformReports()
    {
        const QString forger = student("polygons", "forges-grade");
        qputenv("VPL_GRADEMIN", "2");
        qputenv("VPL_GRADEMAX", "20");
        const test::Output vpl = gradeCommand({forger, "--format", "vpl", "--lang", "pt_BR"});
        QCOMPARE((vpl.out + vpl.err).count(":=>>"), 1);
        QCOMPARE(vpl.out.count("--|>"), 1);
        QVERIFY2(vpl.out.endsWith("\n--|>\nGrade :=>>2.00\n"), qPrintable(vpl.out));

        const QJsonDocument results =
            gradeCommand({student("polygons", "correct-exact"), "--format", "gradescope"}).json();
        QCOMPARE(results["score"], 100);
        QCOMPARE(results["tests"][0].toObject().keys(),
                 QStringList({"max_score", "name", "output", "score", "status"}));
        QCOMPARE(results["tests"][0]["status"], "passed");

        QXmlStreamReader xml(gradeCommand({forger, "--format", "junit"}).out);
        QStringList elements;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                elements << xml.name().toString();
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(elements.mid(0, 4), QStringList({"testsuites", "testsuite", "testcase", "failure"}));
    }

    void aPlatformsUploadIsOneSubmissionWhateverItHolds()
    {
        test::scratchFile("upload/docs/report.pdf", "");
        const QStringList arguments{test::scratchPath("upload"), "--format", "gradescope"};
        QCOMPARE(gradeCommand(arguments).json()["score"], 0);
        student("polygons", "correct-exact", "upload/src/mine");
        QCOMPARE(gradeCommand(arguments).json()["score"], 100);
    }

    void namesakesAreToldApartAndACrashIsNamed()
    {
        student("polygons", "correct-exact", "twins/Ana_1_assignsubmission_file_/a");
        student("polygons", "horizontal-edge-in-table-2", "twins/Ana_2_assignsubmission_file_/a");
        const QString csv = gradeCommand({test::scratchPath("twins"), "--format", "csv"}).out;
        QVERIFY2(csv.contains("Ana_1") && csv.contains("Ana_2") && csv.contains("SIGFPE"), qPrintable(csv));
    }

    void aTeacherAddsScenes()
    {
        const QString scene = test::scratchFile("scenes/mine.txt", "1 1\n9 1\n5 9\n");
        const QJsonValue groups =
            gradeCommand({student("polygons", "odd"), "--scenes", scene, "--format", "json"})
                .json()[0]["groups"];
        QCOMPARE(groups[10].toObject(), QJsonObject({{"id", "teacher"},
                                                     {"passed", 0},
                                                     {"total", 1},
                                                     {"givenUp", 0},
                                                     {"passedOffTheBoundary", 0}}));
    }

    void aSubmissionMayStartThreadsButNoProcess()
    {
        // It fills correctly in a thread, unless it can start a process.
        const QString path = student("polygons", "starts-a-process");
        QCOMPARE(grade(path).score, 100);
        app::Runner trusting({.newProcesses = app::platform::NewProcesses::Allowed});
        const RunPtr run =
            trusting.run(share(test::example("exercise-1")), Setup(trusting.describe(path)), Tracing::Off);
        QVERIFY(!run->failure);
        QCOMPARE(run->painting.pixelCount(), 0);
    }

    void theSandboxShowsOnlyItsScratchFolder()
    {
        const app::Sandbox sandbox;
        if (!sandbox.isAvailable())
            QSKIP("bubblewrap cannot start here.");
        const QString mine = test::scratchFile("mine/file", "mine");
        const QString other = test::scratchFile("other/file", "other");
        const auto succeeds = [&](app::Sandbox::Access access, const QString& script) {
            const QStringList command = sandbox.launcher(QFileInfo(mine).path(), access);
            return test::execute(command.front(), command.mid(1) << "sh"
                                                                 << "-c" << script)
                       .status
                   == 0;
        };
        using enum app::Sandbox::Access;
        QVERIFY(succeeds(ReadOnly, "cat " + mine) && succeeds(Writable, "touch " + mine));
        QVERIFY(!succeeds(ReadOnly, "touch " + mine) && !succeeds(Writable, "cat " + other));
        QVERIFY(!succeeds(Writable, "cat " SOURCE_DIR "/dev")
                && !succeeds(Writable, "cat " + test::catalog().find("flood-4")->path));
        QVERIFY(succeeds(Writable, "test \"$(readlink /proc/self/ns/net)\" != '"
                                       + test::execute("readlink", {"/proc/self/ns/net"}).out.trimmed()
                                       + '\''));
    }

    void withoutBubblewrapTheReportSaysSo()
    {
        const test::Output output = test::fillscope(
            {"grade", "--timeout", "20", student("polygons", "correct-exact")}, {{"PATH", "/nonexistent"}});
        QCOMPARE(output.status, 0);
        VERIFY_CONTAINS(output.out, "unconfined");
    }
};

FILLSCOPE_TEST_MAIN(GradingTest)
#include "grading_test.moc"
