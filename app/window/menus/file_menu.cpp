#include "app/window/menus/file_menu.h"

#include "app/kit/kit.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/form_dialog.h"
#include "app/window/dialogs/gallery.h"
#include "app/window/dialogs/messages.h"
#include "app/window/menus/export_menu.h"
#include "app/window/widgets/plain_text.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>

namespace app {

FileMenu::FileMenu(Session& menuSession, SceneFiles& files, QWidget* mainWindow)
    : Menu(tr("&File"), menuSession, mainWindow)
{
    add({"new", tr("&New"), {QKeySequence::New}}, [&files] { files.createNew(); });
    add({"open", tr("&Open…"), {QKeySequence::Open}}, [&files] { files.chooseAndOpen(); });
    QMenu* const recent = addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(this, &QMenu::aboutToShow, this, [recent, &files] {
        recent->clear();
        for (const QString& path : SceneFiles::recentFiles())
            recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), &files,
                              [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    add({"examples", tr("&Examples…"), {Qt::CTRL | Qt::Key_E}}, [this, &files] {
        if (Gallery gallery(session.plugins.catalog(), owner); gallery.exec() == QDialog::Accepted)
            files.openExample(gallery.chosen());
    });
    addSeparator();
    add({"save", tr("&Save"), {QKeySequence::Save}}, [&files] { files.save(); });
    add({"save-as", tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}}, [&files] { files.saveAs(); });
    auto* exports = new ExportMenu(session, owner);
    exports->setParent(this, exports->windowFlags());
    addMenu(exports);
    addSeparator();
    add({"new-plugin", tr("New &plugin…")}, [this] { createPlugin(); });
    add({"watch-plugins", tr("&Watch a plugin folder…")}, [this] {
        if (const QString folder = askForFolder(owner, tr("Plugin folder")); !folder.isEmpty())
            session.plugins.addFolder(folder);
    });
    addSeparator();
    add({"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}}, [this] {
        owner->close();
    })->setMenuRole(QAction::QuitRole);
}

void FileMenu::createPlugin()
{
    FormDialog dialog(tr("New plugin"), owner);
    dialog.setMinimumWidth(30 * fontMetrics().height());
    const QLineEdit* const folder =
        dialog.add(tr("&Folder"), new QLineEdit(QDir::toNativeSeparators(QDir::home().filePath("my-fill"))));
    QComboBox* const kind = dialog.add(tr("&Kind"), new QComboBox);
    kind->addItems({tr("Polygon fill"), tr("Seed fill")});
    QString nextSteps;
    // A window has no current folder that its user knows of.
    const auto path = [folder] { return QDir::home().absoluteFilePath(folder->text()); };
    const auto create = [&] {
        nextSteps = Kit::create(path(), static_cast<fill::Kind>(kind->currentIndex()),
                                session.plugins.catalog().ids());
    };
    while (dialog.exec() == QDialog::Accepted) {
        if (attempt(owner, tr("No plugin was created."), create)) {
            session.plugins.addFolder(path());
            PlainMessage(QMessageBox::Information, nextSteps,
                         tr("It will appear here as soon as it is built. Another day, choose its folder "
                            "under File ▸ Watch a plugin folder."),
                         QMessageBox::Ok, owner)
                .exec();
            return;
        }
    }
}

} // namespace app
