#include "app/runner/runner.h"

#include "app/platform/libraries.h"
#include "app/runner/installation.h"
#include "app/runner/programs/program_file.h"
#include "app/runner/programs/program_news.h"
#include "libfill/error.h"
#include "libfill/plugin/description_json.h"
#include "libfill/work.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QMutex>

#include <cmath>

namespace app {

using namespace fill;
using Cause = Failure::Cause;

Runner::Runner(RunnerSettings settings) : m_settings(std::move(settings)) {}

Runner::~Runner()
{
    stopWorker();
}

RunPtr Runner::run(const ScenePtr& scene, const Setup& setup, Tracing tracing, const StopCheck& shouldStop)
{
    if (m_loaded != setup.plugin())
        stopWorker();
    m_loaded = setup.plugin();
    prepareExchange(scene->size, tracing);

    auto run = std::make_shared<Run>(
        Run{scene, setup, tracing, std::make_shared<StartPicture>(*scene, setup.description().kind)});
    const CanvasMemory canvas = m_exchange->canvas(scene->size);
    if (m_canvasSize != scene->size)
        platform::SharedMemory::release(canvas.pixels, m_exchange->capacity().pixels * 4);
    m_canvasSize = scene->size;
    run->start->copyTo(canvas);

    const Plugin& plugin = *setup.plugin();
    const Request request{.task = Request::Task::Run,
                          .pluginPath = plugin.path,
                          .program = plugin.program,
                          .timeoutSeconds = m_settings.timeoutSeconds,
                          .canvas = scene->size,
                          .tracing = tracing,
                          .job = scene->job(run->kind(), setup.options()),
                          .names = scene->names};
    run->seed = request.job.seed;
    if (plugin.program && !m_worker && !m_host)
        run->failure = load(plugin, shouldStop);
    if (!run->failure)
        run->failure = perform(request, shouldStop);

    const Exchange::Report report = m_exchange->report();
    run->painting = Painting::ofPaintedPixels(canvas);
    run->counts = report.counts;
    run->milliseconds = std::isfinite(report.milliseconds) ? std::max(report.milliseconds, 0.0) : 0;
    run->recording = Recording(takeLog(), scene->size, report.log.cut != 0);
    if (run->kind() == Kind::Polygon) {
        run->recording.inferRows();
        run->recording.tellPolygonsApart(static_cast<int>(scene->polygons.size()));
    }
    run->output = QString::fromUtf8(m_output).replace("\r\n", "\n");
    return run;
}

PluginPtr Runner::describe(const QString& path)
{
    if (ProgramFile::matches(path))
        return describeProgram(path);
    prepareExchange();
    if (const std::optional<Failure> failure =
            perform({.pluginPath = path, .timeoutSeconds = m_settings.timeoutSeconds}, {})) {
        if (failure->cause == Cause::TimedOut)
            throw SlowLoad(failure->message());
        throw Error(failure->message());
    }
    return std::make_shared<const Plugin>(Plugin{path, decodeDescription(takeLog())});
}

PluginPtr Runner::describeProgram(const QString& path)
{
    auto plugin = std::make_shared<Plugin>(Plugin{.path = path, .program = ProgramFile::read(path)});
    stopWorker();
    prepareExchange();
    plugin->loadFailure = load(*plugin, {});
    plugin->parts = ProgramNews(*plugin->program, m_exchange->news()).files();
    plugin->description = ProgramFile::descriptionOf(
        path, *plugin->program,
        plugin->loadFailure ? std::nullopt : std::optional(decodeDescription(takeLog())));
    m_loaded = plugin;
    return plugin;
}

std::optional<Failure> Runner::load(const Plugin& plugin, const StopCheck& shouldStop)
{
    // A script may import a large library, and a manifest's command may run a compiler first.
    const double leastSeconds = ProgramFile::isManifest(plugin.path) ? 60 : 10;
    // Any other error is quick to find again, and may have been mended by installing something.
    if (plugin.loadFailure && plugin.loadFailure->cause == Cause::TimedOut && !m_settings.retriesSlowLoads) {
        m_exchange->report() = {};
        m_output.clear();
        return plugin.loadFailure;
    }
    return perform({.pluginPath = plugin.path,
                    .program = plugin.program,
                    .timeoutSeconds = std::max(m_settings.timeoutSeconds, leastSeconds)},
                   shouldStop);
}

/// Each worker gets memory of its own: in a sandbox, a killed one goes on painting for a moment.
void Runner::prepareExchange(QSize canvas, Tracing tracing)
{
    // A pane runs plainly and traced by turns, so the room for a trace is kept.
    const bool hadTrace = m_exchange && m_exchange->capacity().logBytes > logReserve;
    const Exchange::Capacity capacity = Exchange::Capacity::of(canvas, hadTrace ? Tracing::On : tracing);
    if (m_exchange && !m_exchange->capacity().holds(capacity)) {
        stopWorker();
        m_exchange.reset();
    }
    // Nothing is due, but looking notices a worker that died while it was idle.
    if (m_worker)
        m_worker->waitForReadyRead(0);
    if (m_worker && m_worker->state() != QProcess::Running)
        stopWorker();
    if (m_worker || (m_settings.inProcess && m_exchange))
        return;
    m_exchange.reset();
    m_memory = platform::SharedMemory::create(capacity.size());
    if (!m_memory)
        throw Error(tr("The system gave no memory to share with a plugin."));
    m_exchange.emplace(m_memory->bytes(), capacity);
}

std::optional<Failure> Runner::perform(Request request, const StopCheck& shouldStop)
{
    Work::checkpoint();
    m_exchange->report() = {};
    m_output.clear();
    std::optional<Failure> failure;
    if (m_settings.inProcess) {
        // In one process, all panes have the same object of a plugin.
        static QMutex oneAtATime;
        const QMutexLocker lock(&oneAtATime);
        (m_host ? *m_host : m_host.emplace(*m_exchange)).serve(request);
        failure = reportedFailure(request);
    } else {
        request.newProcesses = m_settings.newProcesses;
        if (!request.program)
            request.copyToLoad = fileToLoad(request.pluginPath);
        failure = askWorker(request, shouldStop);
    }
    if (!failure)
        return failure;

    bool canGoOn = false;
    if (request.program) {
        const ProgramNews news(*request.program, m_exchange->news());
        if (failure->cause != Cause::Cancelled)
            failure->calls = news.calls();
        // An exception does an interpreter no harm, and starting another takes long.
        const bool hasAnswered = !failure->account.isEmpty();
        canGoOn = request.task == Request::Task::Run && hasAnswered && news.isStillSound();
    }
    if (!canGoOn)
        stopWorker();
    return failure;
}

std::optional<Failure> Runner::askWorker(const Request& request, const StopCheck& shouldStop)
{
    if (!m_worker && !startWorker())
        return Failure{Cause::NotLoaded,
                       tr("%1 could not be started: %2").arg(m_worker->program(), m_worker->errorString())};

    const QByteArray bytes = request.encode();
    const qint64 size = bytes.size();
    m_worker->write(reinterpret_cast<const char*>(&size), sizeof size);
    m_worker->write(bytes);

    QElapsedTimer timer;
    timer.start();
    QElapsedTimer silence = timer;
    while (true) {
        constexpr int pollMilliseconds = 5;
        m_worker->waitForReadyRead(pollMilliseconds);
        QByteArray printed = m_worker->readAll();
        if (!printed.isEmpty() || m_exchange->report().outcome != Outcome::Done)
            silence.restart();
        const bool answered = printed.contains(Request::answer);
        keepOutput(printed.replace(Request::answer, ""));
        Work::checkpoint();
        if (m_exchange->report().counts.writes > m_settings.mostWrites)
            return Failure{Cause::TooManyWrites, {}, static_cast<double>(m_settings.mostWrites)};
        if (answered && m_exchange->report().outcome != Outcome::Unfinished)
            return reportedFailure(request);
        if (m_worker->state() == QProcess::NotRunning)
            return deathOfWorker();
        // Under Wine, the pipe of a worker that was idle can go deaf. Its work is done, but it is of no more
        // use.
        if (constexpr int patienceMilliseconds = 2000; silence.hasExpired(patienceMilliseconds)) {
            stopWorker();
            return std::nullopt;
        }
        if (static_cast<double>(timer.elapsed()) > request.timeoutSeconds * 1000)
            return Failure{Cause::TimedOut, {}, request.timeoutSeconds};
        if (shouldStop && shouldStop())
            return Failure{Cause::Cancelled};
    }
}

std::optional<Failure> Runner::reportedFailure(const Request& request) const
{
    const Exchange::Report report = m_exchange->report();
    const QString detail =
        QString::fromUtf8(report.detail.data(), qstrnlen(report.detail.data(), report.detail.size()))
            .simplified();
    const auto notLoaded = [](const QString& reason) { return Failure{Cause::NotLoaded, reason}; };
    if (request.program && report.outcome == Outcome::ProgramFault)
        return ProgramNews(*request.program, m_exchange->news()).fault(m_settings.memoryMiB);
    switch (report.outcome) {
    case Outcome::Done:
        return std::nullopt;
    case Outcome::OutOfMemory:
        return Failure{Cause::OutOfMemory, {}, static_cast<double>(m_settings.memoryMiB)};
    case Outcome::NotAPlugin:
        return notLoaded(
            tr("It is not a plugin, or its file is only half written. Build it again. Qt says: %1")
                .arg(detail));
    case Outcome::OtherQt:
        return notLoaded(
            tr("It was built with Qt %1, but Fillscope runs on Qt %2. Build it again with that version.")
                .arg(detail, qVersion()));
    case Outcome::OtherCompiler:
        return notLoaded(
            tr("It was built with another compiler (%1). Build it again as Fillscope was: with %2 and Qt %3.")
                .arg(detail, FILLSCOPE_COMPILER, qVersion()));
    case Outcome::OtherLibrary:
        return notLoaded(
            tr("It was built for another version of %1. Build it again as Fillscope was: with %2 and Qt %3.")
                .arg(detail, FILLSCOPE_COMPILER, qVersion()));
    case Outcome::MissingLibrary:
        return notLoaded(tr("It needs %1, which was not found. Put that file beside it.").arg(detail));
    case Outcome::OtherInterface:
        return notLoaded(detail.isEmpty()
                             ? tr("Its class lacks the line Q_INTERFACES(fill::Algorithm).")
                             : tr("It was built for the interface “%1”, but this Fillscope has “%2”.")
                                   .arg(detail, FILL_ALGORITHM_IID));
    case Outcome::Unloadable:
        return notLoaded(tr("It could not be loaded: %1").arg(detail));
    default:
        return Failure{Cause::Threw, detail};
    }
}

Failure Runner::deathOfWorker() const
{
    const Exchange::Report report = m_exchange->report();
    if (report.outcome == Outcome::OutOfMemory)
        return {Cause::OutOfMemory, {}, static_cast<double>(m_settings.memoryMiB)};
    if (report.crash.code != 0)
        return platform::describeCrash(report.crash);
    if (m_worker->exitStatus() == QProcess::CrashExit)
        return platform::describeCrash({platform::crashCodeOf(*m_worker)});
    return {Cause::Exited, {}, static_cast<double>(m_worker->exitCode())};
}

QString Runner::fileToLoad(const QString& library)
{
    // Nobody rebuilds ours, and a virus scanner would look at each copy.
    if (QFileInfo(library).path() == QFileInfo(installation::pluginFolder()).canonicalFilePath())
        return {};
    if (!m_unlocked.contains(library))
        m_unlocked[library] = platform::unlockedLibrary(library);
    return *m_unlocked[library];
}

bool Runner::startWorker()
{
    m_worker = std::make_unique<platform::ProcessTree>();
    // In one pipe, the answer cannot overtake what the plugin printed.
    m_worker->setProcessChannelMode(QProcess::MergedChannels);
    return m_worker->launch(m_settings.launcher
                            + QStringList{installation::worker(), m_memory->shareWith(*m_worker),
                                          QString::number(qint64{m_settings.memoryMiB} << 20),
                                          QString::number(m_exchange->capacity().pixels),
                                          QString::number(m_exchange->capacity().logBytes)});
}

void Runner::stopWorker()
{
    m_host.reset();
    if (m_worker)
        m_worker->killAll();
    m_worker.reset();
    m_unlocked.clear();
}

void Runner::keepOutput(const QByteArray& more)
{
    constexpr qsizetype longest = 1 << 16;
    if (m_output.size() < longest) {
        m_output += more;
        if (m_output.size() >= longest)
            m_output = m_output.left(longest) + "\n…\n";
    }
}

QByteArray Runner::takeLog()
{
    // Piece by piece, so that a long log is never in memory twice.
    constexpr qint64 piece = 1 << 22;
    const LogMemory log = m_exchange->log();
    QByteArray bytes(std::clamp<qint64>(log.status->size, 0, log.capacity), Qt::Uninitialized);
    for (qint64 at = 0; at < bytes.size(); at += piece) {
        std::copy_n(log.bytes + at, std::min(piece, bytes.size() - at), bytes.data() + at);
        if (bytes.size() > piece)
            platform::SharedMemory::release(log.bytes + at, std::min(piece, log.capacity - at));
    }
    return bytes;
}

} // namespace app
