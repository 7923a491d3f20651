#pragma once

#include "libfill/run/failure.h"

#include <QFile>

#include <memory>

class QProcess;

/// All that is specific to Linux. Elsewhere each function does what portable code can.
namespace app::platform {

/// An open, sparse file of this size for sharing memory with a worker. It leaves nothing behind after a kill.
std::unique_ptr<QFile> createSharedFile(qint64 size);
/// A jail may limit the size of any file, and kill whoever makes a larger one.
qint64 largestSharedFile();
/// Makes the file available to the process about to start, and returns what it must pass to openSharedFile().
QString shareWith(QProcess& process, const QFile& file);
bool openSharedFile(QFile& file, const QString& name);

/// Gives shared pages back to the system. They may then read as anything.
void releasePages(void* start, qint64 size);
/// Maps pages ahead of their use, so that a timed run does not pay for it.
void prefaultPages(void* start, qint64 size);

/// Makes the process about to start die with this one, and lets kill() reach its children.
void tieToThisProcess(QProcess& process);
void kill(QProcess& process);

enum class NewProcesses : std::uint8_t { Allowed, Forbidden };
/// For a process that a worker is about to start: it dies with the worker, and shares its limits.
void adopt(QProcess& process, NewProcesses newProcesses);

/// The same command, with a limit on its memory and on the size of any file that it writes.
QStringList withBuildLimits(const QStringList& command);

/// The private pipes of a worker. After this call standard input is empty and standard output goes to
/// standard error.
struct WorkerPipes {
    FILE* requests;
    FILE* replies;
};
WorkerPipes takeStandardStreams();

/// While the result lives, C libraries take this thread's text for UTF-8, whatever the locale is.
[[nodiscard]] std::shared_ptr<void> useUtf8();

bool isTerminal(FILE* stream);

struct CrashRecord {
    int signal = 0;
    int isStackOverflow = 0;
};
/// Call at the start of the thread that runs plugins, whose stack has this size.
void recordCrashes(CrashRecord* record, qint64 stackSize);
fill::Failure describeCrash(CrashRecord record);

/// The memory that a process has touched and does not share, or 0 if that is unknown.
qint64 privateMemory(qint64 processId);
/// A hard limit behind the watch on privateMemory(), which a plugin could outrun or stop.
void limitAllocations(qint64 bytes);
/// From now on fork() and the like fail in this process. Threads are still allowed.
void forbidNewProcesses();
/// False where the system, or a container, does not let that be done.
bool canForbidNewProcesses();

} // namespace app::platform
