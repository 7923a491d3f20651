#pragma once

#include <QCoreApplication>

namespace fill {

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

    /// The name in JSON, such as "stack-overflow".
    QString id() const;
    /// What happened and its likely cause, in plain words.
    QString message() const;
    /// Whether a debugger would stop at the faulty line.
    bool isCrash() const { return cause <= Cause::IllegalInstruction; }
};

} // namespace fill
