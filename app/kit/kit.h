#pragma once

#include "fill/description.h"

#include <QCoreApplication>

namespace app {

/// Starts plugins from plugins/template.
class Kit {
    Q_DECLARE_TR_FUNCTIONS(Kit)

public:
    /// A language that has a template.
    struct Starter {
        QString id;
        QString name;
        /// The name of each file to write, with its template. The student's source comes first.
        std::vector<std::pair<QString, QString>> files;
        /// The file that Fillscope is to load. Empty if the folder has to be built first.
        QString plugin;
    };

    struct Project {
        QString source;
        /// A file, or a folder that will hold the plugin once it is built.
        QString plugin;
        QString nextSteps;
    };

    static const std::vector<Starter>& starters();
    /// For a path such as "my_fill.py", which is a whole plugin. Otherwise null.
    static const Starter* starterOfFile(const QString& path);

    /// `place` is the folder to write in, or the one file to write. Throws Error, and never overwrites a
    /// file.
    static Project create(const QString& place, const Starter& starter, fill::Kind kind,
                          const QStringList& takenIds);

    static QString templateText(const QString& name);

private:
    static QHash<QString, QString> comments(const Starter& starter);
};

} // namespace app
