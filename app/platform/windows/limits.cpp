#include "app/platform/limits.h"

#include <QProcess>

#include <array>
#include <mutex>
#include <qt_windows.h>
#include <thread>

// After windows.h, which it needs.
#include <psapi.h>

namespace app::platform {

namespace {

/// A worker must not go on without the limits that it promises.
void require(BOOL hasSucceeded)
{
    if (!hasSucceeded)
        qFatal("Windows refused a Job Object's limits: %s", qUtf8Printable(qt_error_string()));
}

/// The worker's own Job Object, inside that of its ProcessTree. What it starts afterwards is in both.
HANDLE ownJob()
{
    static HANDLE job = [] {
        HANDLE created = CreateJobObjectW(nullptr, nullptr);
        require(AssignProcessToJobObject(created, GetCurrentProcess()));
        return created;
    }();
    return job;
}

template <typename Change>
void changeLimits(const Change& change)
{
    static std::mutex mutex;
    static JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    const std::lock_guard lock(mutex);
    change(limits);
    limits.BasicLimitInformation.LimitFlags |= JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    require(SetInformationJobObject(ownJob(), JobObjectExtendedLimitInformation, &limits, sizeof limits));
}

std::vector<DWORD> processesInJob()
{
    struct {
        JOBOBJECT_BASIC_PROCESS_ID_LIST list;
        std::array<ULONG_PTR, 255> roomForMore;
    } answer{};
    QueryInformationJobObject(ownJob(), JobObjectBasicProcessIdList, &answer, sizeof answer, nullptr);
    const ULONG_PTR* const ids = answer.list.ProcessIdList;
    return {ids, ids + answer.list.NumberOfProcessIdsInList};
}

using ProcessHandle = std::unique_ptr<void, decltype(&CloseHandle)>;

ProcessHandle openProcess(DWORD id, DWORD access)
{
    return {OpenProcess(access, FALSE, id), CloseHandle};
}

PROCESS_MEMORY_COUNTERS memoryOf(DWORD id)
{
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(openProcess(id, PROCESS_QUERY_INFORMATION | PROCESS_VM_READ).get(), &counters,
                         sizeof counters);
    return counters;
}

void endProcess(DWORD id)
{
    const ProcessHandle process = openProcess(id, PROCESS_TERMINATE | SYNCHRONIZE);
    // Wine's server crashes if a process is ended before it has begun to run, which shows by its memory.
    while (WaitForSingleObject(process.get(), 1) == WAIT_TIMEOUT) {
        if (memoryOf(id).WorkingSetSize > 0)
            TerminateProcess(process.get(), ERROR_NOT_ENOUGH_QUOTA);
    }
}

/// The limit counts processes, so it would let one in after another has ended. And Wine ignores it.
void endNewcomers(HANDLE port, const std::vector<DWORD>& allowed)
{
    DWORD message = 0;
    ULONG_PTR key = 0;
    OVERLAPPED* subject = nullptr;
    while (GetQueuedCompletionStatus(port, &message, &key, &subject, INFINITE)) {
        const auto id = static_cast<DWORD>(reinterpret_cast<ULONG_PTR>(subject));
        if (message == JOB_OBJECT_MSG_NEW_PROCESS && std::ranges::count(allowed, id) == 0)
            endProcess(id);
    }
}

} // namespace

NewProcesses usualNewProcesses()
{
    return NewProcesses::Forbidden;
}

/// It is forbidden nothing yet, as it may be a launcher that has still to start the real interpreter.
void adopt(QProcess& program, NewProcesses /*newProcesses*/)
{
    // It shares the worker's console. One of its own would be another process.
    program.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments* arguments) {
        if (DWORD id = 0; GetConsoleProcessList(&id, 1) > 0)
            arguments->flags &= ~CREATE_NO_WINDOW;
    });
}

/// The job knows the program, and the interpreter behind a launcher too.
qint64 privateMemory(qint64 /*programId*/)
{
    qint64 total = 0;
    for (const DWORD id : processesInJob()) {
        const PROCESS_MEMORY_COUNTERS counters = memoryOf(id);
        // The one also counts what is shared, and the other what was never touched.
        total += static_cast<qint64>(std::min(counters.WorkingSetSize, counters.PagefileUsage));
    }
    return total;
}

void limitAllocations(qint64 bytes)
{
    changeLimits([bytes](JOBOBJECT_EXTENDED_LIMIT_INFORMATION& limits) {
        limits.BasicLimitInformation.LimitFlags |= JOB_OBJECT_LIMIT_JOB_MEMORY;
        limits.JobMemoryLimit = bytes;
    });
}

void forbidNewProcesses()
{
    static std::once_flag once;
    std::call_once(once, [] {
        const std::vector<DWORD> allowed = processesInJob();
        changeLimits([&allowed](JOBOBJECT_EXTENDED_LIMIT_INFORMATION& limits) {
            limits.BasicLimitInformation.LimitFlags |= JOB_OBJECT_LIMIT_ACTIVE_PROCESS;
            limits.BasicLimitInformation.ActiveProcessLimit = static_cast<DWORD>(allowed.size());
        });
        JOBOBJECT_ASSOCIATE_COMPLETION_PORT news{nullptr,
                                                 CreateIoCompletionPort(INVALID_HANDLE_VALUE, nullptr, 0, 1)};
        require(SetInformationJobObject(ownJob(), JobObjectAssociateCompletionPortInformation, &news,
                                        sizeof news));
        std::thread(endNewcomers, news.CompletionPort, allowed).detach();
    });
}

bool canForbidNewProcesses()
{
    return true;
}

} // namespace app::platform
