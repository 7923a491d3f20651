#include "app/window/menus/teach_menu.h"

#include "app/practice/worksheet.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/form_dialog.h"
#include "app/window/dialogs/messages.h"
#include "app/window/teaching/convention_dialog.h"
#include "app/window/teaching/grade_dialog.h"
#include "app/window/teaching/growth_dialog.h"
#include "app/window/teaching/identify_dialog.h"
#include "app/window/teaching/practice_dialog.h"
#include "app/window/widgets/algorithm_chooser.h"

#include <QRandomGenerator>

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
    add({"worksheet", tr("&Worksheet…")}, [this] { makeWorksheet(); });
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

void TeachMenu::makeWorksheet()
{
    const Catalog& catalog = session.plugins.catalog();
    const QString selected = session.workspace.selected().spec();
    FormDialog dialog(tr("Worksheet"), owner);
    dialog.setMinimumWidth(34 * fontMetrics().height());
    AlgorithmChooser* const algorithm = dialog.add(PracticeDialog::tr("&Algorithm"), new AlgorithmChooser);
    algorithm->setChoices(catalog, fill::Setup::idOf(selected));
    QComboBox* const source = dialog.add(PracticeDialog::tr("&Polygon"), new QComboBox);
    source->addItems(PracticeDialog::sources());
    // Whoever has named the vertices wants them on the sheet.
    source->setCurrentIndex(session.document.scene()->names.isEmpty() ? 2 : 0);
    QSpinBox* const variants = dialog.addNumber(tr("&Variants"), 1, Worksheet::mostVariants, 1);
    variants->setEnabled(source->currentIndex() > 0);
    connect(source, &QComboBox::currentIndexChanged, variants,
            [variants](int index) { variants->setEnabled(index > 0); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = askForFileToWrite(owner, tr("Worksheet"), tr("worksheet"), {"PDF (*.pdf)"});

    QStringList written;
    const auto save = [&] {
        const QString spec = session.workspace.specInUse(algorithm->currentId());
        const ExerciseCode code{static_cast<Difficulty>(std::max(source->currentIndex() - 1, 0)),
                                QRandomGenerator::global()->bounded(ExerciseCode::numbers)};
        const Worksheet worksheet{catalog.setup(spec),
                                  source->currentIndex() == 0 ? session.document.scene() : nullptr, code,
                                  variants->value()};
        BusyDialog::run(owner, tr("Writing the worksheet…"),
                        [&, settings = session.runner] { written = worksheet.save(path, settings); });
    };
    if (!path.isEmpty() && attempt(owner, tr("No worksheet was written."), save))
        PlainMessage(QMessageBox::Information, tr("The worksheet and its key were written."),
                     written.join('\n'), QMessageBox::Ok, owner)
            .exec();
}

} // namespace app
