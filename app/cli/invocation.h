#pragma once

#include "app/cli/arguments.h"

namespace app {

/// What must be known of a command line before Qt starts, and before errors can be translated.
/// It refuses nothing: Arguments does that.
struct Invocation {
    static Invocation of(QStringList words);

    const Command& command;
    /// Without the command's name.
    QStringList words;
    /// From --lang. Empty if that names none.
    QString language;
    bool opensWindow = false;
    bool writesFile = false;
};

} // namespace app
