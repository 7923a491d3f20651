#pragma once

#include "app/cli/arguments.h"

namespace app {

void printHelp(const Command& command);

} // namespace app
