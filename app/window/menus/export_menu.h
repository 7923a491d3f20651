#pragma once

#include "app/figure/figure.h"
#include "app/window/menus/menu.h"

namespace app {

class ExportMenu : public Menu {
    Q_OBJECT

public:
    ExportMenu(Session& menuSession, QWidget* mainWindow);

private:
    /// Each throws Error if what it needs is not there yet.
    Panel panelOf(int index) const;
    Figure paneFigure() const;
    Figure comparisonFigure() const;
    fill::RunPtr traceOf(int index) const;
    Figure slidesFigure() const;
    Figure momentFigure() const;

    using Source = Figure (ExportMenu::*)() const;
    void save(Source source, const QStringList& filters);
    void savePage();
    void copy(Source source);
};

} // namespace app
