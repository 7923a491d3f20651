#include "app/window/menus/teach_menu.h"

#include "app/window/teaching/convention_dialog.h"
#include "app/window/teaching/grade_dialog.h"
#include "app/window/teaching/growth_dialog.h"
#include "app/window/teaching/identify_dialog.h"
#include "app/window/teaching/practice_dialog.h"
#include "app/window/teaching/worksheet_dialog.h"

namespace app {

TeachMenu::TeachMenu(Session& menuSession, SceneFiles& files, QWidget* mainWindow)
    : Menu(tr("&Teach"), menuSession, mainWindow)
{
    add({"course-rule", tr("The &course's rule…")},
        [this] { ConventionDialog::run(session, ConventionDialog::Scope::Course, owner); });
    add({"identify", tr("&Find the rule of the marked pixels…"), {Qt::CTRL | Qt::Key_F}},
        [this] { IdentifyDialog::run(session, owner); });
    addSeparator();
    add({"practice", tr("&Practice…"), {Qt::CTRL | Qt::Key_P}},
        [this] { PracticeDialog(session, owner).exec(); });
    add({"worksheet", tr("&Worksheet…")}, [this] { WorksheetDialog(session, owner).exec(); });
    add({"growth", tr("G&rowth…")}, [this] { GrowthDialog(session, owner).exec(); });
    addSeparator();
    QAction* const grade = add({"grade", tr("&Grade the selected pane…"), {Qt::CTRL | Qt::Key_G}},
                               [this, &files] { GradeDialog(session, files, owner).exec(); });
    add({"grade-class", tr("Grade a c&lass…")}, [this, &files] {
        if (!m_class)
            m_class = std::make_unique<ClassDialog>(session, files, owner);
        m_class->exec();
    });
    const auto enable = [this, grade] { grade->setEnabled(!session.workspace.selected().setup().isNull()); };
    connect(&session.workspace, &Workspace::stepsChanged, this, enable);
    enable();
}

} // namespace app
