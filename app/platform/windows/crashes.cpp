#include "app/platform/crashes.h"

#include <QProcess>

#include <csignal>
#include <process.h>
#include <qt_windows.h>

namespace app::platform {

namespace {

// What abort(), a damaged heap and a failed check of the C library end with.
constexpr DWORD fatalExit = 0x40000015;
constexpr DWORD heapCorruption = 0xC0000374;
constexpr DWORD failFast = 0xC0000409;

CrashRecord* crashRecord = nullptr;

void dieOf(DWORD code)
{
    crashRecord->code = static_cast<int>(code);
    TerminateProcess(GetCurrentProcess(), code);
}

LONG WINAPI onException(EXCEPTION_POINTERS* exception)
{
    dieOf(exception->ExceptionRecord->ExceptionCode);
    return EXCEPTION_EXECUTE_HANDLER;
}

void keepRoomForTheHandler()
{
    constexpr ULONG room = 1 << 16;
    ULONG guaranteed = room;
    SetThreadStackGuarantee(&guaranteed);
    // A stack that is committed in full has its guard page at the very end, where Wine leaves it.
    ULONG_PTR low = 0;
    ULONG_PTR high = 0;
    GetCurrentThreadStackLimits(&low, &high);
    DWORD before = 0;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): that is how Windows gives the address.
    VirtualProtect(reinterpret_cast<void*>(low + room - 1), 1, PAGE_READWRITE | PAGE_GUARD, &before);
}

} // namespace

void endNow(int status)
{
    TerminateProcess(GetCurrentProcess(), status);
    std::_Exit(status);
}

void leave(int status)
{
    _cexit();
    endNow(status);
}

void recordCrashes(CrashRecord* record, qint64 /*stackSize*/)
{
    crashRecord = record;
    // No dialog for a crash, a missing DLL or a failed assertion. A program inherits the first of these.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX);
    _set_error_mode(_OUT_TO_STDERR);
    keepRoomForTheHandler();
    SetUnhandledExceptionFilter(onException);
    std::signal(SIGABRT, [](int) { dieOf(fatalExit); });
}

int crashCodeOf(const QProcess& process)
{
    // An exception's code has its top bit set.
    return std::min(process.exitCode(), 0);
}

/// The names are those of the signals, which is also what MinGW's debugger calls them.
fill::Failure describeCrash(CrashRecord record)
{
    using Cause = fill::Failure::Cause;
    const auto code = static_cast<DWORD>(record.code);
    switch (code) {
    case EXCEPTION_ACCESS_VIOLATION:
    case EXCEPTION_IN_PAGE_ERROR:
    case EXCEPTION_GUARD_PAGE:
        return {Cause::BadAddress, "SIGSEGV"};
    case EXCEPTION_STACK_OVERFLOW:
        return {Cause::StackOverflow, "SIGSEGV"};
    case EXCEPTION_INT_DIVIDE_BY_ZERO:
    case EXCEPTION_INT_OVERFLOW:
        return {Cause::Arithmetic, "SIGFPE"};
    case fatalExit:
    case heapCorruption:
    case failFast:
        return {Cause::Aborted, "SIGABRT"};
    case EXCEPTION_ILLEGAL_INSTRUCTION:
    case EXCEPTION_PRIV_INSTRUCTION:
        return {Cause::IllegalInstruction, "SIGILL"};
    case EXCEPTION_BREAKPOINT:
        return {Cause::IllegalInstruction, "SIGTRAP"};
    case 0:
        return {Cause::Killed, "?"};
    default:
        return {Cause::Killed, "0x" + QString::number(code, 16).toUpper()};
    }
}

} // namespace app::platform
