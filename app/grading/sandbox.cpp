#include "app/grading/sandbox.h"

#include "app/platform/confinement.h"
#include "app/runner/installation.h"

#include <QLibraryInfo>
#include <QProcess>
#include <QTemporaryDir>

namespace app {

namespace {

/// The worker, and what a plugin is built with.
QStringList kitPaths()
{
    const QDir prefix(installation::prefix());
    QStringList paths{installation::worker(), prefix.filePath("include/fill"),
                      prefix.filePath("lib/cmake/Fillscope")};
    for (const QFileInfo& library : QDir(prefix.filePath("lib")).entryInfoList({"libfill.*"}, QDir::Files))
        paths << library.filePath();
    return paths;
}

/// Fillscope or an interpreter may lie in root's home, where a correct submission would get no points.
QStringList asOtherUser(const QStringList& interpreter)
{
    QStringList needed = interpreter + kitPaths() + QStringList{QDir::tempPath()};
    needed.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return platform::otherUserLauncher(needed << QLibraryInfo::path(QLibraryInfo::LibrariesPath));
}

} // namespace

Sandbox::Sandbox()
{
    const QTemporaryDir scratch;
    const QStringList command = launcher(scratch.path(), Access::ReadOnly);
    QProcess trial;
    if (!command.isEmpty())
        trial.start(command.front(), command.mid(1) << "true");
    m_isAvailable =
        trial.waitForFinished() && trial.exitStatus() == QProcess::NormalExit && trial.exitCode() == 0;
}

Sandbox::Confinement Sandbox::confinement(const QStringList& interpreter) const
{
    if (isAvailable())
        return Confinement::Bubblewrap;
    return asOtherUser(interpreter).isEmpty() ? Confinement::None : Confinement::OtherUser;
}

QStringList Sandbox::pluginLauncher(const QString& scratch, const QStringList& interpreter) const
{
    if (isAvailable())
        return launcher(scratch, Access::ReadOnly, interpreter);
    QStringList command = asOtherUser(interpreter);
    if (!command.isEmpty())
        platform::letOtherUserRead(scratch);
    return command;
}

QStringList Sandbox::launcher(const QString& scratch, Access access, const QStringList& alsoVisible) const
{
    if (!isAvailable())
        return {};
    return platform::isolatingLauncher(
        {.readable = QStringList{QLibraryInfo::path(QLibraryInfo::PrefixPath)} + kitPaths() + alsoVisible,
         // A submission must not be able to load the reference and pass its work off as its own.
         .hidden = installation::pluginFolder(),
         .scratch = scratch,
         .isScratchWritable = access == Access::Writable});
}

} // namespace app
