#include "app/figure/captions.h"
#include "libfill/error.h"
#include "tests/support/support.h"

using namespace fill;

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
        SKIP_ON_WINDOWS("A worker cannot fork.");
        app::Runner runner;
        const ScenePtr scene = share(test::example("exercise-1"));
        QVERIFY(runner.run(scene, test::catalog().setup("misbehave:fault=linger"), Tracing::Off)->failure);
        QCOMPARE(runner.run(scene, test::catalog().setup("misbehave"), Tracing::Off)->painting.pixelCount(),
                 3);
    }

    void aFinishedResultIsTakenThoughTheWorkerCannotSaySo()
    {
        SKIP_ON_WINDOWS("The plugin mutes a Unix pipe.");
        app::Runner runner({.timeoutSeconds = 60});
        for (const char* setup : {"misbehave:fault=mute", "misbehave"}) {
            const RunPtr run =
                runner.run(share(test::example("exercise-1")), test::catalog().setup(setup), Tracing::Off);
            QVERIFY(!run->failure);
            QCOMPARE(run->painting.pixelCount(), 3);
        }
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
        program.start(test::fillscopePath(), {"fill", "exercise-1", "-a", "misbehave:fault=loop", "--plugins",
                                              plugins, "--timeout", "600"});
        QTRY_VERIFY_WITH_TIMEOUT(test::contentsOf(pidFile).endsWith('\n'), 60'000);
        const qint64 worker = test::contentsOf(pidFile).trimmed().toLongLong();
        QVERIFY(test::isRunning(worker) && test::childrenOf(program.processId()).contains(worker));
        program.kill();
        program.waitForFinished();
        QTRY_VERIFY(!test::isRunning(worker));
    }

    void filesThatWillNotLoadAreListedWithTheReason()
    {
        const QByteArray good = test::contentsOf(test::catalog().find("rectangle")->path);
        QByteArray fromQt5 = good;
        // After this mark, a plugin's metadata has a format version and then Qt's.
        const QByteArray mark = test::isWindows ? QByteArray("QTMETADATA !") : QByteArray("qt-project!", 12);
        fromQt5[fromQt5.indexOf(mark) + mark.size() + 1] = 5;
        // Cut early: some linkers put all that is loaded in the first half.
        test::scratchFile(QString("plugins/a-half") + test::librarySuffix, good.left(good.size() / 8));
        test::scratchFile(QString("plugins/b-copy") + test::librarySuffix, good);
        test::scratchFile(QString("plugins/c-qt5") + test::librarySuffix, fromQt5);
        const app::Catalog catalog({test::scratchPath("plugins"), TEST_PLUGIN_DIR "/unloadable"});
        QCOMPARE(catalog.plugins().size(), 15U);
        QCOMPARE(catalog.problems().size(), 4U);
        VERIFY_CONTAINS(catalog.problems()[0].reason, "half written");
        VERIFY_CONTAINS(catalog.problems()[1].reason, "“rectangle” is already taken");
        VERIFY_CONTAINS(catalog.problems()[2].reason, "built with Qt 5.");
        VERIFY_CONTAINS(catalog.problems()[3].reason, "Algorithm/99");
    }

    void aLibraryOfAnotherCompilerOrQtIsToldSo_data()
    {
        QTest::addColumn<QByteArray>("ours");
        QTest::addColumn<QByteArray>("theirs");
        QTest::addColumn<QString>("says");
        const auto row = [](const char* ours, const char* theirs, const char* says) {
            QTest::newRow(theirs) << QByteArray(ours) << QByteArray(theirs) << says;
        };
        row("libstdc++-6.dll", "MSVCP140.dll", "another compiler (Visual C++)");
        row("libstdc++-6.dll", "libc++.dll", "another compiler (LLVM-MinGW)");
        row("msvcrt.dll", "absent.dll", "It needs absent.dll");
        row("_ZN7QObjectC2EPS_", "_ZN7QObjectC2EPS2", "another version of Qt6Core.dll");
    }

    void aLibraryOfAnotherCompilerOrQtIsToldSo()
    {
        if (!test::isWindows)
            QSKIP("Here all compilers have one ABI, and the loader says what is missing.");
        QFETCH(QByteArray, ours);
        QFETCH(QByteArray, theirs);
        QFETCH(QString, says);
        QByteArray library = test::contentsOf(test::catalog().find("misbehave")->path);
        library.replace(ours, theirs.leftJustified(ours.size(), '\0'));
        const app::Catalog catalog({test::scratchFile("misfit/mine.dll", library)});
        QCOMPARE(catalog.problems().size(), 1U);
        VERIFY_CONTAINS(catalog.problems()[0].reason, says);
    }

    void theNewestBuildIsTakenAndCanBeRebuiltWhileItIsLoaded()
    {
        const auto build = [](const QString& configuration, int minutesAgo) {
            QFile file(test::scratchPath("project/build/" + configuration + "/mine") + test::librarySuffix);
            // As a linker does. Windows refuses this for a DLL that is loaded.
            QVERIFY(!file.exists() || file.remove());
            QVERIFY(QFile::copy(test::catalog().find("misbehave")->path, file.fileName()));
            QVERIFY(file.open(QIODevice::ReadWrite));
            file.setFileTime(QDateTime::currentDateTime().addSecs(-60LL * minutesAgo),
                             QFile::FileModificationTime);
        };
        build("Debug", 9);
        build("Release", 5);
        const app::Catalog catalog({test::scratchPath("project")});
        QVERIFY(catalog.problems().empty());
        VERIFY_CONTAINS(catalog.find("misbehave")->path, "/Release/");

        app::Runner runner;
        QVERIFY(!runner.run(share(test::example("exercise-1")), catalog.setup("misbehave"), Tracing::Off)
                     ->failure);
        build("Release", 3);
        build("Debug", 1);
        VERIFY_CONTAINS(catalog.rescanned().find("misbehave")->path, "/Debug/");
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
