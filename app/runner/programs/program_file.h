#pragma once

#include "fill/description.h"
#include "libfill/plugin/program.h"

#include <QCoreApplication>

#include <optional>

namespace app {

/// A file that is a plugin and no library: a source in a ProgramLanguage, or a manifest that gives a command.
class ProgramFile {
    Q_DECLARE_TR_FUNCTIONS(ProgramFile)

public:
    static constexpr int protocol = 1;
    static constexpr auto manifestSuffix = "fillscope-plugin";
    /// The id and the name of a program until its file gives it others.
    static constexpr auto unnamed = "program";

    /// Such as "*.py".
    static QStringList patterns();
    /// By its name alone.
    static bool matches(const QString& path);
    static bool isManifest(const QString& path);
    /// Whether it is meant as a plugin, and is not just a module of one. Nothing is run to find out.
    static bool hasEntry(const QString& path);

    /// Throws Error if it cannot be read, or if there is nothing to run it with.
    static fill::Program read(const QString& path);
    /// What it has declared, if it got that far, with an id from its name and its source as the pseudocode.
    static fill::Description descriptionOf(const QString& path, const fill::Program& program,
                                           std::optional<fill::Description> declared);
    /// Lines end in \n, and there is no byte order mark. Throws Error.
    static QString textOf(const QString& path);

private:
    static fill::Program readManifest(const QString& path);
};

} // namespace app
