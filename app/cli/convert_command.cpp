#include "app/cli/command_table.h"
#include "libfill/formats/scene_file.h"

namespace app {

ExitStatus convertCommand(Arguments& arguments)
{
    const QString input = arguments.operands().front();
    const QString output = arguments.requiredValue("output");
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(input)
        && !fill::importFile(input, arguments.importOptions()).isSceneFile)
        throw fill::Error(
            Arguments::tr("It is the file being converted, and would be lost. Choose another name."))
            .inFile(output);
    fill::saveScene(*arguments.scene(input), output);
    return ExitStatus::Fine;
}

} // namespace app
