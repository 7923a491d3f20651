#include "libfill/formats/scene_file.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>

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
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, {}, {});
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
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
                          + "/fillscope/recovery");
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
