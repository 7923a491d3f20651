#pragma once

#include "app/runner/catalog.h"
#include "app/window/model/background_task.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace app {

/// Keeps a catalog up to date as plugins are built, rebuilt and removed.
class PluginWatcher : public QObject {
    Q_OBJECT

public:
    PluginWatcher(const QStringList& places, const RunnerSettings& settings);

    const Catalog& catalog() const { return m_catalog; }
    /// A folder, or a plugin's file.
    void addPlace(const QString& place);
    void rescan();

signals:
    /// `added` has the plugins whose ids are new.
    void changed(const std::vector<fill::PluginPtr>& added);
    /// After changed(), for each place that was added.
    void placeExamined(const QString& place);

private:
    void adopt(const Catalog& catalog);
    void watch();

    Catalog m_catalog;
    QStringList m_addedPlaces;
    QSet<QString> m_seenIds;
    QFileSystemWatcher m_watcher;
    /// Waits for the linker to finish.
    QTimer m_quiet;
    /// An editor saves a file at once.
    QTimer m_soon;
    BackgroundTask m_scan;
};

} // namespace app
