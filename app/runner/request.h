#pragma once

#include "app/platform/limits.h"
#include "fill/job.h"
#include "libfill/plugin/program.h"
#include "libfill/scene/names.h"
#include "libfill/trace/log_format.h"

#include <QSize>

namespace app {

/// What the program asks of a worker.
struct Request {
    /// What a worker prints when it has served one.
    static constexpr char answer = '\0';

    /// The answer to Describe is left in the log's memory.
    enum class Task : std::uint8_t { Describe, Run };

    Task task = Task::Describe;
    QString pluginPath;
    /// If it is not empty, a library is loaded from there.
    QString copyToLoad;
    /// Nothing for a library.
    std::optional<fill::Program> program;
    platform::NewProcesses newProcesses = platform::NewProcesses::Allowed;
    /// When the worker will be killed.
    double timeoutSeconds = 0;
    QSize canvas;
    fill::Tracing tracing = fill::Tracing::Off;
    fill::Job job;
    fill::Names names;

    QByteArray encode() const;
    static Request decode(const QByteArray& bytes);
};

} // namespace app
