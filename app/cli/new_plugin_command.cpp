#include "app/cli/command_table.h"
#include "app/kit/kit.h"

namespace app {

ExitStatus newPluginCommand(Arguments& arguments)
{
    const QString folder = arguments.operands().front();
    const fill::Kind kind =
        arguments.choice("kind", {"polygon", "seed"}) == "seed" ? fill::Kind::Seed : fill::Kind::Polygon;
    console::printLine(Kit::create(folder, kind, arguments.catalog().ids()));
    console::printLine(
        '\n'
        + Kit::tr("Then watch it run, and grade it:\n\n    fillscope --plugins .\n    fillscope grade ."));
    return ExitStatus::Fine;
}

} // namespace app
