#pragma once

#include "libfill/trace/sentence.h"

#include <QCoreApplication>

namespace fill {

/// A line of a program that was running.
struct SourcePlace {
    /// Relative to the program's folder.
    QString file;
    int line = 0;
    /// Whether the file is Program::sourcePath.
    bool isInSource = false;

    friend bool operator==(const SourcePlace&, const SourcePlace&) = default;
};

/// Why a run did not reach its end.
struct Failure {
    Q_DECLARE_TR_FUNCTIONS(Failure)

public:
    enum class Cause : std::uint8_t {
        BadAddress,
        StackOverflow,
        Arithmetic,
        Aborted,
        IllegalInstruction,
        Killed,
        Threw,
        Exited,
        TimedOut,
        OutOfMemory,
        TooManyWrites,
        NotLoaded,
        Cancelled,
    };

    Cause cause = Cause::Killed;
    /// The signal's name, the exception's text or the loader's reason.
    QString detail;
    /// The exit status, or the limit that was passed in seconds, MiB or writes.
    double number = 0;
    /// A program's own account, which takes the place of the cause's words.
    Sentence account;
    /// Where a program was, the innermost call first.
    std::vector<SourcePlace> calls;

    /// The name in JSON, such as "stack-overflow".
    QString id() const;
    /// What happened and its likely cause, in plain words.
    QString message() const;
    /// The same, with no file and line in front.
    QString reason() const;
    /// The line of a program's source to mark, or 0.
    int sourceLine() const;
    /// Whether a debugger would stop at the faulty line.
    bool isCrash() const { return cause <= Cause::IllegalInstruction; }
};

} // namespace fill
