#pragma once

#include "app/window/menus/menu.h"

namespace app {

/// The tools, and the colours of seed fills.
class DrawMenu : public Menu {
    Q_OBJECT

public:
    DrawMenu(Session& menuSession, QWidget* mainWindow);

    const QList<QAction*>& tools() const { return m_tools; }
    /// For a toolbar, which takes them over.
    const QList<QWidget*>& colorButtons() const { return m_colorButtons; }

private:
    void addColor(const QString& name, const std::function<fill::Color()>& get,
                  const std::function<void(fill::Color)>& set);

    QList<QAction*> m_tools;
    QList<QWidget*> m_colorButtons;
};

} // namespace app
