#include "app/cli/command_table.h"
#include "app/examples/examples.h"
#include "app/practice/worksheet.h"
#include "libfill/error.h"

#include <QRandomGenerator>

namespace app {

namespace {

/// Without -a: the usual scanline, as the scene's own pane has it or else in the scene's rule.
fill::Setup algorithmFor(Arguments& arguments, const fill::Scene* scene)
{
    const Catalog& catalog = arguments.catalog();
    if (arguments.has("algorithm"))
        return catalog.setup(arguments.value("algorithm"));
    const QString usual = referenceFor(fill::Kind::Polygon);
    if (!scene)
        return catalog.setup(usual);
    const auto pane = std::ranges::find(scene->panes, usual, &fill::Setup::idOf);
    return catalog.setup(pane != scene->panes.end()
                             ? *pane
                             : catalog.following(usual, scene->convention.value_or(fill::Convention())));
}

} // namespace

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
    const fill::ScenePtr scene = file.isEmpty() ? nullptr : arguments.scene(file);
    const Worksheet worksheet{algorithmFor(arguments, scene.get()),
                              scene,
                              {levels.at(difficulties.indexOf(arguments.choice("difficulty", difficulties))),
                               arguments.integer("random-seed", 0, ExerciseCode::numbers - 1, first)},
                              arguments.integer("variants", 1, Worksheet::mostVariants, 1)};
    console::printLines(worksheet.save(output, arguments.runnerSettings()));
    return ExitStatus::Fine;
}

} // namespace app
