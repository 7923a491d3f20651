#pragma once

#include "app/runner/programs/program_language.h"

#include <QCoreApplication>

namespace app {

/// The user's own Python or Node.
struct Interpreter {
    /// The real one, behind any version manager's script.
    QString executable;
    QVersionNumber version;
    QStringList prefixes;
    QStringList environment;

    /// The chosen one, or else that of an active environment, or else the first on PATH that is new enough.
    /// Throws Error, saying what to install. It may be called from any thread.
    static Interpreter find(const ProgramLanguage& language);
    /// The same, as it would be after choose(), and with no advice in its error.
    static Interpreter find(const ProgramLanguage& language, const QString& choice);

    /// From the variable FILLSCOPE_PYTHON or FILLSCOPE_JAVASCRIPT, or else the settings. Empty if there is
    /// none.
    static QString chosen(const ProgramLanguage& language);
    static void choose(const ProgramLanguage& language, const QString& choice);

    Q_DECLARE_TR_FUNCTIONS(Interpreter)
};

} // namespace app
