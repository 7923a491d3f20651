#pragma once

#include <QStringList>

/// Ways to run a command that is not trusted. Each gives what to put before that command, or nothing if it
/// cannot be had here.
namespace app::platform {

/// Whether this kind of system has any such way.
bool knowsConfinement();

/// All that a command sees besides the system's own folders.
struct View {
    QStringList readable;
    /// Seen as empty, though it may lie in a folder that is readable.
    QString hidden;
    QString scratch;
    bool isScratchWritable = false;
};
/// With no network. It may be installed and yet not allowed to start, so try it out.
QStringList isolatingLauncher(const View& view);

/// As a user who owns nothing, if that user can read all these paths.
QStringList otherUserLauncher(const QStringList& needed);
void letOtherUserRead(const QString& folder);

} // namespace app::platform
