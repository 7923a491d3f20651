#include "app/practice/worksheet.h"

#include "app/figure/export.h"
#include "app/practice/sheet.h"
#include "libfill/error.h"

namespace app {

using namespace fill;

QStringList Worksheet::save(const QString& path, const RunnerSettings& settings) const
{
    constexpr int largestSide = 32;
    constexpr int mostVertices = 20;
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw Error(tr("A worksheet's name must end in .pdf.")).inFile(path);
    if (scene
        && (std::max(scene->size.width(), scene->size.height()) > largestSide
            || scene->vertexCount() > mostVertices))
        throw Error(tr("A worksheet has room for a canvas of up to %1 × %1, and up to %2 vertices.")
                        .arg(largestSide)
                        .arg(mostVertices));

    Runner runner(settings);
    std::vector<Sheet> sheets;
    if (scene)
        sheets.push_back({runner.run(scene, setup, Tracing::On), {}});
    for (ExerciseCode code = firstCode; !scene && std::ssize(sheets) < variants;
         code.number = (code.number + 1) % ExerciseCode::numbers) {
        const ScenePtr generated = share(code.scene());
        if (std::ranges::none_of(sheets, [&](const Sheet& sheet) { return *sheet.run->scene == *generated; }))
            sheets.push_back({runner.run(generated, setup, Tracing::On), code.toString()});
    }
    for (const Sheet& sheet : sheets) {
        if (sheet.run->failure)
            throw Error(sheet.run->failure->message());
    }

    const QStringList paths{path, path.chopped(4) + "-key.pdf"};
    for (const Sheet::Copy copy : {Sheet::Copy::Student, Sheet::Copy::Key}) {
        const auto draw = [&](QPainter& painter, int page, const Look& look) {
            sheets[page].draw(painter, copy, look);
        };
        Export::save({Sheet::a4, static_cast<int>(sheets.size()), draw, Look::forPage(13)},
                     paths[static_cast<int>(copy)]);
    }
    return paths;
}

} // namespace app
