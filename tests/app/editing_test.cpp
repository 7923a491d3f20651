#include "app/language/language.h"
#include "app/platform/desktop.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/widgets/marked_text_view.h"
#include "libfill/error.h"
#include "libfill/formats/scene_file.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>
#include <QToolButton>
#include <QToolTip>
#include <QTreeView>

using namespace fill;
using test::WindowDriver;

namespace {

const Ring exerciseTwo{{3, 4}, {5, 6}, {9, 5}, {12, 8}, {5, 11}};

void press(QDialog& dialog, QMessageBox::StandardButton button)
{
    dynamic_cast<QMessageBox&>(dialog).button(button)->click();
}

} // namespace

/// Drawing, undoing, opening and saving, in the real window.
class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void drawsExerciseTwoByMouse()
    {
        WindowDriver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.settle();
        ui.click({3, 4});
        ui.click({1, 1});
        VERIFY_CONTAINS(ui.label("hint"), "Fewer than three");
        ui.key(Qt::Key_Backspace);
        for (const Point vertex : std::span(exerciseTwo).subspan(1))
            ui.click(vertex);
        VERIFY_CONTAINS(ui.label("hint"), "Not closed");
        ui.click({3, 4});
        ui.settle();
        QCOMPARE(ui.label("count", 0), "28 pixels");
        QCOMPARE(ui.label("validity"), "Valid polygon.");
    }

    void drawsAndEditsByKeyboardAlone()
    {
        WindowDriver ui;
        ui.key(Qt::Key_N, Qt::ControlModifier);
        ui.key(Qt::Key_Left);
        for (const Point vertex : exerciseTwo) {
            while (ui.session.cursor.get()->x != vertex.x)
                ui.key(ui.session.cursor.get()->x < vertex.x ? Qt::Key_Right : Qt::Key_Left);
            while (ui.session.cursor.get()->y != vertex.y)
                ui.key(ui.session.cursor.get()->y < vertex.y ? Qt::Key_Up : Qt::Key_Down);
            ui.key(Qt::Key_Space);
        }
        ui.key(Qt::Key_Return);
        QVERIFY(ui.scene().polygons.at(0).rings[0] == exerciseTwo);
        ui.key(Qt::Key_V);
        ui.key(Qt::Key_Up, Qt::ShiftModifier);
        QVERIFY(ui.scene().polygons[0].rings[0].back() == Point(5, 12));
        ui.key(Qt::Key_Insert);
        QVERIFY(ui.scene().polygons[0].rings[0].back() == Point(4, 8));
        ui.key(Qt::Key_Delete);
        QCOMPARE(ui.scene().vertexCount(), 5);
    }

    void aDragIsLiveAndOneUndoStep()
    {
        WindowDriver ui;
        const Scene before = ui.scene();
        ui.drag({{13, 11}, {14, 11}, {14, 12}, {15, 13}});
        ui.settle();
        QVERIFY(ui.scene().polygons[0].rings[0][3] == Point(15, 13));
        QVERIFY(ui.session.workspace.pane(1).result()->painting
                == test::run(ui.scene(), "scanline-naive")->painting);
        ui.drag({{6, 4}, {7, 4}, {5, 3}});
        QVERIFY(ui.scene().polygons[0].rings[0][0] == Point(1, 2));
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        ui.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(ui.scene() == before && !ui.window.isWindowModified());
    }

    void holesAndSeedTools()
    {
        WindowDriver ui("two-colours");
        ui.drag({{7, 3}, {7, 9}});
        ui.settle();
        QCOMPARE(ui.label("count", 1), "48 pixels");
        QVERIFY(ui.scene().seed == Point(7, 9));

        ui.key(Qt::Key_L);
        ui.drag({{4, 8}, {4, 11}});
        ui.settle();
        QCOMPARE(ui.label("count", 1), "36 pixels");
        ui.key(Qt::Key_E);
        ui.click({4, 10});
        ui.settle();
        QCOMPARE(ui.label("count", 1), "45 pixels");
        ui.key(Qt::Key_C);
        ui.click({7, 9});
        ui.click({8, 9});
        ui.settle();
        QCOMPARE(ui.label("count", 1), "1 pixel");

        ui.key(Qt::Key_H);
        for (const Point vertex : {Point{3, 2}, {6, 2}, {4, 4}})
            ui.click(vertex);
        ui.key(Qt::Key_Return);
        QCOMPARE(ui.scene().polygons[0].rings.size(), 2U);
        ui.trigger("clear");
        QVERIFY(ui.scene().polygons.empty() && ui.scene().drawing.empty());
    }

    void theVertexTableTakesTypingAndPaste()
    {
        WindowDriver ui;
        auto* const table = ui.window.findChild<QTableView*>("vertices");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(6, 0));
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_Tab, Qt::Key_6, Qt::Key_Return}) {
            ui.key(key);
            QCoreApplication::processEvents();
        }
        QVERIFY(ui.scene().polygons[0].rings[0].back() == Point(1, 6));

        table->setFocus();
        QApplication::clipboard()->setText("x\ty\n3\t4\n5\t6\n9\t5\n12\t8\n5\t11\n");
        ui.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(ui.scene().polygons.size() == 1 && ui.scene().polygons[0].rings[0] == exerciseTwo);
    }

    void aPasteThatTiesOffersEachShapeAndMarksItsText()
    {
        WindowDriver ui;
        QApplication::clipboard()->setText("Lesson 4\n2,4 7,6\n13,5 13,1\n7,7 2,9");
        ui.onNextDialog([](QDialog& preview) {
            const QList<QToolButton*> choices = preview.findChildren<QToolButton*>();
            QCOMPARE(choices.size(), 2);
            choices[1]->click();
            QTextCursor cursor(
                preview.findChild<app::MarkedTextView*>()->findChild<QPlainTextEdit*>()->document());
            QVERIFY(cursor.charFormat().fontStrikeOut());
            cursor.movePosition(QTextCursor::End);
            QVERIFY(!cursor.charFormat().fontStrikeOut() && cursor.charFormat().background() != QBrush());
            preview.accept();
        });
        ui.trigger("paste");
        QVERIFY(ui.scene().polygons.back().rings[0] == Ring({{2, 8}, {14, 13}, {8, 3}}));
    }

    void aPastedMazeBecomesThePictureOfSeedFills()
    {
        WindowDriver ui;
        QApplication::clipboard()->setText("#####\n#..##\n#####");
        ui.onNextDialog([](QDialog& preview) { preview.accept(); });
        ui.trigger("paste");
        QVERIFY(ui.scene().size == QSize(5, 3) && ui.scene().polygons.empty());
        QVERIFY(ui.session.workspace.hasSeedFill());
        ui.trigger("undo");
        QVERIFY(ui.scene().image.isNull() && ui.scene().polygons.size() == 1);
    }

    void aDecimalCommaIsNotDroppedFromACoordinate()
    {
        WindowDriver ui;
        auto* const table = ui.window.findChild<QTableView*>("vertices");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, 0));
        for (const Qt::Key key : {Qt::Key_3, Qt::Key_Comma, Qt::Key_5, Qt::Key_Return})
            ui.key(key);
        QTRY_VERIFY(QToolTip::text().contains("“3,5” is not a whole number"));
        QVERIFY(ui.scene() == test::example("exercise-1"));
    }

    void aDialogStartsInItsFirstField()
    {
        WindowDriver ui;
        ui.onNextDialog([](QDialog& dialog) {
            const auto close = qScopeGuard([&dialog] { dialog.accept(); });
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            for (const Qt::Key key : {Qt::Key_4, Qt::Key_0, Qt::Key_Tab, Qt::Key_3, Qt::Key_0})
                QTest::keyClick(dialog.windowHandle(), key);
        });
        ui.trigger("canvas-size");
        QCOMPARE(ui.scene().size, QSize(40, 30));
    }

    void changingToolKeepsAnUnfinishedPolygon()
    {
        WindowDriver ui;
        const auto drawOpenRing = [&ui] {
            ui.key(Qt::Key_P);
            for (const Point vertex : exerciseTwo)
                ui.click(vertex);
        };
        drawOpenRing();
        ui.window.files().openExample(*app::findExample("exercise-1"));
        ui.settle();
        QCOMPARE(ui.scene().polygons.size(), 1U);
        drawOpenRing();
        ui.key(Qt::Key_V);
        QVERIFY(ui.scene().polygons.back().rings[0] == exerciseTwo);
    }

    void theVertexTableShowsEveryDigit()
    {
        WindowDriver ui;
        ui.session.document.edit([](Scene& scene) { scene.polygons[0].rings[0][0].x = -1'000'000; });
        const auto* const table = ui.window.findChild<QTableView*>("vertices");
        QTRY_VERIFY(table->columnWidth(0) >= table->sizeHintForIndex(table->model()->index(0, 0)).width());
    }

    void aRefusedFileLeavesTheSceneAsItWas()
    {
        WindowDriver ui;
        QString message;
        ui.onNextDialog([&](QDialog& dialog) {
            message = dynamic_cast<QMessageBox&>(dialog).text();
            dialog.accept();
        });
        ui.window.files().open(test::scratchFile("bad.txt", "2 3\n7 l\n"));
        VERIFY_CONTAINS(message, "Line 2");
        QVERIFY(ui.scene() == test::example("exercise-1"));
    }

    void aDroppedListCanBeFittedAndIsNotSavedOver()
    {
        WindowDriver ui;
        const QString path = test::scratchFile("far.txt", "0 0\n9e6 0\n0 9e6\n");
        ui.onNextDialog([](QDialog& preview) {
            preview.findChild<QCheckBox*>()->click();
            preview.accept();
        });
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter(QPoint(5, 5), Qt::CopyAction, &data, {}, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, {}, {});
        QCoreApplication::sendEvent(&ui.window, &enter);
        QCoreApplication::sendEvent(&ui.window, &drop);
        QTRY_COMPARE(ui.scene().size, QSize(256, 256));

        ui.onNextDialog([](QDialog& chooser) { chooser.accept(); });
        ui.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(test::contentsOf(path), "0 0\n9e6 0\n0 9e6\n");
        QCOMPARE(importFile(test::scratchPath("far.fillscope")).scene.panes, ui.session.workspace.specs());
        QCOMPARE(app::SceneFiles::recentFiles().mid(0, 2),
                 QStringList({test::scratchPath("far.fillscope"), path}));
    }

    void aRecentFileOpensFromTheMenu()
    {
        WindowDriver ui;
        const QString path = test::scratchPath("R&D.fillscope");
        saveScene(test::example("exercise-2"), path);
        app::SceneFiles::remember(path);
        auto* const recent = ui.window.findChild<QMenu*>("recent");
        auto* const file = qobject_cast<QMenu*>(recent->parent());
        file->popup({});
        QVERIFY(recent->isEnabled());
        VERIFY_CONTAINS(recent->actions().front()->text(), "R&&D.fillscope");
        file->close();
        recent->actions().front()->trigger();
        QVERIFY(ui.scene().polygons[0].rings[0] == exerciseTwo);
    }

    void slowWorkLeavesTheWindowAliveAndItsErrorArrives()
    {
        WindowDriver ui;
        QSemaphore mayEnd;
        bool survivedClosing = false;
        QTimer watch;
        connect(&watch, &QTimer::timeout, &watch, [&] {
            if (auto* dialog = qobject_cast<app::BusyDialog*>(QApplication::activeModalWidget())) {
                watch.stop();
                survivedClosing = !dialog->close();
                mayEnd.release();
            }
        });
        watch.start(5);
        // The work can end only once the window has handled an event.
        const auto work = [&mayEnd] {
            mayEnd.acquire();
            throw Error("No room.");
        };
        QVERIFY_THROWS_EXCEPTION(Error, app::BusyDialog::run(&ui.window, "Saving…", work));
        QVERIFY(survivedClosing && !QApplication::activeModalWidget());
    }

    void theFileChooserWritesDatesAndSizesInTheChosenLanguage()
    {
        WindowDriver ui;
        QFile file(test::scratchFile("dated/a.txt", QByteArray(1536, ' ')));
        QVERIFY(file.open(QIODevice::Append));
        QVERIFY(
            file.setFileTime(QDate(2024, 12, 21).startOfDay().addSecs(43'200), QFile::FileModificationTime));
        app::SceneFiles::remember(file.fileName());
        app::language::use("pt_BR");
        QStringList details;
        ui.onNextDialog([&details](QDialog& chooser) {
            const auto close = qScopeGuard([&chooser] { chooser.reject(); });
            const auto* const view = chooser.findChild<QTreeView*>();
            QTRY_COMPARE_WITH_TIMEOUT(view->model()->rowCount(view->rootIndex()), 1, 60'000);
            for (const int column : {1, 3})
                details << view->model()->index(0, column, view->rootIndex()).data().toString();
        });
        ui.window.files().chooseAndOpen();
        app::language::use("en");
        QCOMPARE(details, QStringList({"1,50 KiB", "21/12/2024 12:00"}));
    }

    void closingAsksAboutUnsavedWork()
    {
        WindowDriver ui;
        ui.drag({{13, 11}, {14, 12}});
        ui.onNextDialog([](QDialog& dialog) { press(dialog, QMessageBox::Cancel); });
        QVERIFY(!ui.window.close());
        ui.onNextDialog([](QDialog& dialog) { press(dialog, QMessageBox::Discard); });
        QVERIFY(ui.window.close());
    }

    void unsavedWorkIsOfferedBackAfterAKill()
    {
        const QDir folder(app::platform::dataFolder() + "/recovery");
        Scene edited;
        {
            WindowDriver killed;
            killed.drag({{13, 11}, {14, 12}});
            edited = killed.scene();
            QTRY_COMPARE(folder.entryList({"*.fillscope"}).size(), 1);
            QVERIFY(app::Recovery::orphans().isEmpty());
            // What a kill leaves: the copy, with nobody holding its lock.
            QVERIFY(QFile::copy(folder.filePath(folder.entryList({"*.fillscope"}).front()),
                                folder.filePath("left.fillscope")));
        }
        WindowDriver ui("triangle");
        ui.onNextDialog([](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).defaultButton()->click(); });
        ui.window.files().offerRecovery();
        QVERIFY(ui.scene() == edited && ui.window.isWindowModified() && app::Recovery::orphans().isEmpty());
    }

    void copiesTheComparison()
    {
        WindowDriver ui;
        ui.key(Qt::Key_C, Qt::ControlModifier);
        const int onePane = QApplication::clipboard()->image().width();
        ui.key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(onePane > 500 && QApplication::clipboard()->image().width() > 2.5 * onePane);
    }
};

FILLSCOPE_TEST_MAIN(EditingTest)
#include "editing_test.moc"
