// Times the real window at 1366 × 768, from an action to the end of the repaint, with no display.

#include "tests/bench/scenes.h"
#include "tests/support/window_driver.h"

using namespace fill;
using test::WindowDriver;

namespace {

void report(const char* what, int repetitions, const std::function<void(int)>& action)
{
    std::vector<double> times;
    for (int i = 0; i < repetitions; ++i) {
        QElapsedTimer timer;
        timer.start();
        action(i);
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    std::printf("| %s | %.1f ms | %.1f ms |\n", what, times[times.size() / 2], times.back());
}

/// Of this process and its workers, with shared pages counted once.
void reportMemory(const char* what)
{
    const qint64 self = QCoreApplication::applicationPid();
    const QList<qint64> processes = test::childrenOf(self) << self;
    qint64 kibibytes = 0;
    for (const qint64 process : processes)
        kibibytes += QRegularExpression(R"(Pss:\s+(\d+))")
                         .match(test::contentsOf(QString("/proc/%1/smaps_rollup").arg(process)))
                         .captured(1)
                         .toLongLong();
    std::printf("| %s | %lld MB | |\n", what, kibibytes * 1024 / 1'000'000);
}

void open(WindowDriver& ui, Scene scene, const QStringList& panes)
{
    scene.panes = panes;
    ui.session.document.open(std::move(scene), {});
    ui.settle();
}

void repaintOnceUpToDate(WindowDriver& ui)
{
    for (int i = 0; i < ui.session.workspace.count(); ++i) {
        while (!ui.session.workspace.pane(i).isUpToDate())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    // Twice, as the first pass may only ask for the repaint.
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

void reportDrag(const char* what, int side, const QStringList& panes)
{
    WindowDriver ui;
    open(ui, bench::scene("convex", side), panes);
    const app::Document::Gesture drag = ui.session.document.newGesture();
    report(what, 41, [&](int i) {
        ui.session.document.edit(
            [i](Scene& scene) { scene.polygons[0].rings[0][0].x += i % 2 == 0 ? -3 : 3; }, drag);
        repaintOnceUpToDate(ui);
    });
}

/// From the whole canvas to single pixels.
void reportCamera(const QString& what, WindowDriver& ui, const Scene& scene, const QStringList& panes)
{
    for (const auto& [shown, where] : {std::pair(app::DifferenceView::OverThePanes, "over two panes"),
                                       std::pair(app::DifferenceView::InItsOwnPane, "in a third pane")}) {
        ui.session.differenceView.set(shown);
        ui.session.camera.fit();
        open(ui, scene, panes);
        report(qUtf8Printable(QString("Pan or zoom: %1, difference %2").arg(what, where)), 48, [&](int i) {
            const app::Viewport view = ui.card(0).view().canvasViewport();
            if (i % 2 == 0)
                ui.session.camera.zoom(view, view.area.center() + QPointF(80, 0), 1.25);
            else
                ui.session.camera.pan(view, {5, 3});
            repaintOnceUpToDate(ui);
        });
    }
}

class WindowBench : public QObject {
    Q_OBJECT

private slots:
    void all()
    {
        std::printf("\n| In the window | Median | Worst |\n|---|---|---|\n");
        report("Create the window and show the first comparison", 5, [](int) {
            app::Session session({}, {});
            session.document.open(test::example("exercise-1"), {});
            app::MainWindow window(session);
            window.show();
            while (!session.workspace.difference())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            window.repaint();
        });
        {
            WindowDriver ui;
            open(ui, bench::scene("open", 1024), {"flood-4"});
            ui.session.timeline.move(app::Timeline::Move::Start);
            ui.settle();
            Dice dice(1);
            report("Jump anywhere in the million steps of a 1024 × 1024 flood", 41, [&](int) {
                ui.session.timeline.seek(dice.between(1, 1 << 20));
                repaintOnceUpToDate(ui);
            });
            reportMemory("Memory while doing so");
        }
        reportDrag("Move a vertex, four panes, 64 × 64", 64,
                   {"scanline-aet", "scanline-naive", "scanline-parity", "flood-4"});
        reportDrag("Move a vertex, two panes and their difference, 2048 × 2048", 2048,
                   {"scanline-aet", "scanline-naive"});

        WindowDriver ui;
        const QStringList scanlines{"scanline-aet", "scanline-naive"};
        for (const char* name : {"star", "tangle", "coast", "triangles"})
            reportCamera(name, ui, bench::scene(name), scanlines);
        for (const char* name : {"serpentine", "noise"})
            reportCamera(name, ui, bench::scene(name), {"flood-4", "flood-8"});
        reportCamera("star at 400 × 400, beside its box", ui, bench::scene("star", 400),
                     {"scanline-aet", "rectangle"});
        reportCamera("convex at 8192 × 8192", ui, bench::scene("convex", 8192), scanlines);
        reportMemory("Memory with those two panes and their difference");
    }
};

} // namespace

FILLSCOPE_TEST_MAIN(WindowBench)
#include "window_bench.moc"
