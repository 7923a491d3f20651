#pragma once

#include <QOperatingSystemVersion>
#include <QString>

#include <memory>

class QProcess;

namespace app::platform {

/// Memory that this process shares with a worker. It is no file on a disk, and leaves nothing behind after a
/// kill.
class SharedMemory {
public:
    /// Both give null if the system refuses.
    static std::unique_ptr<SharedMemory> create(qint64 size);
    static std::unique_ptr<SharedMemory> open(const QString& name, qint64 size);
    /// A jail may set a limit, and kill whoever passes it.
    static qint64 largest();

    SharedMemory(const SharedMemory&) = delete;
    SharedMemory& operator=(const SharedMemory&) = delete;
    ~SharedMemory();

    uchar* bytes() const { return m_bytes; }
    /// Offers it to the process about to start, and returns the name that this must pass to open().
    QString shareWith(QProcess& process) const;

    /// Gives pages back to the system. They may then read as anything.
    static void release(void* start, qint64 size);
    /// Maps pages ahead of their use, so that a timed run does not pay for it.
    static void prefault(void* start, qint64 size);

private:
    /// A file descriptor, or a handle of Windows.
    using Handle =
        std::conditional_t<QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows, void*,
                           int>;

    SharedMemory(Handle handle, QString name, qint64 size);

    Handle m_handle;
    QString m_name;
    qint64 m_size;
    uchar* m_bytes = nullptr;
};

} // namespace app::platform
