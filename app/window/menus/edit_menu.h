#pragma once

#include "app/window/menus/menu.h"

namespace app {

class EditMenu : public Menu {
    Q_OBJECT

public:
    EditMenu(Session& menuSession, QWidget* mainWindow);

private:
    void paste();
    void pastePicture(const fill::Scene& picture);
    void addVertex();
    void deleteVertex();
    void deletePolygon();
    void changePriority(int by);
    void addRandomPolygon();
    void chooseCanvasSize();
    void enableActions();

    Document& m_document;
};

} // namespace app
