#pragma once

#include <QtGlobal>

class QProcess;

/// What a worker does to hold itself, and a program that it starts, within bounds.
namespace app::platform {

enum class NewProcesses : std::uint8_t { Allowed, Forbidden };
/// For a plugin that is not being graded.
NewProcesses usualNewProcesses();

/// For a program that is about to start: it dies with the worker, and shares its limits.
void adopt(QProcess& program, NewProcesses newProcesses);

/// The memory that the worker and its program have touched and do not share. The id is 0 if there is no
/// program.
qint64 privateMemory(qint64 programId);
/// A hard limit behind the watch on privateMemory(), which a plugin could outrun or stop.
void limitAllocations(qint64 bytes);

/// From now on, neither the worker nor its program can start a process. Threads are still allowed.
void forbidNewProcesses();
/// False where the system, or a container, does not let that be done.
bool canForbidNewProcesses();

} // namespace app::platform
