#include "app/cli/command_table.h"
#include "app/cli/run_output.h"
#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/figure/export.h"
#include "app/figure/text_picture.h"
#include "libfill/canvas/color_name.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

namespace app {

using namespace fill;

namespace {

void printJson(const Run& run)
{
    const QSize size = run.scene->size;
    QJsonObject json = summaryJson(run);
    json["size"] = QJsonArray{size.width(), size.height()};
    printJsonWithArray(json, "spans", [&](const ItemSink& add) {
        for (int y = 0; y < size.height(); ++y) {
            for (const ColorRun span : run.painting.row(y))
                add(QString::asprintf("[%d,%d,%d,\"%s\"]", y, span.first, span.last,
                                      qPrintable(colorName(span.color)))
                        .toLatin1());
        }
    });
}

} // namespace

ExitStatus fillCommand(Arguments& arguments)
{
    const QString output =
        arguments.has("raw") ? arguments.requiredValue("output") : arguments.value("output");
    const Export::Format format = output.isEmpty() ? Export::Format::Png : Export::formatOf(output);
    const bool isPpm = format == Export::Format::Ppm;
    if (arguments.has("raw") && format != Export::Format::Png && !isPpm)
        throw Error(Arguments::tr("--raw writes PNG and PPM only."));
    const ScenePtr scene = arguments.scene(arguments.operands().front());
    const RunPtr run =
        Runner(arguments.runnerSettings()).run(scene, arguments.setups(*scene, 1, 1).front(), Tracing::Off);

    if (arguments.has("raw") || isPpm)
        writeWholeFile(output,
                       (isPpm ? Export::toPpm : Export::toPng)(rawImage(CanvasContent::ofResult(run))));
    else if (!output.isEmpty())
        Export::save(figureOfPanels({Panel::ofRun(run, {})}), output);

    if (arguments.wantsJson()) {
        printJson(*run);
    } else {
        if (fitsAsText(scene->size))
            console::printLines(textPicture(*run));
        console::printLine(run->setup.spec() + ": " + Captions::pixels(run->painting.pixelCount()));
        console::printLine(Captions::costs(*run).join(" · "));
    }
    return reportRun(*run) ? ExitStatus::PluginFailed : ExitStatus::Fine;
}

} // namespace app
