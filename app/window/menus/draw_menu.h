#pragma once

#include "app/window/menus/menu.h"

namespace app {

/// The tools, and the colours of seed fills.
class DrawMenu : public Menu {
    Q_OBJECT

public:
    DrawMenu(Session& menuSession, QWidget* mainWindow);

    const QList<QAction*>& tools() const { return m_tools; }

private:
    QList<QAction*> m_tools;
};

} // namespace app
