#pragma once

#include "libfill/canvas/canvas_memory.h"
#include "libfill/plugin/setup.h"
#include "libfill/run/failure.h"
#include "libfill/scene/start_picture.h"
#include "libfill/trace/recording.h"

namespace fill {

/// One algorithm's work on one scene. After a failure it holds the pixels and steps made until then.
struct Run {
    ScenePtr scene;
    Setup setup;
    Tracing tracing = Tracing::Off;
    std::shared_ptr<const StartPicture> start;

    /// Where a seed fill started.
    Point seed;

    Painting painting;
    CanvasCounts counts;
    /// With tracing off, this has the counters and notes alone.
    Recording recording;
    /// The time in the plugin, which tracing inflates.
    double milliseconds = 0;
    std::optional<Failure> failure;
    /// What the plugin printed.
    QString output;

    Kind kind() const { return setup.description().kind; }
    /// Null for a library.
    const Program* program() const { return setup.plugin()->program ? &*setup.plugin()->program : nullptr; }
    /// A program has a table for each list that it ever had, and most are out of scope at any one time.
    std::vector<const RecordedTable*> tablesAt(int position) const;
    /// Whether the scene asks for non-zero from an algorithm that knows even-odd only.
    bool ignoresFillRule() const;
    /// All that should be said beside the result, except the failure.
    QStringList remarks() const;

    /// The failure, with a program's calls, or else with the last step and how to find a crash's line.
    QStringList failureReport() const;

    /// The position after the last step, which shows the whole result even if the trace was cut.
    int endPosition() const { return recording.stepCount() + 1; }
    /// One sentence on what happened last, for any position from 0 to the end.
    QString sentenceAt(int position, const Notation& notation) const;

    Q_DECLARE_TR_FUNCTIONS(Run)

    QStringList traceback() const;
};

using RunPtr = std::shared_ptr<const Run>;

/// "A" for the first of the runs that are compared.
QString runLetter(int index);

} // namespace fill
