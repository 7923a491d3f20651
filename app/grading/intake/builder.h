#pragma once

#include "app/grading/intake/archive.h"
#include "app/grading/intake/file_choice.h"
#include "app/grading/intake/submission.h"
#include "app/grading/sandbox.h"

#include <QCoreApplication>
#include <QDir>

namespace app {

/// Turns a submission into a plugin file inside a scratch folder.
class Builder {
    Q_DECLARE_TR_FUNCTIONS(Builder)

public:
    Builder(const Sandbox& sandbox, const QString& scratch) : m_sandbox(sandbox), m_scratch(scratch) {}

    /// `wantedName` is for FileChoice. Throws Error, with the compiler's messages if it is the source that is
    /// wrong.
    QString build(const Submission& submission, const QString& wantedName);
    /// With the names that the student knows them by. It is set as soon as build() has chosen.
    const FileChoice& choice() const { return m_choice; }

    /// Throws Error if this computer could not build or run even a correct submission of its kind.
    static void checkTools(const Submission& submission);

private:
    static void checkToolsFor(const QString& file);
    QString buildFile(const Submission& submission);
    /// Copies a student's files into the scratch folder, and unpacks the archives among them.
    QStringList gather(const Submission& submission);
    void unpackArchives(const QString& folder, Archive::Budget& budget, int depth);
    QString buildChosen(const FileChoice& choice, const QStringList& files);
    QString copyProgram(const QDir& base, const QString& program, const QStringList& files);
    QString compile(const QDir& base, const QStringList& files);
    void copy(const QString& from, const QString& name);
    void runCMake(const QStringList& arguments, const QString& folder);
    QString tidy(const QString& log) const;

    const Sandbox& m_sandbox;
    QDir m_scratch;
    FileChoice m_choice;
};

} // namespace app
