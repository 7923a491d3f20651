#pragma once

#include <QThread>

#include <functional>
#include <memory>

namespace app {

/// Does one piece of slow work at a time in another thread, and brings its results back to this one.
///
/// Declare it after the members that the work uses: its destructor waits for the work to end.
class BackgroundTask {
public:
    using Action = std::function<void()>;

    ~BackgroundTask() { stop(); }

    /// Stops any earlier work first.
    void start(const Action& work);
    /// Asks the work to end, waits for it, and drops what it has posted.
    void stop();
    /// Until the work has ended and all that it posted has been done.
    bool isBusy() const { return m_isBusy; }

    // These two are for the work to call.
    void post(const Action& action);
    static bool shouldStop() { return QThread::currentThread()->isInterruptionRequested(); }

private:
    std::unique_ptr<QThread> m_thread;
    bool m_isBusy = false;
};

} // namespace app
