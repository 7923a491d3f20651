#pragma once

#include "app/window/menus/menu.h"
#include "app/window/scene_files.h"
#include "app/window/teaching/class_dialog.h"

namespace app {

class TeachMenu : public Menu {
    Q_OBJECT

public:
    TeachMenu(Session& menuSession, SceneFiles& files, QWidget* mainWindow);

private:
    /// Kept, as grading a class takes minutes.
    std::unique_ptr<ClassDialog> m_class;
};

} // namespace app
