#pragma once

#include "fill/description.h"

#include <QCoreApplication>

namespace app {

/// Starts plugin projects from plugins/template.
class Kit {
    Q_DECLARE_TR_FUNCTIONS(Kit)

public:
    /// The folder's name in lower-case letters, digits and hyphens. Empty if nothing is left of it.
    static QString idFor(const QString& folder);

    /// Writes the project, and returns what to do next. Throws Error, and never overwrites a file.
    static QString create(const QString& folder, fill::Kind kind, const QStringList& takenIds);

    /// The folder that holds bin, include and lib.
    static QString prefix();
    static QString templateText(const QString& name);
};

} // namespace app
