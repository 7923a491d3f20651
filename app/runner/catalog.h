#pragma once

#include "app/runner/runner.h"

#include <QDateTime>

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

    /// Looks beside the program, in the user's data folder, and in each of `folders`.
    /// Of a plugin project, the folder "build" is searched too.
    explicit Catalog(const QStringList& folders = {}, RunnerSettings settings = {});

    /// A copy that has looked again. Files that have not changed keep their Plugin objects.
    Catalog rescanned(const QStringList& moreFolders = {}) const;

    /// Polygon fills first, then seed fills; ours first in each.
    const std::vector<fill::PluginPtr>& plugins() const { return m_plugins; }
    const std::vector<Problem>& problems() const { return m_problems; }
    /// The folders that were searched or would be if they existed, other than ours.
    QStringList userFolders() const;
    QStringList userPluginPaths() const;
    /// Those that are neither ours nor in the data folder.
    std::vector<fill::PluginPtr> pluginsInNamedFolders() const;
    static bool isBuiltIn(const fill::Plugin& plugin);
    QStringList ids() const;
    fill::PluginPtr find(const QString& id) const;

    /// From "id" or "id:option=value,…". Throws Error, listing what is valid.
    fill::Setup setup(const QString& spec) const;

    /// The same algorithm in the course's rule, if it takes a convention and `spec` is its bare id.
    QString following(const QString& spec, fill::Convention rule) const;

    static QString builtInFolder();
    static QString dataFolder();
    static QStringList librariesIn(const QString& folder);

private:
    struct Examined {
        QDateTime modified;
        qint64 size = 0;
        fill::PluginPtr plugin;
        QString problem;
    };

    void scan();
    void add(const QString& path, const Examined& examined);

    QStringList m_folders;
    RunnerSettings m_settings;
    QHash<QString, Examined> m_examined;
    std::vector<fill::PluginPtr> m_plugins;
    std::vector<Problem> m_problems;
};

} // namespace app
