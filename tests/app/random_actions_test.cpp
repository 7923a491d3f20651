#include "app/language/language.h"
#include "tests/support/window_driver.h"

#include <QAction>

using namespace fill;

namespace {

void killAWorker(Dice& dice)
{
    const QList<qint64> workers = test::childrenOf(QCoreApplication::applicationPid());
    if (!workers.isEmpty())
        test::kill(workers[dice.between(0, static_cast<int>(workers.size()) - 1)]);
}

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private slots:
    void thousandsOfActionsEndInAConsistentWindow()
    {
        test::WindowDriver ui;
        const Scene first = ui.scene();
        const QStringList specs = test::someSpecs(Kind::Polygon, 0) + test::someSpecs(Kind::Seed, 0)
                                  + QStringList{"misbehave:fault=crash", "gone"};
        const QStringList actions{
            "undo",      "undo",     "redo",         "insert-vertex", "delete-vertex", "up",
            "down",      "delete",   "select",       "select",        "polygon",       "hole",
            "seed",      "pencil",   "eraser",       "line",          "circle",        "y-down",
            "decimals",  "add-pane", "close-pane",   "next-pane",     "start",         "row-back",
            "step-back", "play",     "step-forward", "row-forward",   "end",           "together",
            "zoom-in",   "fit"};
        Dice dice(1);
        const auto anyOf = [&dice](const QStringList& list) {
            return list[dice.between(0, static_cast<int>(list.size()) - 1)];
        };
        const auto anyPixel = [&] { return dice.pointIn({-1, -1, 16, 14}); };
        for (int i = 0; i < 3000; ++i) {
            const int choice = dice.between(0, 99);
            if (choice < 40)
                ui.trigger(anyOf(actions));
            else if (choice < 65)
                ui.click(anyPixel());
            else if (choice < 80)
                ui.drag({anyPixel(), anyPixel(), anyPixel()});
            else if (choice < 88)
                ui.key(std::array{Qt::Key_Return, Qt::Key_Backspace, Qt::Key_Space, Qt::Key_Left}.at(
                    dice.between(0, 3)));
            else if (choice < 94)
                ui.session.workspace.setAlgorithm(dice.between(0, ui.session.workspace.count() - 1),
                                                  anyOf(specs));
            else if (choice < 97)
                killAWorker(dice);
            else if (choice < 98)
                ui.trigger(anyOf(app::language::codes()));
            else
                ui.settle();
            QCoreApplication::processEvents();
        }

        // A run that was killed stays so until the next edit.
        ui.settle();
        ui.trigger("y-down");
        ui.settle();
        for (int i = 0; i < ui.session.workspace.count(); ++i) {
            const app::Pane& pane = ui.session.workspace.pane(i);
            QVERIFY(pane.spec() == "gone"
                    || pane.result()->painting == test::run(ui.scene(), pane.spec())->painting);
        }
        QVERIFY(ui.session.document.history().index() > 100);
        while (ui.session.document.history().canUndo())
            ui.trigger("undo");
        QVERIFY(ui.scene() == first);
    }
};

FILLSCOPE_TEST_MAIN(RandomActionsTest)
#include "random_actions_test.moc"
