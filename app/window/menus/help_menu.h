#pragma once

#include "app/window/menus/menu.h"

namespace app {

class HelpMenu : public Menu {
    Q_OBJECT

public:
    HelpMenu(Session& menuSession, QWidget* mainWindow);
};

} // namespace app
