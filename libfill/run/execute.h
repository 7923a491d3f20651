#pragma once

#include "fill/algorithm.h"
#include "libfill/canvas/canvas_memory.h"
#include "libfill/scene/names.h"
#include "libfill/trace/log_format.h"

namespace fill {

/// Calls the algorithm in this process, and returns the milliseconds that it took.
/// `context` is the name of its class. What the algorithm throws passes through.
double execute(Algorithm& algorithm, const QByteArray& context, const Job& job, CanvasMemory canvas,
               const LogMemory& log, Tracing tracing, const Names& names = {});

} // namespace fill
