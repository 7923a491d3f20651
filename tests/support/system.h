#pragma once

#include <QOperatingSystemVersion>
#include <QTest>

/// What the suites need of the system, with a folder for each as in app/platform.
namespace test {

constexpr bool isWindows = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::Windows;
constexpr const char* librarySuffix = isWindows ? ".dll" : ".so";

/// The ids of the processes that any thread of this one has started.
QList<qint64> childrenOf(qint64 process);
bool isRunning(qint64 process);
void kill(qint64 process);

/// Writes a command that prints one line and ends with this status, whatever its arguments are.
void writeCommand(const QString& scratchName, const QByteArray& line, int status);

/// Of the shared library that plugins link to.
QString libfillPath();
/// The mangled names of what a library exports.
QStringList exportsOf(const QString& library);

} // namespace test

#define SKIP_ON_WINDOWS(reason)                                                                              \
    if (test::isWindows)                                                                                     \
    QSKIP(reason)
