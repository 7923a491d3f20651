#include "app/window/model/run_thread.h"

#include "app/window/model/background_task.h"

#include <QElapsedTimer>

namespace app {

using namespace fill;

RunThread::RunThread(RunnerSettings settings) : m_settings(std::move(settings))
{
    start();
}

RunThread::~RunThread()
{
    {
        const QMutexLocker lock(&m_mutex);
        requestInterruption();
        m_wake.wakeAll();
    }
    wait();
}

int RunThread::submit(Order order)
{
    const QMutexLocker lock(&m_mutex);
    m_waiting = std::move(order);
    m_wake.wakeAll();
    return ++m_latest;
}

void RunThread::run()
{
    Runner runner(m_settings);
    QMutexLocker lock(&m_mutex);
    while (!isInterruptionRequested()) {
        if (!m_waiting) {
            m_wake.wait(&m_mutex);
            continue;
        }
        const Order order = *std::exchange(m_waiting, std::nullopt);
        const int number = m_latest;
        lock.unlock();
        runner.settings().retriesSlowLoads = order.isRetry;
        if (const std::optional<QString> failure = failureOfWork([&] { carryOut(runner, order, number); }))
            emit failed(number, *failure);
        emit finishedOrder(number);
        lock.relock();
    }
}

void RunThread::carryOut(Runner& runner, const Order& order, int number)
{
    if (order.setup.isNull())
        return;
    if (order.isStepped) {
        if (perform(runner, order, number, Tracing::On) && order.plain)
            perform(runner, order, number, Tracing::Off);
        return;
    }
    if (order.plain) {
        const RunPtr result = perform(runner, order, number, Tracing::Off);
        if (!result || !order.traced)
            return;
        // During a drag the next order comes before this pause ends, and nothing is traced in vain.
        constexpr int pauseMilliseconds = 80;
        QMutexLocker lock(&m_mutex);
        if (m_waiting || isInterruptionRequested() || m_wake.wait(&m_mutex, pauseMilliseconds))
            return;
        lock.unlock();
        timeAgain(runner, *result, number);
    }
    if (order.traced)
        perform(runner, order, number, Tracing::On);
}

/// One short run is mostly noise from the rest of the machine, so the best of a few is shown.
void RunThread::timeAgain(Runner& runner, const Run& first, int number)
{
    constexpr int mostRuns = 5;
    constexpr int budgetMilliseconds = 20;
    if (first.failure || first.milliseconds > budgetMilliseconds)
        return;
    const auto shouldStop = [&] { return isInterruptionRequested() || m_cancelled == number; };
    const QDeadlineTimer deadline(budgetMilliseconds);
    Run best = first;
    for (int i = 0; i < mostRuns && !deadline.hasExpired() && m_latest == number; ++i) {
        const RunPtr again = runner.run(first.scene, first.setup, Tracing::Off, shouldStop);
        if (again->failure)
            return;
        best.milliseconds = std::min(best.milliseconds, again->milliseconds);
    }
    if (m_latest == number)
        emit produced(number, std::make_shared<Run>(std::move(best)));
}

RunPtr RunThread::perform(Runner& runner, const Order& order, int number, Tracing tracing)
{
    // A replaced run gets a moment to finish: a new worker takes time too, and a drag should show something.
    const int graceMilliseconds = tracing == Tracing::Off ? 400 : 30;
    QElapsedTimer timer;
    timer.start();
    const auto shouldStop = [&] {
        return isInterruptionRequested() || m_cancelled == number
               || (m_latest != number && timer.hasExpired(graceMilliseconds));
    };
    RunPtr result = runner.run(order.scene, order.setup, tracing, shouldStop);
    // Most of a short first run is spent loading code, which says nothing about the algorithm.
    constexpr double shortMilliseconds = 5;
    const bool isFirst = std::exchange(m_warmPlugin, order.setup.plugin()) != order.setup.plugin();
    if (isFirst && !result->failure && result->milliseconds < shortMilliseconds)
        result = runner.run(order.scene, order.setup, tracing, shouldStop);
    const bool wasStopped = result->failure && result->failure->cause == Failure::Cause::Cancelled;
    if (!wasStopped || m_cancelled == number)
        emit produced(number, result);
    return !wasStopped && m_latest == number ? result : nullptr;
}

} // namespace app
