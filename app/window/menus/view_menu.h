#pragma once

#include "app/window/menus/menu.h"

namespace app {

class PaneGrid;

class ViewMenu : public Menu {
    Q_OBJECT

public:
    ViewMenu(Session& menuSession, PaneGrid& grid, QWidget* mainWindow);

    void offerToHide(QWidget& sidePanel);

signals:
    /// The language or the palette has changed.
    void rebuildNeeded();

private:
    void addPaneActions(PaneGrid& grid);
    void addDifferenceMenu();
    void addPreference(const QString& title, const QStringList& ids, const QStringList& names,
                       const QString& current, void (*use)(const QString&));
};

} // namespace app
