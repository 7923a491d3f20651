// A lecture in the real window: with a clicker, on a projector of 1366 × 768.

#include "app/examples/examples.h"
#include "app/language/language.h"
#include "app/window/panels/code_panel.h"
#include "tests/support/window_driver.h"

#include <QLabel>

using namespace fill;
using test::WindowDriver;

namespace {

void present(WindowDriver& ui)
{
    ui.key(Qt::Key_F5);
    // The screen of the tests is not a projector's.
    ui.window.showNormal();
    ui.window.resize(1366, 768);
    ui.settle();
}

/// Each callout on the way from the result round to the result.
QStringList clickThrough(WindowDriver& ui)
{
    QStringList callouts;
    do {
        ui.key(Qt::Key_PageDown);
        callouts << ui.label("callout");
    } while (ui.session.workspace.selected().isStepping());
    callouts.removeAll(QString());
    return callouts;
}

} // namespace

class LectureTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { app::language::use("en"); }

    void thePixelsAreLargeEnough()
    {
        app::language::use("pt_BR");
        for (const auto& [panes, working, presenting] : {std::tuple{2, 26, 33}, {4, 18, 23}}) {
            WindowDriver ui;
            // Less the title bar.
            ui.window.resize(1366, 748);
            while (ui.session.workspace.count() < panes)
                ui.session.workspace.addPane();
            ui.key(Qt::Key_PageDown);
            ui.settle();
            QVERIFY2(ui.cell() >= working, qPrintable(QString::number(ui.cell())));
            QVERIFY(ui.window.findChild<app::CodePanel*>()->isVisible());
            present(ui);
            QVERIFY2(ui.cell() >= presenting, qPrintable(QString::number(ui.cell())));
            QVERIFY(ui.window.findChild<app::CodePanel*>()->isVisible());
        }
    }

    void everyKeyOfAClickerSteps()
    {
        WindowDriver ui;
        present(ui);
        QVERIFY(ui.window.findChild<QWidget*>("keys")->isVisible());
        const QList<std::pair<Qt::Key, int>> presses{
            {Qt::Key_Right, 1}, {Qt::Key_Down, 2}, {Qt::Key_Space, 3},  {Qt::Key_PageDown, 4},
            {Qt::Key_Left, 3},  {Qt::Key_Up, 2},   {Qt::Key_PageUp, 1}, {Qt::Key_End, 38},
            {Qt::Key_Home, 0},  {Qt::Key_N, 5}};
        for (const auto& [key, position] : presses) {
            ui.key(key);
            QCOMPARE(ui.session.workspace.selected().position(), position);
        }
        QCOMPARE(ui.window.findChild<app::CodePanel*>()->currentLines(), std::vector{4});
        QVERIFY(!ui.window.findChild<QWidget*>("keys")->isVisible());

        for (const Qt::Key key : {Qt::Key_B, Qt::Key_Period}) {
            ui.key(key);
            QVERIFY(ui.window.findChild<QWidget*>("blank")->isVisible());
            ui.key(Qt::Key_Right);
            QVERIFY(!ui.window.findChild<QWidget*>("blank")->isVisible());
        }
        ui.key(Qt::Key_E);
        QCOMPARE(ui.session.tools.kind(), app::ToolKind::Select);
        QCOMPARE(ui.session.workspace.selected().position(), 5);

        ui.click({13, 10});
        QVERIFY(ui.window.findChild<QWidget*>("why")->isVisible());
        ui.key(Qt::Key_Right);
        QVERIFY(!ui.window.findChild<QWidget*>("why")->isVisible());
        ui.key(Qt::Key_Escape);
        QVERIFY(!ui.session.presenting.get() && ui.window.findChild<QWidget*>("side")->isVisible()
                && ui.card(0).isVisible());
    }

    void theLeakIsTaughtWithOneKeyInPortuguese()
    {
        app::language::use("pt_BR");
        WindowDriver ui("diagonal-leak");
        present(ui);
        QCOMPARE(clickThrough(ui).filter("② vaza").size(), 1);
        // The first pane finishes early, and the second is followed to its end.
        QCOMPARE(ui.session.workspace.selectedIndex(), 1);
        ui.key(Qt::Key_PageUp);
        QCOMPARE(ui.card(1).view().content().leaks.size(), 1U);
    }

    void editsOptionsAndUndoKeepThePlace()
    {
        WindowDriver ui;
        for (int i = 0; i < 11; ++i)
            ui.key(Qt::Key_PageDown, Qt::ShiftModifier);
        const QString before = ui.label("sentence");
        ui.drag({{7, 1}, {7, 4}, {7, 0}});
        QVERIFY(ui.session.workspace.selected().isStepping());
        ui.drag({{13, 11}, {14, 12}});
        ui.settle();
        // DE now runs from (7, 7) to (14, 12), and CD from (13, 5).
        VERIFY_CONTAINS(ui.label("sentence"), "Row 10 runs from DE at 56/5 to CD at 96/7");
        QVERIFY(ui.card(1).view().content().row == 10);
        ui.session.workspace.setAlgorithm(0, "scanline-aet:ends=closed");
        ui.settle();
        VERIFY_CONTAINS(ui.label("sentence"), "Row 10 runs");
        ui.session.workspace.setAlgorithm(0, "scanline-aet");
        ui.session.document.history().setIndex(0);
        ui.settle();
        QCOMPARE(ui.label("sentence"), before);

        ui.window.files().openExample(*app::findExample("star"));
        ui.settle();
        QVERIFY(!ui.session.workspace.pane(0).isStepping() && !ui.session.workspace.pane(1).isStepping());
    }

    void aNewSceneAfterASeedLessonIsBlank()
    {
        WindowDriver ui("diagonal-leak");
        ui.trigger("new");
        ui.settle();
        QCOMPARE(ui.label("count", 0), "0 pixels");
        QVERIFY(!ui.window.isWindowModified());
    }

    void theCanvasIsDarkInTheDarkTheme()
    {
        WindowDriver ui;
        ui.trigger("dark");
        ui.settle();
        ui.settle();
        const QImage shown = ui.card(0).view().viewport()->grab().toImage();
        QVERIFY(shown.pixelColor(ui.positionOf({1, 12})).lightness() < 60);
        QCOMPARE(shown.pixel(ui.positionOf({6, 5})), 0xff2a7ab9);
    }
};

FILLSCOPE_TEST_MAIN(LectureTest)
#include "lecture_test.moc"
