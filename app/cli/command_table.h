#pragma once

#include "app/cli/arguments.h"

namespace app {

/// The first is the window's, which has no name and no function.
const std::vector<Command>& commands();
const Command* findCommand(const QString& name);
std::vector<Flag> allFlags();
std::vector<Flag> flagsOf(const Command& command);

// Each is in the file of its name.
ExitStatus listCommand(Arguments& arguments);
ExitStatus fillCommand(Arguments& arguments);
ExitStatus compareCommand(Arguments& arguments);
ExitStatus identifyCommand(Arguments& arguments);
ExitStatus traceCommand(Arguments& arguments);
ExitStatus benchCommand(Arguments& arguments);
ExitStatus convertCommand(Arguments& arguments);
ExitStatus newPluginCommand(Arguments& arguments);
ExitStatus gradeCommand(Arguments& arguments);
ExitStatus worksheetCommand(Arguments& arguments);

} // namespace app
