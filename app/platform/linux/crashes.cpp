#include "app/platform/crashes.h"

#include <QProcess>

#include <array>
#include <csignal>

namespace app::platform {

namespace {

CrashRecord* crashRecord = nullptr;
std::uintptr_t stackEnd = 0;

void onFatalSignal(int signal, siginfo_t* info, void* /*context*/)
{
    constexpr std::uintptr_t slack = 1 << 20;
    const auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
    crashRecord->code = signal;
    crashRecord->isStackOverflow = address > stackEnd - slack && address < stackEnd + slack;
    std::raise(signal);
}

} // namespace

void endNow(int status)
{
    std::_Exit(status);
}

void leave(int status)
{
    std::exit(status);
}

void recordCrashes(CrashRecord* record, qint64 stackSize)
{
    static std::array<char, 1 << 16> handlerStack;
    const stack_t stack{handlerStack.data(), 0, handlerStack.size()};
    sigaltstack(&stack, nullptr);
    crashRecord = record;
    stackEnd = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - stackSize;

    struct sigaction action = {};
    action.sa_sigaction = onFatalSignal;
    action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
    for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGABRT, SIGILL, SIGTRAP})
        sigaction(signal, &action, nullptr);
}

int crashCodeOf(const QProcess& process)
{
    const int code = process.exitCode();
    return code > 0 && code < NSIG ? code : 0;
}

fill::Failure describeCrash(CrashRecord record)
{
    using Cause = fill::Failure::Cause;
    switch (record.code) {
    case SIGSEGV:
        return {record.isStackOverflow != 0 ? Cause::StackOverflow : Cause::BadAddress, "SIGSEGV"};
    case SIGFPE:
        return {Cause::Arithmetic, "SIGFPE"};
    case SIGABRT:
        return {Cause::Aborted, "SIGABRT"};
    case SIGILL:
        return {Cause::IllegalInstruction, "SIGILL"};
    case SIGBUS:
        return {Cause::BadAddress, "SIGBUS"};
    case SIGTRAP:
        return {Cause::IllegalInstruction, "SIGTRAP"};
    case 0:
        return {Cause::Killed, "?"};
    case SIGKILL:
        return {Cause::Killed, "SIGKILL"};
    default:
        return {Cause::Killed, QString("signal %1").arg(record.code)};
    }
}

} // namespace app::platform
