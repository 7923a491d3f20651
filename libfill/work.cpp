#include "libfill/work.h"

#include <QReadWriteLock>
#include <QScopeGuard>

namespace fill {

namespace {

/// Held for reading by each thread that works.
QReadWriteLock workLock;
thread_local const Work* currentWork = nullptr;

} // namespace

Work::Work(const QThread* owner) : m_owner(owner)
{
    workLock.lockForRead();
    currentWork = this;
}

Work::~Work()
{
    currentWork = nullptr;
    workLock.unlock();
}

void Work::checkpoint()
{
    yield();
    if (owner() && owner()->isInterruptionRequested())
        throw Cancelled();
}

void Work::yield()
{
    // A writer that is waiting gets the lock first.
    if (currentWork) {
        workLock.unlock();
        workLock.lockForRead();
    }
}

const QThread* Work::owner()
{
    return currentWork ? currentWork->m_owner : nullptr;
}

void Work::whileAllIsStill(const std::function<void()>& change)
{
    // One thread may be waiting for another that is held at its checkpoint, so they are let go now and then.
    constexpr int milliseconds = 50;
    while (!workLock.tryLockForWrite(milliseconds))
        QThread::msleep(milliseconds);
    const auto unlock = qScopeGuard([] { workLock.unlock(); });
    change();
}

} // namespace fill
