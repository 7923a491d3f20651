#include "app/window/model/recovery.h"

#include "libfill/formats/scene_file.h"

#include <QStandardPaths>
#include <QUuid>

namespace app {

namespace {

QDir folder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fillscope/recovery"};
}

} // namespace

Recovery::Recovery(Session& session)
    : m_session(session),
      m_path(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".fillscope")),
      m_lock(m_path + ".lock")
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(1000);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::update);
    connect(&session.document, &Document::savedStateChanged, this, &Recovery::update);
    // Not restarted by later edits, so that steady work is copied too.
    connect(&session.document, &Document::changed, this, [this] {
        if (!m_delay.isActive())
            m_delay.start();
    });
}

Recovery::~Recovery()
{
    QFile::remove(m_path);
}

QStringList Recovery::orphans()
{
    QStringList paths;
    for (const QFileInfo& file : folder().entryInfoList({"*.fillscope"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            paths << file.filePath();
    }
    return paths;
}

void Recovery::restore(const QString& path)
{
    m_session.document.open(fill::importFile(path).scene, {});
    m_session.document.history().resetClean();
    update();
    if (QFile::exists(m_path))
        QFile::remove(path);
}

void Recovery::update()
{
    if (!m_session.document.isModified()) {
        QFile::remove(m_path);
        return;
    }
    try {
        folder().mkpath(".");
        if (!m_lock.isLocked())
            m_lock.tryLock();
        fill::saveScene(m_session.sceneToSave(), m_path);
    } catch (const fill::Error& error) {
        emit failed(tr("No recovery copy could be kept. %1").arg(error.message()));
    }
}

} // namespace app
