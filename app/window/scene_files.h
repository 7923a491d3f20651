#pragma once

#include "app/examples/examples.h"
#include "app/window/model/recovery.h"

namespace app {

/// Opens and saves the session's scene, asking the user wherever work could be lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Session& session, QWidget* window);

    void createNew();
    void chooseAndOpen();
    void open(const QString& path);
    void openExample(const Example& example);
    /// Each returns false if the scene was not saved.
    bool save();
    bool saveAs();
    /// Offers to save unsaved work. False if the user wants to go on with it.
    bool mayDiscard();
    void offerRecovery();

    Recovery& recovery() { return m_recovery; }

    static QStringList recentFiles();
    static void remember(const QString& path);

private:
    bool saveTo(const QString& path);

    Session& m_session;
    QWidget* m_window;
    Recovery m_recovery;
};

} // namespace app
