#include "libfill/run/execute.h"

#include "libfill/trace/trace_writer.h"

#include <chrono>

namespace fill {

double execute(Algorithm& algorithm, const QByteArray& context, const Job& job, CanvasMemory canvas,
               const LogMemory& log, Tracing tracing, const Names& names)
{
    TraceWriter writer(log, tracing, context, names);
    Canvas pluginCanvas(canvas, writer);
    Trace trace(writer);

    const auto start = std::chrono::steady_clock::now();
    algorithm.run(job, pluginCanvas, trace);
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

} // namespace fill
