#include "app/window/model/background_task.h"

namespace app {

void BackgroundTask::start(const Action& work)
{
    stop();
    m_isBusy = true;
    m_thread.reset(QThread::create([this, work] {
        work();
        post([this] { m_isBusy = false; });
    }));
    m_thread->start();
}

void BackgroundTask::stop()
{
    if (!m_thread)
        return;
    m_thread->requestInterruption();
    m_thread->wait();
    m_thread.reset();
    m_isBusy = false;
}

void BackgroundTask::post(const Action& action)
{
    // A QThread object lives in the thread that made it, and takes its waiting calls with it when deleted.
    QMetaObject::invokeMethod(m_thread.get(), action, Qt::QueuedConnection);
}

} // namespace app
