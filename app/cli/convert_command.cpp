#include "app/cli/command_table.h"
#include "app/figure/export.h"
#include "libfill/formats/scene_file.h"

namespace app {

ExitStatus convertCommand(Arguments& arguments)
{
    const QString input = arguments.operands().front();
    const QString output = arguments.requiredValue("output");
    if (Export::namesAFigure(output))
        throw fill::Error(
            Arguments::tr("“convert” writes a scene. For a figure, use “fill” or “compare” with -o."))
            .inFile(output);
    fill::saveScene(*arguments.scene(input), output);
    return ExitStatus::Fine;
}

} // namespace app
