// Times plugins in Python and JavaScript: beside a plain canvas, from a save to the screen, and in the
// grader.

#include "app/runner/timing.h"
#include "tests/bench/scenes.h"
#include "tests/support/window_driver.h"

using namespace fill;

namespace {

double median(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

void reportAgainstPlainCanvas(const char* name)
{
    const int side = QString(name).startsWith("stack") ? 512 : 1024;
    constexpr int runs = 3;
    app::Runner runner({.timeoutSeconds = 120});
    const Setup setup(runner.describe(test::programFixture(name)));
    Scene scene = bench::scene("convex", side);
    QJsonArray ring;
    for (const Point point : scene.polygons.front().rings.front())
        ring.append(QJsonArray{point.x, point.y});
    if (setup.description().kind == Kind::Seed)
        scene = {.size = {side, side}, .seed = Point{0, 0}};
    const QStringList plainArguments{
        SOURCE_DIR "/tests/bench/plain_canvas." + QFileInfo(name).suffix(), setup.plugin()->path,
        QJsonDocument(QJsonObject{{"side", side}, {"ring", ring}}).toJson(QJsonDocument::Compact),
        QString::number(runs)};

    std::vector<double> ours;
    std::vector<double> plain;
    for (int round = 0; round < 7; ++round) {
        ours.push_back(
            app::measure(runner, share(scene), setup, app::Repetitions::exactly(runs)).medianMilliseconds);
        plain.push_back(
            test::execute(setup.plugin()->program->command.front(), plainArguments).out.toDouble());
    }
    std::printf("| %s | %.1f ms | %.1f ms | %.2f× |\n", name, std::ranges::min(ours), std::ranges::min(plain),
                std::ranges::min(ours) / std::ranges::min(plain));
}

void reportSaving(const char* name)
{
    const QByteArray source = test::contentsOf(test::programFixture(name));
    const QString path = test::scratchFile(name, source);
    test::WindowDriver ui("exercise-1", {path});
    ui.session.workspace.setAlgorithm(1, path);
    ui.settle();
    std::vector<double> times;
    for (int i = 1; i <= 9; ++i) {
        const app::Pane& pane = ui.session.workspace.pane(1);
        const PluginPtr before = pane.setup().plugin();
        QElapsedTimer timer;
        timer.start();
        test::scratchFile(name, source + QByteArray(i, '\n'));
        while (pane.setup().plugin() == before || !pane.isUpToDate())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        ui.window.repaint();
        times.push_back(static_cast<double>(timer.elapsed()));
        ui.settle();
    }
    std::printf("| From saving %s to new pixels | %.0f ms | %.0f ms |\n", name, median(times),
                std::ranges::max(times));
}

void reportGrading(const char* name)
{
    std::vector<double> times;
    for (int i = 0; i < 3; ++i) {
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(test::fillscope({"grade", test::programFixture(name)}).status, 0);
        times.push_back(static_cast<double>(timer.elapsed()));
    }
    std::printf("| Grading %s | %.0f ms | %.0f ms |\n", name, median(times), std::ranges::max(times));
}

class ProgramBench : public QObject {
    Q_OBJECT

private slots:
    void all()
    {
        std::printf("\n| Untraced | In Fillscope | On a plain canvas | Ratio |\n|---|---|---|---|\n");
        for (const char* name :
             {"aet_fill.py", "pixels_fill.py", "stack_fill.py", "crossings_fill.js", "stack_fill.js"})
            reportAgainstPlainCanvas(name);
        std::printf("\n| | Median | Worst |\n|---|---|---|\n");
        for (const char* name : {"aet_fill.py", "crossings_fill.js"})
            reportSaving(name);
        for (const char* name : {"aet_fill.py", "stack_fill.py", "stack_fill.js"})
            reportGrading(name);
    }
};

} // namespace

FILLSCOPE_TEST_MAIN(ProgramBench)
#include "program_bench.moc"
