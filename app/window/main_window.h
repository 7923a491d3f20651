#pragma once

#include "app/window/plugin_files.h"
#include "app/window/scene_files.h"

#include <QMainWindow>
#include <QPointer>

namespace app {

class PaneGrid;
class Workbench;

/// Holds the menus, and the workbench or a presentation. What they show is in the Session.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    SceneFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    /// Widgets take their words and colours when they are made, so a new language or palette makes them anew.
    void rebuild();
    void removeParts();
    void beginOrEndPresenting();
    void updateTitle();

    Session& m_session;
    SceneFiles m_files;
    PluginFiles m_plugins;
    QList<QWidget*> m_parts;
    Workbench* m_workbench = nullptr;
    PaneGrid* m_grid = nullptr;
    QPointer<QWidget> m_lecture;
};

} // namespace app
