#include "app/window/panels/inspector.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QToolButton>

using namespace fill;
using test::WindowDriver;

namespace {

QRgb colorOnScreen(const WindowDriver& ui, int card, Point pixel)
{
    // Off the centre, where edges and marks lie.
    return ui.card(card).view().viewport()->grab().toImage().pixel(ui.positionOf(pixel, card)
                                                                   + QPoint(-5, 2));
}

} // namespace

/// Comparing, stepping and asking why, in the real window.
class PanesTest : public QObject {
    Q_OBJECT

private slots:
    void theOptionsOfASmallPaneCanBeSetByKeyboard()
    {
        test::WindowDriver ui("stack-queue-spans");
        ui.window.resize(1300, 420);
        ui.settle();
        ui.card(0).findChild<QToolButton*>()->click();
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Down);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QWidget* const popup = QApplication::activePopupWidget();
        QVERIFY(popup);
        for (const Qt::Key key :
             {Qt::Key_Down, Qt::Key_Tab, Qt::Key_Tab, Qt::Key_3, Qt::Key_0, Qt::Key_Escape})
            QTest::keyClick(popup->focusWidget(), key);
        QCOMPARE(ui.session.workspace.pane(0).spec(), "flood-4:order=queue,tolerance=30");
        QVERIFY(!QApplication::activePopupWidget());
    }
    void opensOnExerciseOne()
    {
        WindowDriver ui;
        QCOMPARE(ui.label("differing"), "11 pixels differ");
        QVERIFY(ui.card(0).view().content().overlay && !ui.card(2).isVisible());
        ui.key(Qt::Key_D);
        QVERIFY(!ui.card(0).view().content().overlay && !ui.card(2).isVisible());
        ui.trigger("difference-pane");
        ui.settle();
        QCOMPARE(ui.label("count", 0), "66 pixels");
        QCOMPARE(ui.label("count", 1), "77 pixels");
        QCOMPARE(ui.label("count", 2), "11 pixels differ");
        QCOMPARE(colorOnScreen(ui, 0, {13, 8}), 0xffffffff);
        QCOMPARE(colorOnScreen(ui, 1, {13, 8}), 0xff2a7ab9);
        QCOMPARE(colorOnScreen(ui, 2, {6, 4}), app::colors::of(Overlap::Both).rgb());
    }

    void optionsComeFromThePlugin()
    {
        WindowDriver ui;
        auto* const topRow = ui.card(1).findChild<QCheckBox*>("top-row");
        QTest::mouseClick(topRow, Qt::LeftButton, {}, {8, topRow->height() / 2});
        ui.settle();
        QCOMPARE(ui.label("count", 1), "78 pixels");
        ui.chooseAlgorithm(1, "rectangle");
        ui.settle();
        QCOMPARE(ui.label("count", 1), "132 pixels");
    }

    void withMorePanesTheUserPicksThePair()
    {
        WindowDriver ui;
        for (int i = 0; i < 3; ++i)
            ui.key(Qt::Key_T, Qt::ControlModifier);
        QCOMPARE(ui.session.workspace.count(), 4);
        ui.chooseAlgorithm(2, "point-test");
        QTest::keyClick(ui.card(4).findChild<QComboBox*>("pair"), Qt::Key_Down);
        ui.settle();
        QCOMPARE(ui.label("count", 4), "No pixel differs");
    }

    void zoomKeepsThePixelUnderTheCursorInAllPanes()
    {
        WindowDriver ui;
        const QPoint at = ui.positionOf({12, 9});
        const double before = ui.card(1).view().canvasViewport().cell;
        QWheelEvent wheel(at, {}, {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(ui.card(0).view().viewport(), &wheel);
        QVERIFY(ui.card(1).view().canvasViewport().cell > 1.8 * before);
        QVERIFY((ui.positionOf({12, 9}, 1) - at).manhattanLength() <= 3);
        ui.hover({11, 9});
        QVERIFY(ui.session.cursor.get() == Point(11, 9));
        ui.key(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(ui.card(1).view().canvasViewport().cell, before);
    }

    void aSlowFillCanBeCancelledAndNeverComesBack()
    {
        WindowDriver ui;
        ui.session.workspace.setAlgorithm(1, "misbehave:fault=loop");
        auto* const cancel = ui.card(1).findChild<QPushButton*>("cancel");
        QTRY_VERIFY(cancel->isVisible());
        QTest::mouseClick(cancel, Qt::LeftButton);
        ui.settle();
        VERIFY_CONTAINS(ui.label("notice", 1), "cancelled");

        ui.session.workspace.pane(1).runAgain();
        ui.chooseAlgorithm(1, "scanline-naive");
        ui.settle();
        QCOMPARE(ui.label("count", 1), "77 pixels");
        QCOMPARE(ui.label("notice", 1), "");
    }

    void aCrashCanBeSteppedUpTo()
    {
        WindowDriver ui;
        ui.session.workspace.setAlgorithm(0, "misbehave:fault=crash");
        ui.settle();
        VERIFY_CONTAINS(ui.label("notice", 0), "SIGSEGV");
        ui.key(Qt::Key_PageDown);
        ui.key(Qt::Key_PageDown);
        QCOMPARE(ui.label("sentence"), "(2,\u00a01) is painted.");
        QCOMPARE(ui.label("count", 0), "2 of 3 pixels");
    }

    void steppingShowsTablesThatLightTheirEdges()
    {
        WindowDriver ui;
        for (int i = 0; i < 11; ++i)
            ui.key(Qt::Key_PageDown, Qt::ShiftModifier);
        ui.settle();
        QCOMPARE(ui.label("sentence"), "Row 10 runs from DE at 23/2 to CD at 13, so pixel 12 is painted.");
        QVERIFY(ui.card(1).view().content().row == 10);
        auto* const aet = ui.window.findChild<QTableView*>("aet");
        const QModelIndex x = aet->model()->index(0, 2);
        QCOMPARE(x.data(), "23/2");

        QTest::mouseMove(ui.window.windowHandle(),
                         aet->viewport()->mapTo(&ui.window, aet->visualRect(x).center()));
        QVERIFY(ui.session.litEdge.get() && ui.session.litEdge.get()->to == Point(7, 7));
        ui.hover({13, 8});
        QVERIFY(aet->model()->index(1, 0).data(Qt::BackgroundRole).isValid()
                && !x.data(Qt::BackgroundRole).isValid());

        ui.key(Qt::Key_D, Qt::ControlModifier);
        VERIFY_CONTAINS(ui.label("sentence"), "11.5");
    }

    void playingRunsToTheResult()
    {
        WindowDriver ui;
        ui.session.timeline.setStepsPerSecond(100);
        ui.key(Qt::Key_K);
        QVERIFY(ui.session.timeline.isPlaying() && ui.session.workspace.pane(1).isStepping());
        QTRY_VERIFY(!ui.session.timeline.isPlaying());
        QCOMPARE(ui.label("count", 0), "66 pixels");
    }

    void withNoPixelChosenTheInspectorCountsThePlaces()
    {
        WindowDriver ui;
        auto* const inspector = ui.window.findChild<app::Inspector*>();
        QTRY_VERIFY(inspector->toPlainText().contains("All of them are on the boundary"));
        ui.chooseAlgorithm(1, "rectangle");
        QTRY_VERIFY(inspector->toPlainText().contains("more than a convention"));
    }

    void aClickAsksWhyAndALinkJumpsToTheStep()
    {
        WindowDriver ui;
        ui.click({13, 10}, 1);
        auto* const inspector = ui.window.findChild<app::Inspector*>();
        VERIFY_CONTAINS(inspector->toPlainText(), "a convention, not an error");
        VERIFY_CONTAINS(inspector->toPlainText(), "The right end is excluded");
        QTextCursor link = inspector->document()->find(QRegularExpression("Go.to"));
        link.movePosition(QTextCursor::PreviousCharacter);
        link.movePosition(QTextCursor::NextCharacter);
        QTest::mouseClick(inspector->viewport(), Qt::LeftButton, {}, inspector->cursorRect(link).center());
        VERIFY_CONTAINS(ui.label("sentence"), "Row 10 runs from DE");
    }

    void aLargeSceneIsTracedOnDemand()
    {
        WindowDriver ui("sorting-cost");
        QVERIFY(!ui.session.workspace.pane(0).traced());
        ui.key(Qt::Key_PageDown);
        ui.settle();
        QCOMPARE(ui.session.workspace.pane(0).position(), 1);
    }

    void timesWrittenShowsOverdraw()
    {
        WindowDriver ui("shared-edge");
        ui.session.workspace.pane(1).setShading(app::Shading::TimesWritten);
        const Painting& shown = *ui.card(1).view().content().painting;
        QVERIFY(shown.colorAt({7, 6}) == app::timesWrittenColor(2)
                && shown.colorAt({9, 6}) == app::timesWrittenColor(1));
    }

    void theGalleryOpensAnExampleWithItsPanes()
    {
        WindowDriver ui;
        ui.onNextDialog([](QDialog& gallery) {
            for (QListWidget* list : gallery.findChildren<QListWidget*>()) {
                if (list->isVisible())
                    QTest::keyClick(list, Qt::Key_End);
            }
            gallery.accept();
        });
        ui.key(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(ui.session.workspace.specs(), test::example("star").panes);
        ui.settle();
        VERIFY_CONTAINS(ui.label("notice", 1), "even-odd only");
    }
};

FILLSCOPE_TEST_MAIN(PanesTest)
#include "panes_test.moc"
