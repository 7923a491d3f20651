#pragma once

#include "app/window/model/session.h"

#include <QMenu>

namespace app {

/// A menu whose actions act on the session.
class Menu : public QMenu {
public:
    Menu(const QString& title, Session& menuSession, QWidget* mainWindow);

    /// The actions with these ids.
    QList<QAction*> pick(const QStringList& ids) const;

protected:
    struct Entry {
        /// The action's object name, which is also its icon's name if there is such an icon.
        QString id;
        QString text;
        QList<QKeySequence> keys;
    };

    /// Its keys work even while the menu bar is hidden.
    QAction* add(const Entry& entry, const std::function<void()>& perform, QMenu* submenu = nullptr);
    /// Keeps the action checked whenever `isOn` says so, asking after each `signal`.
    template <typename Sender, typename Signal>
    void keepChecked(QAction* action, Sender* sender, Signal signal, const std::function<bool()>& isOn)
    {
        action->setCheckable(true);
        action->setChecked(isOn());
        connect(sender, signal, action, [=] { action->setChecked(isOn()); });
    }

    Session& session;
    QWidget* owner;
};

} // namespace app
