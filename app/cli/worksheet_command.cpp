#include "app/cli/command_table.h"
#include "app/examples/examples.h"
#include "app/practice/worksheet.h"
#include "libfill/error.h"

#include <QRandomGenerator>

namespace app {

ExitStatus worksheetCommand(Arguments& arguments)
{
    const QString output = arguments.requiredValue("output");
    const QString file = arguments.operands().value(0);
    if (!file.isEmpty()
        && (arguments.has("difficulty") || arguments.has("variants") || arguments.has("random-seed")))
        throw fill::Error(Arguments::tr("A scene makes one sheet. --difficulty, --variants and --random-seed "
                                        "are for generated polygons."));

    const QStringList difficulties{"medium", "easy", "hard"};
    constexpr std::array levels{Difficulty::Medium, Difficulty::Easy, Difficulty::Hard};
    const int first = QRandomGenerator::global()->bounded(1, ExerciseCode::numbers);
    const Worksheet worksheet{arguments.catalog().setup(arguments.has("algorithm")
                                                            ? arguments.value("algorithm")
                                                            : referenceFor(fill::Kind::Polygon)),
                              file.isEmpty() ? nullptr : arguments.scene(file),
                              {levels.at(difficulties.indexOf(arguments.choice("difficulty", difficulties))),
                               arguments.integer("random-seed", 0, ExerciseCode::numbers - 1, first)},
                              arguments.integer("variants", 1, Worksheet::mostVariants, 1)};
    console::printLines(worksheet.save(output, arguments.runnerSettings()));
    return ExitStatus::Fine;
}

} // namespace app
