#include "app/window/model/background_task.h"
#include "libfill/work.h"

namespace app {

std::optional<QString> failureOfWork(const std::function<void()>& work)
{
    const fill::Work scope;
    try {
        work();
    } catch (const fill::Cancelled&) {
        return std::nullopt;
    } catch (const std::bad_alloc&) {
        return BackgroundTask::tr("There is not enough memory.");
    } catch (const std::exception& exception) {
        return QString::fromUtf8(exception.what());
    }
    return std::nullopt;
}

void BackgroundTask::start(const Action& work, const FailureHandler& onFailure)
{
    stop();
    m_isBusy = true;
    m_thread.reset(QThread::create([this, work, onFailure] {
        if (const std::optional<QString> failure = failureOfWork(work))
            post([=] { onFailure ? onFailure(*failure) : qWarning("%s", qUtf8Printable(*failure)); });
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
