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
        const Order order = std::move(*m_waiting);
        m_waiting.reset();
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
    if (order.isStepped && !perform(runner, order, number, Tracing::On))
        return;
    if (order.plain) {
        const RunPtr result = perform(runner, order, number, Tracing::Off);
        if (!result || isReplacedSoon())
            return;
        timeAgain(runner, *result, number);
    }
    if (order.traced && !order.isStepped)
        perform(runner, order, number, Tracing::On);
}

/// During a drag the next order comes before this pause ends, and nothing is timed or traced in vain.
bool RunThread::isReplacedSoon()
{
    constexpr int pauseMilliseconds = 80;
    const QMutexLocker lock(&m_mutex);
    return m_waiting || isInterruptionRequested() || m_wake.wait(&m_mutex, pauseMilliseconds);
}

/// One short run is mostly the loading of code and noise from the machine, so the best of a few is shown.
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
    const RunPtr result = runner.run(order.scene, order.setup, tracing, shouldStop);
    const bool wasStopped = result->failure && result->failure->cause == Failure::Cause::Cancelled;
    if (!wasStopped || m_cancelled == number)
        emit produced(number, result);
    return !wasStopped && m_latest == number ? result : nullptr;
}

} // namespace app
