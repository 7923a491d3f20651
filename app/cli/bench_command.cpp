#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/figure/captions.h"
#include "app/figure/text_table.h"
#include "app/runner/timing.h"

namespace app {

using namespace fill;

ExitStatus benchCommand(Arguments& arguments)
{
    const ScenePtr scene = arguments.scene(arguments.operands().front());
    const Repetitions repetitions = arguments.has("runs")
                                        ? Repetitions::exactly(arguments.integer("runs", 1, 100'000, 1))
                                        : Repetitions();
    Runner runner(arguments.runnerSettings());
    std::vector<Timing> timings;
    double fastest = INFINITY;
    for (const Setup& setup : arguments.setups(*scene, 1, anyNumber)) {
        const Timing& timing = timings.emplace_back(measure(runner, scene, setup, repetitions));
        if (!reportRun(*timing.last))
            fastest = std::min(fastest, timing.medianMilliseconds);
    }

    QJsonArray json;
    TextTable table{.header = {Arguments::tr("Algorithm"), Arguments::tr("Median"), Arguments::tr("Relative"),
                               Arguments::tr("Runs"), Arguments::tr("Pixels")}};
    for (const auto& [last, median, runs] : timings) {
        QJsonObject entry = summaryJson(*last);
        entry["medianMs"] = last->failure ? QJsonValue() : median;
        entry["runs"] = runs;
        json.append(entry);
        const QString relative = QLocale().toString(median / std::max(fastest, 1e-9), 'f', 1) + "×";
        table.rows.push_back({last->failure
                                  ? QStringList{last->setup.spec(), "-"}
                                  : QStringList{last->setup.spec(), Captions::duration(median), relative,
                                                QString::number(runs),
                                                QLocale().toString(qint64{last->painting.pixelCount()})}});
    }
    if (arguments.wantsJson())
        console::printJson(json);
    else
        console::printLines(table.lines());
    const bool anyFailed =
        std::ranges::any_of(timings, [](const Timing& timing) { return timing.last->failure.has_value(); });
    return anyFailed ? ExitStatus::PluginFailed : ExitStatus::Fine;
}

} // namespace app
