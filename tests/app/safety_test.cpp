// Nothing is lost, and nothing hangs.

#include "app/language/language.h"
#include "app/platform/desktop.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/teaching/grade_dialog.h"
#include "libfill/work.h"
#include "tests/support/window_driver.h"

using namespace fill;
using test::WindowDriver;

namespace {

[[noreturn]] void workUntilCancelled()
{
    while (true) {
        Work::checkpoint();
        QThread::msleep(1);
    }
}

} // namespace

class SafetyTest : public QObject {
    Q_OBJECT

private slots:
    void aKillLosesNeitherThePathNorAnUnfinishedPolygon()
    {
        const QString path = test::scratchPath("aula.fillscope");
        QCOMPARE(test::fillscope({"convert", "exercise-1", "-o", path}).status, 0);
        const QDir folder(app::platform::dataFolder() + "/recovery");
        const Ring placed{{1, 12}, {4, 13}};
        {
            WindowDriver ui;
            ui.window.files().open(path);
            ui.settle();
            ui.key(Qt::Key_P);
            for (const Point vertex : placed)
                ui.click(vertex);
            QTRY_COMPARE_WITH_TIMEOUT(folder.entryList({"*.fillscope"}).size(), 1, 60'000);
            // What a kill would leave.
            const QString copy = folder.filePath(folder.entryList({"*.fillscope"}).front());
            QTRY_VERIFY_WITH_TIMEOUT(test::contentsOf(copy + ".json").contains("13"), 60'000);
            for (const QString suffix : {"", ".json"})
                QVERIFY(QFile::copy(copy + suffix, folder.filePath("killed.fillscope" + suffix)));
        }
        WindowDriver ui;
        ui.window.files().recovery().restore(folder.filePath("killed.fillscope"));
        QCOMPARE(ui.session.document.origin().path, path);
        QVERIFY(ui.session.document.origin().isSceneFile
                && ui.session.tools.current().unfinished() == placed);
        QCOMPARE(folder.entryList({"killed*"}), QStringList());
    }

    void changingAPaneIsAChangeUntilItIsSaved()
    {
        const QString path = test::scratchPath("panes.fillscope");
        QCOMPARE(test::fillscope({"convert", "exercise-1", "-o", path}).status, 0);
        WindowDriver ui;
        ui.window.files().open(path);
        QVERIFY(!ui.window.isWindowModified());
        ui.session.workspace.addPane();
        QVERIFY(ui.window.isWindowModified() && ui.session.document.hasWorkToLose());
        ui.session.workspace.removePane(2);
        QVERIFY(!ui.window.isWindowModified());
        ui.session.workspace.setAlgorithm(1, "scanline-naive:top-row=on");
        QVERIFY(ui.window.isWindowModified());
        QVERIFY(ui.window.files().save() && !ui.window.isWindowModified());
    }

    void inProcessRunsOfOnePluginNeverOverlap()
    {
        const Setup setup = test::catalog().setup("misbehave:fault=alone");
        const ScenePtr scene = share(test::example("exercise-1"));
        std::atomic<int> failures = 0;
        QThreadPool pool;
        pool.setMaxThreadCount(3);
        for (int pane = 0; pane < 3; ++pane)
            pool.start([&] {
                failures += app::Runner({.inProcess = true}).run(scene, setup, Tracing::Off)->failure ? 1 : 0;
            });
        pool.waitForDone();
        QCOMPARE(failures.load(), 0);
    }

    void gradingEndsWhenItsTaskIsStopped()
    {
        const QString plugin = test::scratchFile(
            "slow/slow.py", "import time\ndef fill_polygon(canvas, polygon):\n    time.sleep(2)\n");
        const app::Catalog catalog({plugin});
        app::BackgroundTask task;
        std::atomic<bool> wasCancelled = false;
        task.start([&] {
            try {
                app::Grader(catalog, {}).gradeAll({{"slow", plugin}}, [](const app::Grade&) {});
            } catch (const Cancelled&) {
                wasCancelled = true;
            }
        });
        task.stop();
        QVERIFY(wasCancelled);
    }

    void anExceptionInTheBackgroundIsReported()
    {
        app::BackgroundTask task;
        QString reported;
        task.start([] { throw std::runtime_error("no luck"); },
                   [&reported](const QString& message) { reported = message; });
        QTRY_COMPARE(reported, "no luck");
        QTRY_VERIFY(!task.isBusy());
    }

    void longWorkCanBeCancelled()
    {
        QTimer user;
        connect(&user, &QTimer::timeout, [] {
            if (QWidget* dialog = QApplication::activeModalWidget())
                QTest::keyClick(dialog, Qt::Key_Escape);
        });
        user.start(20);
        QVERIFY_THROWS_EXCEPTION(Cancelled, app::BusyDialog::run(nullptr, "Working", workUntilCancelled));
    }

    void theLocaleChangesOnlyBetweenCheckpoints()
    {
        std::atomic<int> rounds = 0;
        std::atomic<int> torn = 0;
        app::BackgroundTask task;
        task.start([&] {
            for (;; ++rounds) {
                Work::checkpoint();
                const QLocale before;
                QThread::msleep(2);
                torn += before == QLocale() ? 0 : 1;
            }
        });
        QTRY_VERIFY(rounds > 0);
        for (const char* code : {"es", "pt_BR", "pt_PT", "en"}) {
            app::language::use(code);
            QThread::msleep(5);
        }
        task.stop();
        QCOMPARE(torn.load(), 0);
    }

    void aLoadThatTimedOutOnceIsTriedAgain()
    {
        const QByteArray flag = test::scratchPath("was-slow").toUtf8();
        const app::Catalog catalog({test::scratchFile(
            "once/once.py", "import os, time\nif not os.path.exists('" + flag + "'):\n    open('" + flag
                                + "', 'w').close()\n    time.sleep(600)\n"
                                  "def fill_polygon(canvas, polygon): pass\n")});
        QVERIFY(catalog.find("once")->loadFailure && catalog.hasLoadsToRetry());
        const app::Catalog later = catalog.rescanned();
        QVERIFY(!later.find("once")->loadFailure && !later.hasLoadsToRetry());
    }

    void aProgramThatIsKilledIsNotSaidToHaveExited()
    {
        SKIP_ON_WINDOWS("It has no signals.");
        const RunPtr run = test::runFile(
            test::example("exercise-1"),
            test::scratchFile(
                "k.py", "import os\ndef fill_polygon(canvas, polygon):\n    os.kill(os.getpid(), 9)\n"));
        VERIFY_CONTAINS(run->failure->message(), "SIGKILL");
    }

    void aTextKeepsItsOwnCopy()
    {
        std::string buffer = "before";
        const Text text(buffer.c_str());
        buffer[0] = 'X';
        QCOMPARE(text.source, "before");
    }

    void aFractionIsExactOrSaysThatItCannotBe()
    {
        constexpr std::int64_t big = std::int64_t{1} << 40;
        QVERIFY(Fraction(big, 3) * Fraction(9, big) == 3);
        QVERIFY(Fraction(big + 1, big) * Fraction(big, big + 1) == 1);
        QVERIFY(Fraction(big, 2 * big) + Fraction(big + 1, 3 * (big + 1)) == Fraction(5, 6));
        QCOMPARE(Fraction(big).floor(), INT32_MAX);
        QCOMPARE(Fraction(-big, 3).ceil(), INT32_MIN);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, Fraction(big) * big);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, Fraction(INT64_MAX) + 1);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, Fraction(1, big + 1) + Fraction(1, big - 1));
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, -Fraction(INT64_MIN));
    }
};

FILLSCOPE_TEST_MAIN(SafetyTest)
#include "safety_test.moc"
