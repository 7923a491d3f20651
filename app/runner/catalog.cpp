#include "app/runner/catalog.h"

#include "libfill/error.h"

#include <QLibrary>
#include <QStandardPaths>

namespace app {

using namespace fill;

QString Catalog::Problem::toString() const
{
    return Error(reason).inFile(path).message();
}

Catalog::Catalog(const QStringList& folders, RunnerSettings settings)
    : m_folders(folders), m_settings(std::move(settings))
{
    // A short limit for runs says nothing about loading, and a long one must not hold up the start.
    m_settings.timeoutSeconds = 5;
    scan();
}

Catalog Catalog::rescanned(const QStringList& moreFolders) const
{
    Catalog copy = *this;
    copy.m_folders += moreFolders;
    copy.scan();
    return copy;
}

QString Catalog::builtInFolder()
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../" FILLSCOPE_PLUGIN_DIR);
}

QString Catalog::dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fillscope/plugins";
}

QStringList Catalog::userFolders() const
{
    QStringList folders{dataFolder()};
    for (const QString& folder : m_folders) {
        const QDir directory(folder);
        folders << directory.absolutePath();
        if (directory.exists("CMakeLists.txt"))
            folders << directory.absoluteFilePath("build");
    }
    folders.removeDuplicates();
    return folders;
}

QStringList Catalog::userPluginPaths() const
{
    QStringList paths;
    for (const QString& folder : userFolders())
        paths << librariesIn(folder);
    return paths;
}

QStringList Catalog::librariesIn(const QString& folder)
{
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        if (QLibrary::isLibrary(file.fileName()))
            paths << file.canonicalFilePath();
    }
    return paths;
}

void Catalog::scan()
{
    m_plugins.clear();
    m_problems.clear();
    QStringList paths = librariesIn(builtInFolder());
    const qsizetype builtInCount = paths.size();
    paths << userPluginPaths();
    paths.removeDuplicates();

    std::optional<Runner> runner;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const QFileInfo file(paths[i]);
        Examined& examined = m_examined[paths[i]];
        if (examined.modified != file.lastModified() || examined.size != file.size()) {
            examined = {file.lastModified(), file.size()};
            // Ours share a worker. Any other gets its own, as it could spoil that worker for the next.
            if (!runner || i >= builtInCount)
                runner.emplace(m_settings);
            try {
                examined.plugin = runner->describe(paths[i]);
            } catch (const Error& error) {
                examined.problem = error.message();
            }
        }
        add(paths[i], examined);
    }
    std::ranges::stable_sort(m_plugins, {}, [](const PluginPtr& plugin) { return plugin->description.kind; });
}

void Catalog::add(const QString& path, const Examined& examined)
{
    if (!examined.plugin) {
        m_problems.push_back({path, examined.problem});
    } else if (const PluginPtr other = find(examined.plugin->description.id)) {
        m_problems.push_back(
            {path, tr("Its id “%1” is already taken by %2. Give it another id in describe().")
                       .arg(other->description.id, QDir::toNativeSeparators(other->path))});
    } else {
        m_plugins.push_back(examined.plugin);
    }
}

std::vector<PluginPtr> Catalog::pluginsInNamedFolders() const
{
    const QStringList standard = librariesIn(builtInFolder()) + librariesIn(dataFolder());
    std::vector<PluginPtr> named = m_plugins;
    std::erase_if(named, [&standard](const PluginPtr& plugin) { return standard.contains(plugin->path); });
    return named;
}

bool Catalog::isBuiltIn(const Plugin& plugin)
{
    return librariesIn(builtInFolder()).contains(plugin.path);
}

QStringList Catalog::ids() const
{
    QStringList all;
    for (const PluginPtr& plugin : m_plugins)
        all << plugin->description.id;
    return all;
}

PluginPtr Catalog::find(const QString& id) const
{
    const auto found =
        std::ranges::find(m_plugins, id, [](const PluginPtr& plugin) { return plugin->description.id; });
    return found == m_plugins.end() ? nullptr : *found;
}

Setup Catalog::setup(const QString& spec) const
{
    const QString id = Setup::idOf(spec);
    if (const PluginPtr plugin = find(id))
        return Setup(plugin, spec.section(':', 1));

    throw Error(tr("There is no algorithm “%1”. The algorithms are: %2.").arg(id.left(80), ids().join(", ")));
}

QString Catalog::following(const QString& spec, Convention rule) const
{
    const PluginPtr plugin = find(spec);
    return plugin ? Setup(plugin).following(rule).spec() : spec;
}

} // namespace app
