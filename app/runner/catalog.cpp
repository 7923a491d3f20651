#include "app/runner/catalog.h"

#include "app/platform/desktop.h"
#include "app/runner/installation.h"
#include "app/runner/programs/interpreter.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"

#include <QDateTime>
#include <QLibrary>

namespace app {

using namespace fill;

namespace {

/// The folder itself, and those that a project in it is built into.
QStringList foldersOf(const QDir& project)
{
    QStringList folders{project.absolutePath()};
    const QDir build(project.exists("CMakeCache.txt") ? project.absolutePath()
                                                      : project.absoluteFilePath("build"));
    if (project.exists("CMakeLists.txt") || build.exists())
        folders << build.path();
    // Visual Studio and Qt Creator make one for each configuration.
    for (const QFileInfo& configuration : build.entryInfoList({"*Debug*", "*Rel*"}, QDir::Dirs, QDir::Name))
        folders << configuration.filePath();
    folders.removeDuplicates();
    return folders;
}

/// A project that was built in several configurations is one plugin: that which was built last.
void dropOlderBuilds(QStringList& paths)
{
    const QStringList all = paths;
    paths.removeIf([&all](const QString& path) {
        const QFileInfo file(path);
        return QLibrary::isLibrary(path) && std::ranges::any_of(all, [&file](const QString& otherPath) {
                   const QFileInfo other(otherPath);
                   return other.fileName() == file.fileName()
                          && std::pair(other.lastModified(), otherPath)
                                 > std::pair(file.lastModified(), file.filePath());
               });
    });
}

} // namespace

QString Catalog::Problem::toString() const
{
    return Error(reason).inFile(path).message();
}

Catalog::Catalog(const QStringList& places, RunnerSettings settings)
    : m_places(places), m_settings(std::move(settings))
{
    // A short limit for runs says nothing about loading, and a long one must not hold up the start.
    m_settings.timeoutSeconds = 5;
    scan();
}

Catalog Catalog::rescanned(const QStringList& morePlaces) const
{
    Catalog copy = *this;
    copy.m_places += morePlaces;
    copy.scan();
    return copy;
}

bool Catalog::hasLoadsToRetry() const
{
    return std::ranges::any_of(m_examined, &Examined::maySucceedNextTime);
}

QString Catalog::dataFolder()
{
    return platform::dataFolder() + "/plugins";
}

QStringList Catalog::namedFolders() const
{
    QStringList folders = m_places;
    folders.removeIf(
        [](const QString& place) { return !fileOf(place).isEmpty() && !QFileInfo(place).isDir(); });
    return folders;
}

QStringList Catalog::userFolders() const
{
    QStringList folders{dataFolder()};
    for (const QString& place : namedFolders())
        folders << foldersOf(place);
    folders.removeDuplicates();
    return folders;
}

QStringList Catalog::userPluginPaths() const
{
    QStringList paths = pluginsIn(dataFolder());
    for (const QString& place : namedFolders()) {
        QStringList found;
        for (const QString& folder : foldersOf(place))
            found << pluginsIn(folder);
        dropOlderBuilds(found);
        paths << found;
    }
    for (const QString& place : m_places) {
        if (QFileInfo(place).isFile())
            paths << QFileInfo(place).canonicalFilePath();
    }
    return paths;
}

QStringList Catalog::pathsToWatch() const
{
    QStringList paths = userFolders() + userPluginPaths();
    // An older build may become the newest.
    for (const QString& folder : userFolders())
        paths << librariesIn(folder);
    // Many editors save by putting a new file in the old one's place.
    for (const QString& place : m_places) {
        if (!QFileInfo(place).isDir())
            paths << QFileInfo(place).absolutePath();
    }
    for (const PluginPtr& plugin : m_plugins)
        paths << plugin->parts;
    paths.removeDuplicates();
    return paths;
}

QStringList Catalog::pluginsIn(const QString& folder) const
{
    QStringList paths = librariesIn(folder);
    for (const QFileInfo& file :
         QDir(folder).entryInfoList(ProgramFile::patterns(), QDir::Files, QDir::Name)) {
        // Once a plugin, it stays one while its author breaks and mends it.
        if (m_examined.contains(file.canonicalFilePath()) || ProgramFile::hasEntry(file.filePath()))
            paths << file.canonicalFilePath();
    }
    return paths;
}

QStringList Catalog::stampOf(const QString& path, const PluginPtr& plugin)
{
    QStringList files{path};
    if (plugin)
        files << plugin->parts;
    // A missing module may be about to appear.
    if (plugin && plugin->loadFailure && plugin->loadFailure->cause != Failure::Cause::TimedOut)
        files << plugin->program->folder;
    files.removeDuplicates();

    QStringList stamp;
    for (const QString& name : files) {
        const QFileInfo file(name);
        stamp << QString("%1 %2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size());
    }
    if (const ProgramLanguage* language = ProgramLanguage::ofFile(path))
        stamp << Interpreter::chosen(*language);
    return stamp;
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
    QStringList paths = librariesIn(installation::pluginFolder());
    const qsizetype builtInCount = paths.size();
    paths << userPluginPaths();
    paths.removeDuplicates();

    std::optional<Runner> runner;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        Examined& examined = m_examined[paths[i]];
        const QStringList stamp = stampOf(paths[i], examined.plugin);
        // What a program lacked to run with may have been installed since.
        const bool isWorthRetrying =
            (!examined.plugin && ProgramFile::matches(paths[i])) || examined.maySucceedNextTime();
        if (stamp != examined.stamp || isWorthRetrying) {
            const int earlierTimeouts = stamp == examined.stamp ? examined.timeouts : 0;
            examined = {};
            // Ours share a worker. Any other gets its own, as it could spoil that worker for the next.
            if (!runner || i >= builtInCount)
                runner.emplace(m_settings);
            try {
                examined.plugin = runner->describe(paths[i]);
                if (const auto& failure = examined.plugin->loadFailure;
                    failure && failure->cause == Failure::Cause::TimedOut)
                    examined.timeouts = earlierTimeouts + 1;
            } catch (const SlowLoad& error) {
                examined.problem = error.message();
                examined.timeouts = earlierTimeouts + 1;
            } catch (const Error& error) {
                examined.problem = error.message();
            }
            // The file's own stamp is from before it was read, so that a save meanwhile is not missed.
            examined.stamp = stampOf(paths[i], examined.plugin);
            examined.stamp.front() = stamp.front();
        }
        add(paths[i], examined);
    }
    std::ranges::stable_sort(m_plugins, {}, [](const PluginPtr& plugin) { return plugin->description.kind; });
}

void Catalog::add(const QString& path, Examined& examined)
{
    if (examined.plugin && examined.plugin->program && find(examined.plugin->description.id)) {
        Plugin renamed = *examined.plugin;
        renamed.description.id = freeIdFor(renamed);
        examined.plugin = std::make_shared<const Plugin>(std::move(renamed));
    }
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
    const QStringList standard = librariesIn(installation::pluginFolder()) + pluginsIn(dataFolder());
    std::vector<PluginPtr> named = m_plugins;
    std::erase_if(named, [&standard](const PluginPtr& plugin) { return standard.contains(plugin->path); });
    return named;
}

bool Catalog::isBuiltIn(const Plugin& plugin)
{
    return librariesIn(installation::pluginFolder()).contains(plugin.path);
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

PluginPtr Catalog::findFile(const QString& path) const
{
    const auto found = std::ranges::find(m_plugins, QFileInfo(path).canonicalFilePath(), &Plugin::path);
    return found == m_plugins.end() ? nullptr : *found;
}

QString Catalog::freeIdFor(const Plugin& program) const
{
    QString id = program.description.id;
    const QString withSuffix = id + '-' + idFromName(QFileInfo(program.path).suffix());
    for (int number = 1; find(id); ++number)
        id = number == 1 ? withSuffix : withSuffix + QString("-%1").arg(number);
    return id;
}

QString Catalog::fileOf(const QString& spec)
{
    // A path may hold colons, but the options never do.
    for (const QString& path : {spec, spec.section(':', 0, -2)}) {
        if (ProgramFile::matches(path) || QLibrary::isLibrary(path))
            return path;
    }
    return {};
}

Setup Catalog::setup(const QString& spec) const
{
    if (const QString path = fileOf(spec); !path.isEmpty()) {
        if (const PluginPtr plugin = findFile(path))
            return Setup(plugin, spec.mid(path.size() + 1));
        const auto problem =
            std::ranges::find(m_problems, QFileInfo(path).canonicalFilePath(), &Problem::path);
        throw Error(problem != m_problems.end() ? problem->reason
                                                : tr("A scene cannot run a file. If you trust this one, name "
                                                     "it with -a, or drop it on the window."))
            .inFile(path.left(200));
    }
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
