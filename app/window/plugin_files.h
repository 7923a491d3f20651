#pragma once

#include "app/window/model/session.h"

class QWidget;

namespace app {

/// Opening and starting plugins, with the dialogs that go with them.
class PluginFiles : public QObject {
    Q_OBJECT

public:
    PluginFiles(Session& session, QWidget* window);

    /// False if the file is not a plugin, or the user would rather read vertices from it.
    bool openIfPlugin(const QString& path);
    void chooseAndOpen();
    void chooseAndWatchFolder();
    void createNew();
    void chooseInterpreters();

private:
    void showOpened(const QString& place);

    Session& m_session;
    QWidget* m_window;
};

} // namespace app
