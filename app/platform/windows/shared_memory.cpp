#include "app/platform/shared_memory.h"

#include <QUuid>

#include <qt_windows.h>

namespace app::platform {

SharedMemory::SharedMemory(Handle handle, QString name, qint64 size)
    : m_handle(handle),
      m_name(std::move(name)),
      m_size(size),
      m_bytes(static_cast<uchar*>(MapViewOfFile(handle, FILE_MAP_WRITE, 0, 0, m_size)))
{}

SharedMemory::~SharedMemory()
{
    UnmapViewOfFile(m_bytes);
    CloseHandle(m_handle);
}

std::unique_ptr<SharedMemory> SharedMemory::create(qint64 size)
{
    const QString name = "Local\\fillscope-" + QUuid::createUuid().toString(QUuid::Id128);
    HANDLE mapping =
        CreateFileMappingW(INVALID_HANDLE_VALUE, nullptr, PAGE_READWRITE, static_cast<DWORD>(size >> 32),
                           static_cast<DWORD>(size), name.toStdWString().c_str());
    if (!mapping)
        return nullptr;
    std::unique_ptr<SharedMemory> memory = open(name, size);
    CloseHandle(mapping);
    return memory;
}

std::unique_ptr<SharedMemory> SharedMemory::open(const QString& name, qint64 size)
{
    HANDLE mapping = OpenFileMappingW(FILE_MAP_WRITE, FALSE, name.toStdWString().c_str());
    if (!mapping)
        return nullptr;
    std::unique_ptr<SharedMemory> memory(new SharedMemory(mapping, name, size));
    return memory->bytes() ? std::move(memory) : nullptr;
}

qint64 SharedMemory::largest()
{
    return INT64_MAX;
}

QString SharedMemory::shareWith(QProcess& /*process*/) const
{
    return m_name;
}

void SharedMemory::release(void* start, qint64 size)
{
    VirtualAlloc(start, size, MEM_RESET, PAGE_READWRITE);
    // For pages that are not locked, this takes them out of the working set.
    VirtualUnlock(start, size);
}

void SharedMemory::prefault(void* start, qint64 size)
{
    constexpr qint64 pageSize = 4096;
    auto* const bytes = static_cast<volatile uchar*>(start);
    for (qint64 at = 0; at < size; at += pageSize) {
        const uchar same = bytes[at];
        bytes[at] = same;
    }
}

} // namespace app::platform
