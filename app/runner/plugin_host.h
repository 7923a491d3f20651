#pragma once

#include "app/runner/exchange.h"
#include "app/runner/request.h"
#include "fill/algorithm.h"

#include <atomic>

namespace app {

class ProgramAlgorithm;

/// Loads plugins into this process and does what is asked, leaving the answer in the exchange.
/// Only a worker has one, unless the user asks for --in-process.
class PluginHost {
public:
    explicit PluginHost(const Exchange& exchange);
    ~PluginHost();

    void serve(const Request& request);

    /// Of this process and of a program's. It may be called from another thread.
    qint64 privateMemory() const;

private:
    struct Loaded {
        fill::Algorithm* algorithm = nullptr;
        /// Where its text is translated.
        QByteArray context;
    };

    void perform(const Request& request);
    Loaded loadLibrary(const Request& request);
    Loaded loadProgram(const Request& request);

    Exchange m_exchange;
    /// Checking a library's metadata takes longer than a small fill, and it is never unloaded.
    QHash<QString, Loaded> m_libraries;
    std::unique_ptr<ProgramAlgorithm> m_program;
    std::atomic<qint64> m_programProcess = 0;
    qint64 m_mappedPixels = 0;
};

} // namespace app
