#pragma once

#include "tests/support/support.h"

namespace test {

inline const QByteArray onePixelInPython =
    "def fill_polygon(canvas, polygon):\n    canvas.set_pixel(1, 1, polygon.color)\n";
inline const QByteArray onePixelInJavaScript =
    "function fillPolygon(canvas, polygon) {\n  canvas.setPixel(1, 1, polygon.color);\n}\n";

inline fill::RunPtr runSource(const QString& name, const QByteArray& source,
                              fill::Tracing tracing = fill::Tracing::Off)
{
    return runFile(example("exercise-1"), scratchFile(name, source), tracing);
}

inline QString failureOf(const fill::Run& run)
{
    return run.failure ? run.failure->message() : QString();
}

/// Sets an environment variable for as long as it lives.
inline auto withVariable(const char* name, const QString& value)
{
    const QByteArray before = qgetenv(name);
    qputenv(name, value.toLocal8Bit());
    return qScopeGuard([=] { before.isNull() ? qunsetenv(name) : qputenv(name, before); });
}

} // namespace test
