#pragma once

#include "app/window/menus/menu.h"

namespace app {

class StepsMenu : public Menu {
    Q_OBJECT

public:
    StepsMenu(Session& menuSession, QWidget* mainWindow);

    QList<QAction*> transport() const
    {
        return pick({"start", "step-back", "step-forward", "row-forward", "moment-forward", "end", "play"});
    }

private:
    void changeSpeed(int by);
};

} // namespace app
