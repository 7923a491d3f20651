#pragma once

#include "app/window/panes/pane_grid.h"

#include <QSplitter>

class QTabWidget;

namespace app {

/// The window's inside for working in: the sentence, the panes and the timeline, and beside them tabs with
/// the steps, a pixel's reasons and the scene.
class Workbench : public QSplitter {
    Q_OBJECT

public:
    Workbench(Session& session, const QList<QAction*>& transport, const QList<QAction*>& polygonActions);

    /// The panes are lent to a presentation, and come back.
    void hold(PaneGrid& grid);
    QWidget& sidePanel() const;

private:
    QWidget* createStepsTab();
    QWidget* createSceneTab(const QList<QAction*>& polygonActions);
    /// Brings the tab to the front that answers what the user has just done.
    void followTheUser(QWidget* steps, QWidget* why, QWidget* scene);

    Session& m_session;
    QSplitter* m_panesAndSource;
    QTabWidget* m_tabs;
};

} // namespace app
