#pragma once

#include "app/runner/programs/variable_tables.h"
#include "fill/job.h"
#include "libfill/trace/log_reader.h"
#include "libfill/trace/sentence.h"

#include <QJsonObject>

namespace app {

/// Makes a trace from what a program tells of its own lines.
///
/// A program speaks before a line runs, but a step tells what has happened. So each message ends the step of
/// the line before it.
class LineNarrator {
    FILL_DECLARE_TR(LineNarrator)

public:
    LineNarrator(const fill::Program& program, const fill::Job& job, fill::Trace& trace);

    /// With a `line`, the paint is a step by itself. Without, it is part of the step that is under way.
    void painted(fill::Paint paint, int line);
    /// Any other message of a run. One of an unknown type is ignored.
    void hear(const QString& type, const QJsonObject& message);
    /// Ends the step that is under way, and leaves every call.
    void finish();

private:
    struct Call {
        int depth = 0;
        int line = 0;
        /// Its line has had a step already, in which it made a call.
        bool isResumed = false;
        Scope scope;
    };

    void reach(int line, const QJsonObject& message);
    void enter(int line, const QJsonObject& message, const std::vector<VariablePtr>& variables);
    void leave();
    void stopFollowingLines();
    std::vector<VariablePtr> variablesOf(const QJsonArray& list);

    void endStep(Call& call);
    void explainPaints(const Call& call);
    fill::Sentence sentenceFor(const Call& call) const;
    QString code(int line) const { return m_lines.value(line - 1).trimmed().left(120); }

    QStringList m_lines;
    const fill::Job& m_job;
    fill::Trace& m_trace;
    VariableTables m_tables;
    std::vector<Call> m_calls;
    /// As the last message had them, as the next leaves out the values that are the same.
    QHash<QString, VariablePtr> m_lastHeard;
    std::vector<fill::Paint> m_paints;
    QStringList m_said;
};

} // namespace app
