#pragma once

#include "fill/job.h"
#include "libfill/scene/names.h"
#include "libfill/trace/log_format.h"

#include <QSize>

namespace app {

/// What the program asks of a worker.
struct Request {
    /// The answer to Describe is left in the log's memory.
    enum class Task : std::uint8_t { Describe, Run };

    Task task = Task::Describe;
    QString pluginPath;
    QSize canvas;
    fill::Tracing tracing = fill::Tracing::Off;
    fill::Job job;
    fill::Names names;

    QByteArray encode() const;
    static Request decode(const QByteArray& bytes);
};

} // namespace app
