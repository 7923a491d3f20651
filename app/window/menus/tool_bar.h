#pragma once

#include "app/window/menus/menu.h"

#include <QToolBar>

class QToolButton;

namespace app {

/// The few actions of a lecture, out of the menus: on the left those that make a scene, on the right those
/// that show it.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    /// `window` has the menus' actions.
    explicit ToolBar(QWidget& window);

private:
    QAction* actionOf(const QString& id) const;
    QToolButton* add(const QString& id, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
    /// One button for several tools, which shows the one that was used last.
    void addTools(const QStringList& ids);

    QWidget& m_window;
};

} // namespace app
