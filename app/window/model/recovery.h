#pragma once

#include "app/window/model/background_task.h"
#include "app/window/model/session.h"

#include <QLockFile>

namespace app {

/// Keeps a copy of unsaved work, which is left behind only if the program is killed.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Session& session);
    ~Recovery() override;

    /// The copies of programs that no longer run, newest first.
    static QStringList orphans();
    /// Opens a copy as unsaved work, and takes it over. Throws Error.
    void restore(const QString& path);

signals:
    void failed(const QString& message);

private:
    void update();
    void removeCopy();
    bool writeCopy(const fill::Scene& scene);

    Session& m_session;
    QString m_path;
    QLockFile m_lock;
    QTimer m_delay;
    BackgroundTask m_writing;
};

} // namespace app
