#pragma once

#include "app/grading/sandbox.h"
#include "app/grading/submission.h"

#include <QCoreApplication>
#include <QDir>

namespace app {

/// Turns a submission into a plugin file inside a scratch folder.
class Builder {
    Q_DECLARE_TR_FUNCTIONS(Builder)

public:
    Builder(const Sandbox& sandbox, const QString& scratch) : m_sandbox(sandbox), m_scratch(scratch) {}

    /// Throws Error, with the compiler's messages if it is the source that is wrong.
    QString build(const Submission& submission);

    /// Throws Error if this computer could not build or run even a correct submission of its kind.
    static void checkTools(const Submission& submission);

private:
    QString buildFolder(const QString& folder);
    QString copyProgram(const QDir& base, const QString& program, const QStringList& files);
    QString compile(const QDir& base, const QStringList& files);
    void copy(const QString& from, const QString& name);
    void runCMake(const QStringList& arguments, const QString& folder);
    QString tidy(const QString& log) const;

    const Sandbox& m_sandbox;
    QDir m_scratch;
};

} // namespace app
