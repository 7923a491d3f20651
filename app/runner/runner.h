#pragma once

#include "app/platform/process_tree.h"
#include "app/runner/plugin_host.h"
#include "libfill/error.h"
#include "libfill/run/run.h"

#include <functional>
#include <limits>

namespace app {

struct RunnerSettings {
    double timeoutSeconds = 10;
    int memoryMiB = 2048;
    /// Writes on the canvas. Unlike time, this limit is passed by the same runs on every machine.
    std::int64_t mostWrites = std::numeric_limits<std::int64_t>::max();
    /// A plugin that is not trusted must not start processes, and with them pass its limit on memory.
    platform::NewProcesses newProcesses = platform::usualNewProcesses();
    /// Otherwise a program that once took too long to load fails at once, without being tried.
    bool retriesSlowLoads = false;
    /// For a debugger. No limit holds, and a crash ends the program.
    bool inProcess = false;
    /// A command and its arguments to start the worker through, such as a sandbox.
    QStringList launcher;
};

/// A library that took too long to load, which a busy machine or a virus scanner may be the cause of.
struct SlowLoad : fill::Error {
    using Error::Error;
};

/// Runs plugins in a worker process, which it starts when needed and replaces after a failure.
/// Its calls block. Create, use and destroy it in one thread.
class Runner {
    Q_DECLARE_TR_FUNCTIONS(Runner)

public:
    /// Asked every few milliseconds. Once it returns true, the run is cancelled.
    using StopCheck = std::function<bool()>;

    explicit Runner(RunnerSettings settings = {});
    ~Runner();

    RunnerSettings& settings() { return m_settings; }

    /// A plugin's failure is part of the result. Throws Error only if the system has no memory to share,
    /// and Cancelled if this thread's Work is, after which the runner is fit only to be destroyed.
    fill::RunPtr run(const fill::ScenePtr& scene, const fill::Setup& setup, fill::Tracing tracing,
                     const StopCheck& shouldStop = {});

    /// Throws Error, saying why the file will not load. An error in a program's own code is not thrown: it is
    /// the plugin's loadFailure, and the failure of each run.
    fill::PluginPtr describe(const QString& path);

private:
    void prepareExchange(QSize canvas = {0, 0}, fill::Tracing tracing = fill::Tracing::Off);
    fill::PluginPtr describeProgram(const QString& path);
    /// Starts a program and runs its top level, which has a time limit of its own.
    std::optional<fill::Failure> load(const fill::Plugin& plugin, const StopCheck& shouldStop);
    std::optional<fill::Failure> perform(Request request, const StopCheck& shouldStop);
    std::optional<fill::Failure> askWorker(const Request& request, const StopCheck& shouldStop);
    std::optional<fill::Failure> reportedFailure(const Request& request) const;
    fill::Failure deathOfWorker() const;
    QString fileToLoad(const QString& library);
    bool startWorker();
    void stopWorker();
    void keepOutput(const QByteArray& more);
    QByteArray takeLog();

    RunnerSettings m_settings;
    std::unique_ptr<platform::SharedMemory> m_memory;
    std::optional<Exchange> m_exchange;
    std::unique_ptr<platform::ProcessTree> m_worker;
    /// The file that the worker loads for each library.
    QHash<QString, std::shared_ptr<const QString>> m_unlocked;
    /// Takes the worker's place with inProcess.
    std::optional<PluginHost> m_host;
    /// A library cannot be unloaded, so another plugin or a rebuilt one needs a new worker.
    fill::PluginPtr m_loaded;
    QSize m_canvasSize;
    QByteArray m_output;
};

} // namespace app
