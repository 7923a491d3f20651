#pragma once

#include "app/runner/runner.h"

#include <QMutex>
#include <QThread>
#include <QWaitCondition>

namespace app {

/// Runs one pane's fills away from the window's thread. Only the latest order counts.
class RunThread : public QThread {
    Q_OBJECT

public:
    struct Order {
        fill::ScenePtr scene;
        fill::Setup setup;
        /// A traced run has a misleading time, and is slower, so the plain one comes first.
        bool plain = true;
        bool traced = false;
        /// Its steps are on screen, so the traced run is the more urgent.
        bool isStepped = false;
        /// The user asked for it again.
        bool isRetry = false;
    };

    explicit RunThread(RunnerSettings settings);
    ~RunThread() override;

    /// Returns the order's number, which comes back with its results.
    int submit(Order order);
    void cancel() { m_cancelled = m_latest.load(); }

signals:
    void produced(int order, const fill::RunPtr& run);
    void failed(int order, const QString& message);
    void finishedOrder(int order);

protected:
    void run() override;

private:
    void carryOut(Runner& runner, const Order& order, int number);
    bool isReplacedSoon();
    void timeAgain(Runner& runner, const fill::Run& first, int number);
    /// Null if the order was replaced or cancelled meanwhile.
    fill::RunPtr perform(Runner& runner, const Order& order, int number, fill::Tracing tracing);

    RunnerSettings m_settings;
    QMutex m_mutex;
    QWaitCondition m_wake;
    std::optional<Order> m_waiting;
    std::atomic<int> m_latest = 0;
    std::atomic<int> m_cancelled = 0;
};

} // namespace app
