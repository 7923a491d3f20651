#pragma once

#include <QStringList>

namespace fill {

/// A plugin that is not a library, but a process that speaks the protocol of docs/programs.md.
struct Program {
    /// "python" or "javascript". Empty if a manifest gives the command.
    QString language;
    QStringList command;
    /// Where the command starts.
    QString folder;
    /// Each is NAME=value.
    QStringList environment;
    /// What the command needs to read, besides the system's folders and its own.
    QStringList installation;

    /// The file whose lines the steps follow, and its text as it was read.
    QString sourcePath;
    QString source;

    /// Without its indent. Lines count from 1.
    QString line(int number) const
    {
        return number > 0 ? source.section('\n', number - 1, number - 1).trimmed() : QString();
    }

    friend bool operator==(const Program&, const Program&) = default;
};

/// The ids of the two tables that every traced program has. Its own lists are tables too, under their names.
inline constexpr auto variablesTable = "variables";
inline constexpr auto callsTable = "calls";

} // namespace fill
