#pragma once

#include "libfill/run/failure.h"

class QProcess;

namespace app::platform {

struct CrashRecord {
    /// A signal, or an exception code of Windows. It is also the exit code of a process that crashed.
    int code = 0;
    int isStackOverflow = 0;
};

/// Ends the process at once. What `main` returns goes through leave(), which first destroys the static
/// objects. On Windows both skip the libraries' own clean-up, which can wait for ever on a thread that is
/// gone.
[[noreturn]] void endNow(int status);
[[noreturn]] void leave(int status);

/// Call at the start of the thread that runs plugins, whose stack has this size.
void recordCrashes(CrashRecord* record, qint64 stackSize);
/// Of a process that crashed and left no record, or 0 if it is not known. Qt promises no exit code after a
/// crash, so only one that can be a crash's is believed.
int crashCodeOf(const QProcess& process);
/// The same fault gets the same words on every system.
fill::Failure describeCrash(CrashRecord record);

} // namespace app::platform
