#pragma once

#include <QThread>

#include <exception>
#include <functional>

namespace fill {

/// Thrown by Work::checkpoint(). It is no Error, so nothing that reports errors takes it for one.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// While one lives, its thread is doing long work for a window, which may cancel it or hold it still.
///
///     const Work work;
///     for (const Scene& scene : scenes) {
///         Work::checkpoint();
///         …
///     }
class Work {
public:
    /// It is cancelled through that thread's requestInterruption().
    explicit Work(const QThread* owner = QThread::currentThread());
    ~Work();
    Work(const Work&) = delete;
    Work& operator=(const Work&) = delete;

    /// Throws Cancelled if this thread's work has been. In a thread with no Work it does nothing.
    static void checkpoint();
    /// The same, but it never throws.
    static void yield();
    /// Of this thread's work, for a helper thread to share. Null if there is none.
    static const QThread* owner();

    /// Waits until all work is at a checkpoint, and holds it there meanwhile. It is for changing what all
    /// threads read without a lock, such as Qt's default locale.
    static void whileAllIsStill(const std::function<void()>& change);

private:
    const QThread* m_owner;
};

} // namespace fill
