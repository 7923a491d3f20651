#include "app/window/model/plugin_watcher.h"

#include "app/language/language.h"

#include <QDir>
#include <QLibrary>

namespace app {

PluginWatcher::PluginWatcher(const QStringList& places, const RunnerSettings& settings)
    : m_catalog(places, settings)
{
    m_quiet.setInterval(300);
    m_soon.setInterval(30);
    for (QTimer* timer : {&m_quiet, &m_soon}) {
        timer->setSingleShot(true);
        connect(timer, &QTimer::timeout, this, &PluginWatcher::rescan);
    }
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this,
            [this](const QString& path) { (QLibrary::isLibrary(path) ? m_quiet : m_soon).start(); });
    for (const fill::PluginPtr& plugin : m_catalog.plugins())
        m_seenIds << plugin->description.id;
    watch();
    if (m_catalog.hasLoadsToRetry())
        m_quiet.start();
}

void PluginWatcher::addPlace(const QString& place)
{
    m_addedPlaces << place;
    rescan();
}

void PluginWatcher::rescan()
{
    if (m_scan.isBusy())
        return m_soon.start();
    // In a thread, because a plugin may hang while it loads.
    m_scan.start([this, before = m_catalog, places = std::exchange(m_addedPlaces, {})] {
        m_scan.post([this, places, after = before.rescanned(places)] {
            adopt(after);
            for (const QString& place : places)
                emit placeExamined(place);
        });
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
    if (differs && m_catalog.hasLoadsToRetry())
        m_quiet.start();
    if (differs)
        emit changed(added);
}

void PluginWatcher::watch()
{
    // A file that was replaced is no longer watched, so this is done after each scan.
    const QStringList watched = m_watcher.files() + m_watcher.directories();
    for (const QString& path : m_catalog.pathsToWatch()) {
        if (QFileInfo::exists(path) && !watched.contains(path))
            m_watcher.addPath(path);
    }
    language::useCataloguesOf(m_catalog.userPluginPaths());
}

} // namespace app
