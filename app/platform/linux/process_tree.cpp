#include "app/platform/process_tree.h"

#include <csignal>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

namespace app::platform {

ProcessTree::ProcessTree(Limits limits)
{
    setChildProcessModifier([limits] {
        const auto limit = [](auto resource, rlim_t most) {
            const rlimit both{most, most};
            setrlimit(resource, &both);
        };
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        setsid();
        limit(RLIMIT_CORE, 0);
        if (limits == Limits::OfABuild) {
            limit(RLIMIT_FSIZE, 200 << 20);
            limit(RLIMIT_AS, memoryOfABuild);
        }
    });
}

bool ProcessTree::launch(const QStringList& command)
{
    start(command.front(), command.mid(1));
    return waitForStarted();
}

void ProcessTree::killAll()
{
    if (processId() > 0)
        ::kill(-static_cast<pid_t>(processId()), SIGKILL);
    kill();
    waitForFinished();
}

} // namespace app::platform
