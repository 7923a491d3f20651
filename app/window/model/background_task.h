#pragma once

#include <QCoreApplication>
#include <QThread>

#include <functional>
#include <memory>
#include <optional>

namespace app {

/// Does it as a fill::Work, and gives the message of whatever it throws. To be cancelled is no failure.
std::optional<QString> failureOfWork(const std::function<void()>& work);

/// Does one piece of slow work at a time in another thread, and brings its results back to this one.
///
/// Declare it after the members that the work uses: its destructor waits for the work to end.
class BackgroundTask {
    Q_DECLARE_TR_FUNCTIONS(BackgroundTask)

public:
    using Action = std::function<void()>;

    ~BackgroundTask() { stop(); }

    using FailureHandler = std::function<void(const QString& message)>;

    /// Stops any earlier work first. If the work throws, `onFailure` is called in this thread.
    void start(const Action& work, const FailureHandler& onFailure = {});
    /// Cancels the work, waits for its next checkpoint, and drops what it has posted.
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
