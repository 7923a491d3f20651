#include "app/window/model/plugin_watcher.h"

#include "app/language/language.h"

#include <QDir>

namespace app {

PluginWatcher::PluginWatcher(const QStringList& folders, const RunnerSettings& settings)
    : m_catalog(folders, settings)
{
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(300);
    connect(&m_quiet, &QTimer::timeout, this, &PluginWatcher::rescan);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_quiet, qOverload<>(&QTimer::start));
    for (const fill::PluginPtr& plugin : m_catalog.plugins())
        m_seenIds << plugin->description.id;
    watch();
}

void PluginWatcher::addFolder(const QString& folder)
{
    m_addedFolders << folder;
    rescan();
}

void PluginWatcher::rescan()
{
    if (m_scan.isBusy())
        return m_quiet.start();
    // In a thread, because a plugin may hang while it loads.
    m_scan.start([this, before = m_catalog, folders = std::exchange(m_addedFolders, {})] {
        m_scan.post([this, after = before.rescanned(folders)] { adopt(after); });
    });
}

void PluginWatcher::adopt(const Catalog& catalog)
{
    const bool differs =
        catalog.plugins() != m_catalog.plugins() || catalog.problems() != m_catalog.problems();
    m_catalog = catalog;
    watch();
    std::vector<fill::PluginPtr> added;
    for (const fill::PluginPtr& plugin : m_catalog.plugins()) {
        if (!m_seenIds.contains(plugin->description.id))
            added.push_back(plugin);
        m_seenIds << plugin->description.id;
    }
    if (differs)
        emit changed(added);
}

void PluginWatcher::watch()
{
    // A file that was replaced is no longer watched, so this is done after each scan.
    const QStringList watched = m_watcher.files() + m_watcher.directories();
    for (const QString& path : m_catalog.userFolders() + m_catalog.userPluginPaths()) {
        if (QFileInfo::exists(path) && !watched.contains(path))
            m_watcher.addPath(path);
    }
    language::useCataloguesOf(m_catalog.userPluginPaths());
}

} // namespace app
