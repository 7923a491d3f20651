#include "app/platform/limits.h"

#include <QFile>
#include <QProcess>

#include <csignal>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace app::platform {

namespace {

/// As a BPF program.
QByteArray filterOfNewProcesses()
{
    const scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
    const scmp_arg_cmp isNoThread{0, SCMP_CMP_MASKED_EQ, CLONE_THREAD, 0};
    seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(clone), 1, &isNoThread);
    for (const int call : {SCMP_SYS(fork), SCMP_SYS(vfork)})
        seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(EPERM), call, 0, nullptr);
    // A filter cannot read the flags of clone3. Told that there is no such call, the C library uses clone.
    seccomp_rule_add_array(filter, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(clone3), 0, nullptr);
    QFile exported;
    if (exported.open(memfd_create("filter", MFD_CLOEXEC), QIODevice::ReadOnly, QFile::AutoCloseHandle))
        seccomp_export_bpf(filter, exported.handle());
    seccomp_release(filter);
    lseek(exported.handle(), 0, SEEK_SET);
    return exported.readAll();
}

/// It allocates nothing, so it may be called between fork and exec.
void install(const QByteArray& filter)
{
    sock_fprog program{static_cast<unsigned short>(filter.size() / sizeof(sock_filter)),
                       reinterpret_cast<sock_filter*>(const_cast<char*>(filter.constData()))};
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    if (syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_TSYNC, &program) != 0)
        prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
}

qint64 privateMemoryOf(qint64 processId)
{
    QFile statm(QString("/proc/%1/statm").arg(processId));
    const QByteArrayList pages =
        statm.open(QIODevice::ReadOnly) ? statm.readAll().split(' ') : QByteArrayList();
    return (pages.value(1).toLongLong() - pages.value(2).toLongLong()) * sysconf(_SC_PAGESIZE);
}

} // namespace

NewProcesses usualNewProcesses()
{
    return NewProcesses::Allowed;
}

void adopt(QProcess& program, NewProcesses newProcesses)
{
    program.setChildProcessModifier(
        [filter = newProcesses == NewProcesses::Forbidden ? filterOfNewProcesses() : QByteArray()] {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            if (!filter.isEmpty())
                install(filter);
        });
}

qint64 privateMemory(qint64 programId)
{
    return privateMemoryOf(getpid()) + (programId > 0 ? privateMemoryOf(programId) : 0);
}

void limitAllocations([[maybe_unused]] qint64 bytes)
{
    // AddressSanitizer reserves terabytes.
#ifndef FILLSCOPE_SANITIZED
    const rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
    setrlimit(RLIMIT_DATA, &limit);
#endif
}

void forbidNewProcesses()
{
    install(filterOfNewProcesses());
}

bool canForbidNewProcesses()
{
    // A kernel that takes filters gets as far as noticing that this one is missing.
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, nullptr) != 0 && errno == EFAULT;
}

} // namespace app::platform
