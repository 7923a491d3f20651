#include "app/window/menus/help_menu.h"

#include "app/window/dialogs/messages.h"
#include "app/window/dialogs/plugin_list.h"

#include <QApplication>

namespace app {

HelpMenu::HelpMenu(Session& menuSession, QWidget* mainWindow) : Menu(tr("&Help"), menuSession, mainWindow)
{
    add({"controls", tr("&Mouse and keyboard"), {QKeySequence::HelpContents}}, [this] {
        const QStringList lines{
            tr("On a canvas, the wheel zooms at the cursor. Dragging with the right or middle button pans."),
            tr("Without a mouse: the arrow keys move the cursor, by ten pixels with Ctrl. Space clicks, and "
               "Shift with an arrow key drags."),
            tr("Page Down and Page Up step, by whole rows with Shift. N goes to the next key moment. F5 "
               "starts and ends a presentation. The "
               "menus show all other keys.")};
        PlainMessage(QMessageBox::Information, lines.join("\n\n"), {}, QMessageBox::Ok, owner).exec();
    });
    add({"plugins", tr("&Plugins…")}, [this] { PluginList(session.plugins.catalog(), owner).exec(); });
    add({"about", tr("&About Fillscope")}, [this] {
        PlainMessage about(QMessageBox::NoIcon, "Fillscope " + QApplication::applicationVersion(),
                           tr("Compares fill algorithms, pixel by pixel and step by step. It is free "
                              "software under the MIT licence, and runs on Qt %1.")
                               .arg(qVersion()),
                           QMessageBox::Ok, owner);
        about.setIconPixmap(QApplication::windowIcon().pixmap(64));
        about.exec();
    })->setMenuRole(QAction::AboutRole);
}

} // namespace app
