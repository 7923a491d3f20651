#include "app/window/model/recovery.h"

#include "app/platform/desktop.h"
#include "libfill/formats/scene_file.h"

#include <QUuid>

namespace app {

namespace {

QDir folder()
{
    return {platform::dataFolder() + "/recovery"};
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
    const auto updateSoon = [this] {
        if (!m_delay.isActive())
            m_delay.start();
    };
    connect(&session.document, &Document::changed, this, updateSoon);
    // The panes are part of the copy.
    for (const auto signal : {&Workspace::panesChanged, &Workspace::setupChanged})
        connect(&session.workspace, signal, this, updateSoon);
}

Recovery::~Recovery()
{
    removeCopy();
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
    // The old copy goes only once there is a new one.
    if (writeCopy(m_session.sceneToSave()))
        QFile::remove(path);
}

void Recovery::update()
{
    if (!m_session.document.isModified())
        return removeCopy();
    if (m_writing.isBusy())
        return m_delay.start();

    // In a thread, because a scene at the limits takes seconds to write.
    m_writing.start([this, scene = m_session.sceneToSave()] { writeCopy(scene); });
}

void Recovery::removeCopy()
{
    m_writing.stop();
    QFile::remove(m_path);
}

bool Recovery::writeCopy(const fill::Scene& scene)
{
    try {
        folder().mkpath(".");
        if (!m_lock.isLocked())
            m_lock.tryLock();
        fill::saveScene(scene, m_path);
        return true;
    } catch (const fill::Error& error) {
        emit failed(tr("No recovery copy could be kept. %1").arg(error.message()));
        return false;
    }
}

} // namespace app
