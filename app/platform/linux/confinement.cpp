#include "app/platform/confinement.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace app::platform {

bool knowsConfinement()
{
    return true;
}

QStringList isolatingLauncher(const View& view)
{
    const QString bubblewrap = QStandardPaths::findExecutable("bwrap");
    if (bubblewrap.isEmpty())
        return {};
    QStringList words{bubblewrap, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"};
    words +=
        {"--clearenv", "--setenv", "PATH", "/usr/local/bin:/usr/bin:/bin", "--setenv", "LC_ALL", "C.UTF-8"};
    words += {"--proc", "/proc", "--dev", "/dev", "--size", QString::number(64 << 20), "--tmpfs", "/tmp"};

    QStringList system{"/usr", "/bin", "/lib", "/lib64", "/etc/alternatives", "/etc/ld.so.cache"};
    // Debian's Java keeps a part of itself there.
    for (const QFileInfo& settings : QDir("/etc").entryInfoList({"java*"}, QDir::Dirs))
        system << settings.filePath();
    QStringList bound;
    for (const QString& path : system + view.readable) {
        if (std::ranges::none_of(
                bound, [&path](const QString& other) { return (path + '/').startsWith(other + '/'); })) {
            bound << path;
            words += {"--ro-bind-try", path, path};
        }
    }
    words += {"--tmpfs", view.hidden, "--remount-ro", view.hidden};
    words += {view.isScratchWritable ? "--bind" : "--ro-bind", view.scratch, view.scratch};
    return words + QStringList{"--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/tmp", "--"};
}

QStringList otherUserLauncher(const QStringList& needed)
{
    // Only root may do this.
    const QStringList asNobody{
        "setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--no-new-privs", "--pdeathsig=keep",
        "--"};
    const QStringList readAll{"sh", "-c", R"(for path; do test -r "$path" || exit; done)", "sh"};
    QProcess trial;
    trial.start(asNobody.front(), asNobody.mid(1) + readAll + needed);
    const bool canRead =
        trial.waitForFinished() && trial.exitStatus() == QProcess::NormalExit && trial.exitCode() == 0;
    return canRead ? asNobody : QStringList();
}

void letOtherUserRead(const QString& folder)
{
    QProcess::execute("chmod", {"-R", "a+rX", folder});
}

} // namespace app::platform
