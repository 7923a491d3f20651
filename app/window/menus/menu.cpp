#include "app/window/menus/menu.h"

#include "app/window/widgets/icons.h"

namespace app {

Menu::Menu(const QString& title, Session& menuSession, QWidget* mainWindow)
    : QMenu(title, mainWindow), session(menuSession), owner(mainWindow)
{}

QList<QAction*> Menu::pick(const QStringList& ids) const
{
    QList<QAction*> picked;
    for (const QString& id : ids)
        picked << findChild<QAction*>(id);
    return picked;
}

QAction* Menu::add(const Entry& entry, const std::function<void()>& perform, QMenu* submenu)
{
    QAction* const action =
        (submenu ? submenu : this)->addAction(app::icon(entry.id), entry.text, this, perform);
    action->setObjectName(entry.id);
    action->setShortcuts(entry.keys);
    if (!entry.keys.isEmpty())
        action->setToolTip(action->iconText() + " (" + entry.keys.front().toString(QKeySequence::NativeText)
                           + ')');
    owner->addAction(action);
    return action;
}

} // namespace app
