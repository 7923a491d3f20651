#pragma once

#include "fill/description.h"

#include <QRegularExpression>
#include <QVersionNumber>

namespace app {

/// A language in which one file is a plugin. Any other needs a manifest.
struct ProgramLanguage {
    /// Also the name of its runner's folder, and of its setting.
    QString id;
    QString name;
    /// The first is the usual one.
    QStringList suffixes;
    /// Finds where a file defines its entry function, even a little misspelt. The capture tells the kind.
    QRegularExpression entry;
    QString polygonSignature;
    QString seedSignature;
    QString exampleColor;

    QString interpreterName;
    QVersionNumber oldestVersion;
    QString website;
    QStringList executables;
    /// The variables that name an active environment's folder.
    QStringList environmentVariables;
    /// Makes the interpreter print, as JSON, its version, executable, prefixes and environment.
    QStringList probe;
    /// What comes before the runner's first file.
    QStringList flags;

    QString signature(fill::Kind kind) const
    {
        return kind == fill::Kind::Seed ? seedSignature : polygonSignature;
    }

    static const std::vector<ProgramLanguage>& all();
    /// Both give null if there is none.
    static const ProgramLanguage* withId(const QString& languageId);
    static const ProgramLanguage* ofFile(const QString& path);
};

} // namespace app
