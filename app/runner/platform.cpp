#include "app/runner/platform.h"

#include <QProcess>
#include <QTemporaryFile>

#include <clocale>
#include <csignal>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#endif

namespace app::platform {

using Cause = fill::Failure::Cause;

WorkerPipes takeStandardStreams()
{
    const WorkerPipes pipes{fdopen(dup(0), "rb"), fdopen(dup(1), "wb")};
#ifdef Q_OS_WIN
    _setmode(_fileno(pipes.requests), _O_BINARY);
#endif
    if (FILE* nothing = std::fopen(qPrintable(QProcess::nullDevice()), "rb"))
        dup2(fileno(nothing), 0);
    dup2(2, 1);
    // Unbuffered, so that what was printed just before a crash is not lost.
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    return pipes;
}

bool isTerminal(FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

fill::Failure describeCrash(CrashRecord record)
{
    switch (record.signal) {
    case SIGSEGV:
        return {record.isStackOverflow != 0 ? Cause::StackOverflow : Cause::BadAddress, "SIGSEGV"};
    case SIGFPE:
        return {Cause::Arithmetic, "SIGFPE"};
    case SIGABRT:
        return {Cause::Aborted, "SIGABRT"};
    case SIGILL:
        return {Cause::IllegalInstruction, "SIGILL"};
#ifdef Q_OS_LINUX
    case SIGBUS:
        return {Cause::BadAddress, "SIGBUS"};
    case SIGTRAP:
        return {Cause::IllegalInstruction, "SIGTRAP"};
    case SIGKILL:
        return {Cause::Killed, "SIGKILL"};
#endif
    default:
        return {Cause::Killed, QString("signal %1").arg(record.signal)};
    }
}

#ifdef Q_OS_LINUX

namespace {

CrashRecord* crashRecord = nullptr;
std::uintptr_t stackEnd = 0;

void onFatalSignal(int signal, siginfo_t* info, void* /*context*/)
{
    constexpr std::uintptr_t slack = 1 << 20;
    const auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
    crashRecord->signal = signal;
    crashRecord->isStackOverflow = address > stackEnd - slack && address < stackEnd + slack;
    std::raise(signal);
}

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

} // namespace

std::unique_ptr<QFile> createSharedFile(qint64 size)
{
    // Sealed, because a plugin that shrank the file would crash the program that reads it.
    const int descriptor = memfd_create("fillscope", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    auto file = std::make_unique<QFile>();
    if (descriptor < 0 || ftruncate(descriptor, size) != 0
        || !file->open(descriptor, QIODevice::ReadWrite, QFile::AutoCloseHandle)
        || fcntl(descriptor, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) != 0) {
        return nullptr;
    }
    return file;
}

QString shareWith(QProcess& process, const QFile& file)
{
    process.setChildProcessModifier([descriptor = file.handle(), before = process.childProcessModifier()] {
        if (before)
            before();
        fcntl(descriptor, F_SETFD, 0);
    });
    return QString::number(file.handle());
}

bool openSharedFile(QFile& file, const QString& name)
{
    return file.open(name.toInt(), QIODevice::ReadWrite);
}

void releasePages(void* start, qint64 size)
{
    madvise(start, size, MADV_REMOVE);
}

void prefaultPages(void* start, qint64 size)
{
    madvise(start, size, MADV_POPULATE_WRITE);
}

void tieToThisProcess(QProcess& process)
{
    process.setChildProcessModifier([] {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        setsid();
        const rlimit noCoreFile{0, 0};
        setrlimit(RLIMIT_CORE, &noCoreFile);
    });
}

QStringList withBuildLimits(const QStringList& command)
{
    return QStringList{"sh", "-c", R"(ulimit -v 3000000; ulimit -f 400000; exec "$@")", "sh"} + command;
}

void kill(QProcess& process)
{
    if (process.processId() > 0)
        ::kill(-static_cast<pid_t>(process.processId()), SIGKILL);
    process.kill();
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

qint64 privateMemory(qint64 processId)
{
    QFile statm(QString("/proc/%1/statm").arg(processId));
    const QByteArrayList pages =
        statm.open(QIODevice::ReadOnly) ? statm.readAll().split(' ') : QByteArrayList();
    return (pages.value(1).toLongLong() - pages.value(2).toLongLong()) * sysconf(_SC_PAGESIZE);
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

std::shared_ptr<void> useUtf8()
{
    static auto* const utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return {uselocale(utf8), uselocale};
}

bool canForbidNewProcesses()
{
    // A kernel that takes filters gets as far as noticing that this one is missing.
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, nullptr) != 0 && errno == EFAULT;
}

qint64 largestSharedFile()
{
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    return static_cast<qint64>(std::min<rlim_t>(limit.rlim_cur, INT64_MAX));
}

void adopt(QProcess& process, NewProcesses newProcesses)
{
    process.setChildProcessModifier(
        [filter = newProcesses == NewProcesses::Forbidden ? filterOfNewProcesses() : QByteArray()] {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            if (!filter.isEmpty())
                install(filter);
        });
}

#else

std::unique_ptr<QFile> createSharedFile(qint64 size)
{
    auto file = std::make_unique<QTemporaryFile>();
    return file->open() && file->resize(size) ? std::move(file) : nullptr;
}

QString shareWith(QProcess&, const QFile& file)
{
    return file.fileName();
}

bool openSharedFile(QFile& file, const QString& name)
{
    file.setFileName(name);
    return file.open(QIODevice::ReadWrite);
}

void releasePages(void*, qint64) {}
void prefaultPages(void*, qint64) {}
void tieToThisProcess(QProcess&) {}
void recordCrashes(CrashRecord*, qint64) {}
void limitAllocations(qint64) {}
void forbidNewProcesses() {}
void adopt(QProcess&, NewProcesses) {}

std::shared_ptr<void> useUtf8()
{
    return {};
}

bool canForbidNewProcesses()
{
    return false;
}

qint64 largestSharedFile()
{
    return INT64_MAX;
}

QStringList withBuildLimits(const QStringList& command)
{
    return command;
}

void kill(QProcess& process)
{
    process.kill();
}

qint64 privateMemory(qint64)
{
    return 0;
}

#endif

} // namespace app::platform
