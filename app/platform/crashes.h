#pragma once

#include "libfill/run/failure.h"

namespace app::platform {

struct CrashRecord {
    /// A signal, or an exception code of Windows. It is also the exit code of a process that crashed.
    int code = 0;
    int isStackOverflow = 0;
};

/// Call at the start of the thread that runs plugins, whose stack has this size.
void recordCrashes(CrashRecord* record, qint64 stackSize);
/// The same fault gets the same words on every system.
fill::Failure describeCrash(CrashRecord record);

} // namespace app::platform
