// The process in which plugins run. Fillscope starts it as:
//
//     fillscope-worker SHARED-MEMORY MEMORY-LIMIT PIXELS LOG-BYTES
//
// It reads requests from standard input, each a length and its bytes, and answers each with one byte on
// standard output. It ends as soon as standard input does, even in the middle of a run.

#include "app/platform/streams.h"
#include "app/runner/plugin_host.h"

#include <QCoreApplication>
#include <QSemaphore>
#include <QThread>

#include <atomic>

namespace {

using namespace app;

/// What a program's main thread gets on Linux, so that recursion overflows when it would at home.
constexpr int pluginStackSize = 8 << 20;

class Server {
public:
    Server(const Exchange& exchange, qint64 memoryLimit)
        : m_exchange(exchange), m_host(m_exchange), m_memoryLimit(memoryLimit)
    {}

    [[noreturn]] void run()
    {
        QThread* const plugins = QThread::create([this] { runPlugins(); });
        plugins->setStackSize(pluginStackSize);
        plugins->start();
        QThread::create([this] { watchMemory(); })->start();

        for (qint64 size = 0; std::fread(&size, sizeof size, 1, m_pipes.requests) == 1;) {
            QByteArray bytes(size, Qt::Uninitialized);
            if (std::fread(bytes.data(), size, 1, m_pipes.requests) != 1)
                break;
            m_request = Request::decode(bytes);
            // An interpreter reserves much that it never touches.
            platform::limitAllocations(2 * m_memoryLimit + (qint64{m_request.program ? 2048 : 256} << 20));
            m_isBusy = true;
            m_toRun.release();
            m_toWatch.release();
        }
        platform::endNow(0);
    }

private:
    [[noreturn]] void runPlugins()
    {
        platform::recordCrashes(&m_exchange.report().crash, pluginStackSize);
        while (true) {
            m_toRun.acquire();
            m_host.serve(m_request);
            m_isBusy = false;
            std::fputc(Request::answer, m_pipes.replies);
            std::fflush(m_pipes.replies);
        }
    }

    [[noreturn]] void watchMemory()
    {
        while (true) {
            m_toWatch.acquire();
            while (m_isBusy) {
                QThread::msleep(10);
                if (m_host.privateMemory() > m_memoryLimit) {
                    m_exchange.report().outcome = Outcome::OutOfMemory;
                    platform::endNow(1);
                }
            }
        }
    }

    platform::WorkerPipes m_pipes = platform::takeStandardStreams();
    Exchange m_exchange;
    PluginHost m_host;
    qint64 m_memoryLimit;
    Request m_request;
    QSemaphore m_toRun;
    QSemaphore m_toWatch;
    std::atomic<bool> m_isBusy = false;
};

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const Exchange::Capacity capacity{arguments.value(3).toLongLong(), arguments.value(4).toLongLong()};
    const auto memory =
        arguments.size() == 5 ? platform::SharedMemory::open(arguments[1], capacity.size()) : nullptr;
    if (!memory) {
        std::fputs("fillscope-worker is started by fillscope, and is of no use alone.\n", stderr);
        return 2;
    }
    Server(Exchange(memory->bytes(), capacity), arguments[2].toLongLong()).run();
}
