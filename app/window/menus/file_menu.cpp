#include "app/window/menus/file_menu.h"

#include "app/window/dialogs/gallery.h"
#include "app/window/menus/export_menu.h"
#include "app/window/widgets/plain_text.h"

#include <QDir>

namespace app {

FileMenu::FileMenu(Session& menuSession, SceneFiles& files, PluginFiles& plugins, QWidget* mainWindow)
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
    add({"new-plugin", tr("New &plugin…")}, [&plugins] { plugins.createNew(); });
    add({"open-plugin", tr("Open a p&lugin…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O}},
        [&plugins] { plugins.chooseAndOpen(); });
    add({"watch-plugins", tr("&Watch a plugin folder…")}, [&plugins] { plugins.chooseAndWatchFolder(); });
    add({"interpreters", tr("P&ython and Node.js…")}, [&plugins] { plugins.chooseInterpreters(); });
    addSeparator();
    add({"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}}, [this] {
        owner->close();
    })->setMenuRole(QAction::QuitRole);
}

} // namespace app
