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
    static void discard(const QString& path);
    /// Opens a copy as unsaved work, and takes it over. Throws Error.
    void restore(const QString& path);

signals:
    void failed(const QString& message);

private:
    void update();
    void removeCopy();
    /// All that a scene's file does not hold: where it came from, and a polygon that is half drawn.
    QByteArray circumstances() const;
    bool writeCopy(const fill::Scene& scene, const QByteArray& circumstances);

    Session& m_session;
    QString m_path;
    fill::Ring m_unfinished;
    QLockFile m_lock;
    QTimer m_delay;
    BackgroundTask m_writing;
};

} // namespace app
