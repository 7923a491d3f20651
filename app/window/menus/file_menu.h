#pragma once

#include "app/window/menus/menu.h"
#include "app/window/plugin_files.h"
#include "app/window/scene_files.h"

namespace app {

class FileMenu : public Menu {
    Q_OBJECT

public:
    FileMenu(Session& menuSession, SceneFiles& files, PluginFiles& plugins, QWidget* mainWindow);
};

} // namespace app
