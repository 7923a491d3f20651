#pragma once

#include "app/window/menus/menu.h"
#include "app/window/scene_files.h"

namespace app {

class TeachMenu : public Menu {
    Q_OBJECT

public:
    TeachMenu(Session& menuSession, SceneFiles& files, QWidget* mainWindow);

private:
    void makeWorksheet();
};

} // namespace app
