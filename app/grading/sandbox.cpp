#include "app/grading/sandbox.h"

#include "app/kit/kit.h"
#include "app/runner/catalog.h"

#include <QLibraryInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace app {

namespace {

bool succeeds(const QStringList& command)
{
    QProcess trial;
    trial.start(command.front(), command.mid(1));
    return trial.waitForFinished() && trial.exitStatus() == QProcess::NormalExit && trial.exitCode() == 0;
}

/// Only root may do this.
QStringList asNobody()
{
    return {
        "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--no-new-privs", "--pdeathsig=keep",
        "--"};
}

} // namespace

Sandbox::Sandbox() : m_program(QStandardPaths::findExecutable("bwrap"))
{
    const QTemporaryDir scratch;
    if (isAvailable() && !succeeds(launcher(scratch.path(), Access::ReadOnly) << "true"))
        m_program.clear();
}

Sandbox::Confinement Sandbox::confinement(const QStringList& interpreter) const
{
    if (isAvailable())
        return Confinement::Bubblewrap;
    // Fillscope or an interpreter may lie in root's home, where a correct submission would get no points.
    QStringList needed =
        interpreter
        + QStringList{Runner::workerPath(), Kit::prefix() + "/lib/libfill.so.1", QDir::tempPath()};
    needed.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return succeeds(asNobody() << "sh"
                               << "-c"
                               << R"(for path; do test -r "$path" || exit; done)"
                               << "sh" << needed)
               ? Confinement::OtherUser
               : Confinement::None;
}

QStringList Sandbox::pluginLauncher(const QString& scratch, const QStringList& interpreter) const
{
    if (confinement(interpreter) != Confinement::OtherUser)
        return launcher(scratch, Access::ReadOnly, interpreter);
    QProcess::execute("chmod", {"-R", "a+rX", scratch});
    return asNobody();
}

QStringList Sandbox::launcher(const QString& scratch, Access access, const QStringList& alsoVisible) const
{
    if (!isAvailable())
        return {};
    QStringList words{m_program,    "--unshare-all", "--die-with-parent", "--new-session",
                      "--cap-drop", "ALL",           "--clearenv"};
    words << "--setenv"
          << "PATH"
          << "/usr/local/bin:/usr/bin:/bin"
          << "--setenv"
          << "LC_ALL"
          << "C.UTF-8";
    words << "--proc"
          << "/proc"
          << "--dev"
          << "/dev"
          << "--size" << QString::number(64 << 20) << "--tmpfs"
          << "/tmp";

    const QString prefix = Kit::prefix();
    QStringList visible{"/usr",
                        "/bin",
                        "/lib",
                        "/lib64",
                        "/etc/alternatives",
                        "/etc/ld.so.cache",
                        QLibraryInfo::path(QLibraryInfo::PrefixPath),
                        Runner::workerPath(),
                        prefix + "/include/fill",
                        prefix + "/lib/cmake/Fillscope",
                        prefix + "/lib/libfill.so",
                        prefix + "/lib/libfill.so.1"};
    // Debian's Java keeps a part of itself there.
    for (const QFileInfo& settings : QDir("/etc").entryInfoList({"java*"}, QDir::Dirs))
        visible << settings.filePath();
    QStringList bound;
    for (const QString& path : visible + alsoVisible) {
        if (std::ranges::none_of(
                bound, [&path](const QString& other) { return (path + '/').startsWith(other + '/'); })) {
            bound << path;
            words << "--ro-bind-try" << path << path;
        }
    }
    // A submission must not be able to load the reference and pass its work off as its own.
    words << "--tmpfs" << Catalog::builtInFolder() << "--remount-ro" << Catalog::builtInFolder();
    words << (access == Access::Writable ? "--bind" : "--ro-bind") << scratch << scratch;
    return words << "--remount-ro"
                 << "/dev"
                 << "--remount-ro"
                 << "/"
                 << "--chdir"
                 << "/tmp"
                 << "--";
}

} // namespace app
