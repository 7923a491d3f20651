#pragma once

#include "app/window/menus/menu.h"

namespace app {

class StepsMenu : public Menu {
    Q_OBJECT

public:
    StepsMenu(Session& menuSession, QWidget* mainWindow);

    const QList<QAction*>& transport() const { return m_transport; }

private:
    void changeSpeed(int by);

    QList<QAction*> m_transport;
};

} // namespace app
