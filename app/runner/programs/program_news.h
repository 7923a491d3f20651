#pragma once

#include "libfill/plugin/program.h"
#include "libfill/run/failure.h"

#include <QJsonObject>

namespace app {

/// The last that was heard from a program: its fault, or else where it was, or what it is made of.
/// It comes from the plugin's process, so nothing in it is trusted.
class ProgramNews {
    FILL_DECLARE_TR(ProgramNews)

public:
    ProgramNews(const fill::Program& program, const QByteArray& json);

    /// In the student's terms, with no calls yet.
    fill::Failure fault(int memoryMiB) const;
    /// Whether the process can take another job after its fault.
    bool isStillSound() const;
    std::vector<fill::SourcePlace> calls() const;
    /// Those in its folder that it has read, or stumbled on.
    QStringList files() const;

private:
    fill::Sentence aboutEntry(const QString& kind, const QString& text) const;

    const fill::Program& m_program;
    QJsonObject m_news;
};

} // namespace app
