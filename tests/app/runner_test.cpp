#include "app/figure/captions.h"
#include "libfill/error.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

bool isRunning(const QString& pid)
{
    const QByteArray stat = test::contentsOf("/proc/" + pid + "/stat");
    return !stat.isEmpty() && !stat.contains(") Z ");
}

} // namespace

class RunnerTest : public QObject {
    Q_OBJECT

private slots:
    void aFailureKeepsItsWorkAndTheNextRunWorks_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("message");
        QTest::newRow("crash") << "bad-address"
                               << "SIGSEGV";
        QTest::newRow("overflow") << "stack-overflow"
                                  << "recursion";
        QTest::newRow("loop") << "timeout"
                              << "after 1.5 s";
        QTest::newRow("memory") << "out-of-memory"
                                << "100 MiB";
        QTest::newRow("throw") << "exception"
                               << "no such edge";
        QTest::newRow("exit") << "exited"
                              << "status 7";
        QTest::newRow("abort") << "aborted"
                               << "SIGABRT";
    }

    void aFailureKeepsItsWorkAndTheNextRunWorks()
    {
        QFETCH(QString, message);
        const bool hangs = QTest::currentDataTag() == QByteArray("loop");
        app::Runner runner({.timeoutSeconds = hangs ? 1.5 : 60, .memoryMiB = 100});
        const ScenePtr scene = share(test::example("exercise-1"));
        const RunPtr run = runner.run(
            scene, test::catalog().setup(QString("misbehave:fault=") + QTest::currentDataTag()), Tracing::On);
        QVERIFY(run->failure);
        QTEST(run->failure->id(), "id");
        VERIFY_CONTAINS(run->failure->message(), message);
        QCOMPARE(run->painting.pixelCount(), 3);
        QCOMPARE(run->recording.stepCount(), 5);
        QCOMPARE(run->recording.paintingAt(2).pixelCount(), 2);
        QVERIFY(!runner.run(scene, test::catalog().setup("misbehave"), Tracing::Off)->failure);
    }

    void theLimitOnWritesHoldsHoweverSoonTheRunEnds()
    {
        // Four of its five writes are on the canvas.
        const auto failsWithin = [](std::int64_t mostWrites) {
            return app::Runner({.mostWrites = mostWrites})
                .run(share(test::example("exercise-1")), test::catalog().setup("misbehave"), Tracing::Off)
                ->failure.has_value();
        };
        QVERIFY(failsWithin(3));
        QVERIFY(!failsWithin(4));
    }

    void whatIsLeftOfAWorkerCannotPaintOnTheNextRun()
    {
        app::Runner runner;
        const ScenePtr scene = share(test::example("exercise-1"));
        QVERIFY(runner.run(scene, test::catalog().setup("misbehave:fault=linger"), Tracing::Off)->failure);
        QCOMPARE(runner.run(scene, test::catalog().setup("misbehave"), Tracing::Off)->painting.pixelCount(),
                 3);
    }

    void whatHasNoLabelIsShownByItsId()
    {
        QCOMPARE(app::Captions::changedOptions(test::catalog().setup("misbehave:fault=print")),
                 QStringList{"fault: print"});
    }

    void whatAPluginPrintsIsKeptApart()
    {
        const RunPtr run = test::run({}, "misbehave:fault=print");
        QVERIFY(!run->failure);
        QVERIFY(run->output.startsWith("hello"));
    }

    void noWorkerOutlivesAKilledProgram()
    {
        const QString plugins = TEST_PLUGIN_DIR "/basic";
        // Other workers list the plugins, and come and go. The one that loops names itself.
        const QString pidFile = test::scratchPath("looping");
        QProcess program;
        program.setEnvironment(QProcess::systemEnvironment() << "MISBEHAVE_PID_FILE=" + pidFile);
        program.start(
            QCoreApplication::applicationDirPath() + "/fillscope",
            {"fill", "exercise-1", "-a", "misbehave:fault=loop", "--plugins", plugins, "--timeout", "600"});
        QTRY_VERIFY_WITH_TIMEOUT(test::contentsOf(pidFile).endsWith('\n'), 60'000);
        const QString worker = test::contentsOf(pidFile).trimmed();
        QVERIFY(isRunning(worker) && test::childrenOf(program.processId()).contains(worker));
        program.kill();
        program.waitForFinished();
        QTRY_VERIFY(!isRunning(worker));
    }

    void filesThatWillNotLoadAreListedWithTheReason()
    {
        const QByteArray good = test::contentsOf(test::catalog().find("rectangle")->path);
        QByteArray fromQt5 = good;
        // After its name, the note that holds a plugin's metadata has a format version and then Qt's.
        fromQt5[fromQt5.indexOf("qt-project!") + 13] = 5;
        // Cut early: some linkers put all that is loaded in the first half.
        test::scratchFile("plugins/a-half.so", good.left(good.size() / 8));
        test::scratchFile("plugins/b-copy.so", good);
        test::scratchFile("plugins/c-qt5.so", fromQt5);
        const app::Catalog catalog({test::scratchPath("plugins"), TEST_PLUGIN_DIR "/unloadable"});
        QCOMPARE(catalog.plugins().size(), 15U);
        QCOMPARE(catalog.problems().size(), 4U);
        VERIFY_CONTAINS(catalog.problems()[0].reason, "half written");
        VERIFY_CONTAINS(catalog.problems()[1].reason, "“rectangle” is already taken");
        VERIFY_CONTAINS(catalog.problems()[2].reason, "built with Qt 5.");
        VERIFY_CONTAINS(catalog.problems()[3].reason, "Algorithm/99");
    }

    void inProcessGivesTheSame()
    {
        const Scene scene = test::example("exercise-1");
        const RunPtr run = app::Runner({.inProcess = true})
                               .run(share(scene), test::catalog().setup("scanline-aet"), Tracing::On);
        QCOMPARE(run->painting.pixelCount(), 66);
        QCOMPARE(run->recording.stepCount(),
                 test::run(scene, "scanline-aet", Tracing::On)->recording.stepCount());
    }
};

FILLSCOPE_TEST_MAIN(RunnerTest)
#include "runner_test.moc"
