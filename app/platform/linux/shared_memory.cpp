#include "app/platform/shared_memory.h"

#include <QProcess>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace app::platform {

SharedMemory::SharedMemory(Handle handle, QString name, qint64 size)
    : m_handle(handle), m_name(std::move(name)), m_size(size)
{
    void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, handle, 0);
    m_bytes = start == MAP_FAILED ? nullptr : static_cast<uchar*>(start);
}

SharedMemory::~SharedMemory()
{
    if (m_bytes)
        munmap(m_bytes, m_size);
    close(m_handle);
}

std::unique_ptr<SharedMemory> SharedMemory::create(qint64 size)
{
    const int file = size <= largest() ? memfd_create("fillscope", MFD_CLOEXEC | MFD_ALLOW_SEALING) : -1;
    if (file < 0)
        return nullptr;
    // Sealed, because a plugin that shrank the file would crash the program that reads it.
    if (ftruncate(file, size) != 0
        || fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) != 0) {
        close(file);
        return nullptr;
    }
    return open(QString::number(file), size);
}

std::unique_ptr<SharedMemory> SharedMemory::open(const QString& name, qint64 size)
{
    std::unique_ptr<SharedMemory> memory(new SharedMemory(name.toInt(), name, size));
    return memory->bytes() ? std::move(memory) : nullptr;
}

qint64 SharedMemory::largest()
{
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    return static_cast<qint64>(std::min<rlim_t>(limit.rlim_cur, INT64_MAX));
}

QString SharedMemory::shareWith(QProcess& process) const
{
    process.setChildProcessModifier([file = m_handle, before = process.childProcessModifier()] {
        if (before)
            before();
        fcntl(file, F_SETFD, 0);
    });
    return m_name;
}

void SharedMemory::release(void* start, qint64 size)
{
    madvise(start, size, MADV_REMOVE);
}

void SharedMemory::prefault(void* start, qint64 size)
{
    madvise(start, size, MADV_POPULATE_WRITE);
}

} // namespace app::platform
