#include "app/platform/process_tree.h"

#include <qt_windows.h>

namespace app::platform {

/// A Job Object. Windows closes its only handle when this process ends, however that happens, and that ends
/// the job.
struct ProcessTree::Group {
    std::unique_ptr<void, decltype(&CloseHandle)> job{CreateJobObjectW(nullptr, nullptr), CloseHandle};
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
};

ProcessTree::ProcessTree(Limits limits) : m_group(std::make_shared<Group>())
{
    DWORD& flags = m_group->limits.BasicLimitInformation.LimitFlags;
    flags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    if (limits == Limits::OfABuild) {
        flags |= JOB_OBJECT_LIMIT_JOB_MEMORY;
        m_group->limits.JobMemoryLimit = memoryOfABuild;
    }
}

bool ProcessTree::launch(const QStringList& command)
{
    const PROCESS_INFORMATION* started = nullptr;
    setCreateProcessArgumentsModifier([&started](CreateProcessArguments* arguments) {
        // It must do nothing before it is in the job. A console of its own keeps Ctrl+C from reaching it.
        arguments->flags |= CREATE_SUSPENDED | CREATE_NO_WINDOW;
        started = arguments->processInformation;
    });
    start(command.front(), command.mid(1));
    setCreateProcessArgumentsModifier({});
    if (!waitForStarted())
        return false;

    HANDLE job = m_group->job.get();
    if (!SetInformationJobObject(job, JobObjectExtendedLimitInformation, &m_group->limits,
                                 sizeof m_group->limits)
        || !AssignProcessToJobObject(job, started->hProcess)) {
        const QString reason = qt_error_string();
        killAll();
        setErrorString(reason);
        return false;
    }
    ResumeThread(started->hThread);
    return true;
}

void ProcessTree::killAll()
{
    TerminateJobObject(m_group->job.get(), 1);
    kill();
    waitForFinished();
}

} // namespace app::platform
