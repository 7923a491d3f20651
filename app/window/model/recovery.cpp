#include "app/window/model/recovery.h"

#include "app/platform/desktop.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/whole_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace app {

namespace {

QDir folder()
{
    return {platform::dataFolder() + "/recovery"};
}

QString circumstancesPath(const QString& copy)
{
    return copy + ".json";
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
    connect(&session.tools, &Toolbox::changed, this, [this, updateSoon] {
        if (m_session.tools.current().unfinished() != m_unfinished) {
            m_unfinished = m_session.tools.current().unfinished();
            updateSoon();
        }
    });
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

void Recovery::discard(const QString& path)
{
    QFile::remove(path);
    QFile::remove(circumstancesPath(path));
}

void Recovery::restore(const QString& path)
{
    // The first release kept the scene alone.
    QFile file(circumstancesPath(path));
    const QJsonDocument kept =
        file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()) : QJsonDocument();
    file.close();
    m_session.document.open(fill::importFile(path).scene,
                            {kept["path"].toString(), kept["isSceneFile"].toBool()});
    m_session.document.history().resetClean();

    const QJsonArray vertices = kept["unfinished"].toArray();
    if (!vertices.isEmpty())
        m_session.tools.choose(kept["isHole"].toBool() ? ToolKind::Hole : ToolKind::Polygon);
    for (const auto& vertex : vertices) {
        const fill::Point at =
            fill::withinLimits({vertex.toArray().at(0).toInt(), vertex.toArray().at(1).toInt()});
        m_session.tools.use([at](Tool& tool) { tool.press({at, QPointF(at.x, at.y)}); });
    }
    // The old copy goes only once there is a new one.
    m_writing.stop();
    if (writeCopy(m_session.sceneToSave(), circumstances()))
        discard(path);
}

QByteArray Recovery::circumstances() const
{
    const Document::Origin& origin = m_session.document.origin();
    QJsonArray vertices;
    for (const fill::Point vertex : m_unfinished)
        vertices.append(QJsonArray{vertex.x, vertex.y});
    return QJsonDocument(
               {{"path", origin.path.isEmpty() ? QString() : QFileInfo(origin.path).absoluteFilePath()},
                {"isSceneFile", origin.isSceneFile},
                {"unfinished", vertices},
                {"isHole", m_session.tools.kind() == ToolKind::Hole}})
        .toJson();
}

void Recovery::update()
{
    if (!m_session.document.hasWorkToLose() && m_unfinished.empty())
        return removeCopy();
    if (m_writing.isBusy())
        return m_delay.start();

    // In a thread, because a scene at the limits takes seconds to write.
    m_writing.start(
        [this, scene = m_session.sceneToSave(), rest = circumstances()] { writeCopy(scene, rest); });
}

void Recovery::removeCopy()
{
    m_writing.stop();
    discard(m_path);
}

bool Recovery::writeCopy(const fill::Scene& scene, const QByteArray& circumstances)
{
    try {
        folder().mkpath(".");
        if (!m_lock.isLocked())
            m_lock.tryLock();
        fill::writeWholeFile(circumstancesPath(m_path), circumstances);
        fill::saveScene(scene, m_path);
        return true;
    } catch (const fill::Error& error) {
        emit failed(tr("No recovery copy could be kept. %1").arg(error.message()));
        return false;
    }
}

} // namespace app
