#pragma once

#include "app/runner/runner.h"

namespace app {

/// The plugins that were found, and the files that would not load.
class Catalog {
    Q_DECLARE_TR_FUNCTIONS(Catalog)

public:
    struct Problem {
        QString path;
        QString reason;

        QString toString() const;
        friend bool operator==(const Problem&, const Problem&) = default;
    };

    /// Looks beside the program, in the user's data folder, and in each of `places`, which are folders or the
    /// files of plugins. Of a plugin project, "build", "build/Debug" and the like are searched too.
    explicit Catalog(const QStringList& places = {}, RunnerSettings settings = {});

    /// A copy that has looked again. Files that have not changed keep their Plugin objects.
    Catalog rescanned(const QStringList& morePlaces = {}) const;

    /// Whether a load took too long, and rescanned() would try it again.
    bool hasLoadsToRetry() const;

    /// Polygon fills first, then seed fills; ours first in each.
    const std::vector<fill::PluginPtr>& plugins() const { return m_plugins; }
    const std::vector<Problem>& problems() const { return m_problems; }
    /// The folders that were searched or would be if they existed, other than ours.
    QStringList userFolders() const;
    QStringList userPluginPaths() const;
    /// Every file and folder in which a change may change this catalog.
    QStringList pathsToWatch() const;
    /// Those that are neither ours nor in the data folder.
    std::vector<fill::PluginPtr> pluginsInNamedFolders() const;
    static bool isBuiltIn(const fill::Plugin& plugin);
    QStringList ids() const;
    fill::PluginPtr find(const QString& id) const;
    fill::PluginPtr findFile(const QString& path) const;
    /// A program's id comes from its file's name, which a student may well share with one of our algorithms.
    QString freeIdFor(const fill::Plugin& program) const;

    /// The path in "path" or "path:option=value,…". Empty if the spec starts with an id.
    static QString fileOf(const QString& spec);
    /// From "id" or "id:option=value,…". A path may stand for the id, but only of a file that is here
    /// already: a spec may come from a scene, which must not run anything. Throws Error, listing what is
    /// valid.
    fill::Setup setup(const QString& spec) const;

    /// The same algorithm in the course's rule, if it takes a convention and `spec` is its bare id.
    QString following(const QString& spec, fill::Convention rule) const;

    static QString dataFolder();
    static QStringList librariesIn(const QString& folder);

private:
    struct Examined {
        /// Differs once the plugin has to be examined again.
        QStringList stamp;
        fill::PluginPtr plugin;
        QString problem;
        /// How often in a row this version of it took too long to load.
        int timeouts = 0;

        /// One that really hangs must not hold up every later scan.
        bool maySucceedNextTime() const { return timeouts == 1; }
    };

    QStringList namedFolders() const;
    void scan();
    void add(const QString& path, Examined& examined);
    QStringList pluginsIn(const QString& folder) const;
    static QStringList stampOf(const QString& path, const fill::PluginPtr& plugin);

    QStringList m_places;
    RunnerSettings m_settings;
    QHash<QString, Examined> m_examined;
    std::vector<fill::PluginPtr> m_plugins;
    std::vector<Problem> m_problems;
};

} // namespace app
