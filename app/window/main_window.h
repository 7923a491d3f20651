#pragma once

#include "app/window/plugin_files.h"
#include "app/window/presentation.h"
#include "app/window/scene_files.h"

#include <QMainWindow>

namespace app {

/// Puts the menus, the docks and the panes in their places. What they show is in the Session.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    SceneFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    /// Widgets take their words and colours when they are made, so a new language or palette makes them anew.
    void rebuild();
    void removeParts();
    void restoreLayout(const QByteArray& layout);
    QDockWidget* addDock(const QString& id, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void updateTitle();

    Session& m_session;
    SceneFiles m_files;
    PluginFiles m_plugins;
    QList<QWidget*> m_parts;
    Presentation m_presentation;
};

} // namespace app
