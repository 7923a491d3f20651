#pragma once

#include <QStringList>

// Which files make up a submission in Python, JavaScript or the like. Nothing is run to find out.

namespace app {

/// Of these programs' files, those that are plugins and not parts of one. A lone file counts, whatever it
/// holds.
QStringList mainProgramsAmong(const QStringList& paths);

/// Whether any of the others imports it, or has it in its command.
bool isUsedByAny(const QString& path, const QStringList& others);

/// The program's file, and the sources beside it that it names, or that those name.
QStringList withSourcesUsed(const QString& path);

} // namespace app
