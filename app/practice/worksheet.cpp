#include "app/practice/worksheet.h"

#include "app/figure/export.h"
#include "app/practice/sheet.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

namespace app {

using namespace fill;

std::array<Figure, 2> Worksheet::figures(const RunnerSettings& settings) const
{
    constexpr int largestSide = 32;
    constexpr int mostVertices = 20;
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

    const auto figureOf = [&sheets](Sheet::Copy copy) {
        const auto draw = [sheets, copy](QPainter& painter, int page, const Look& look) {
            sheets[page].draw(painter, copy, look);
        };
        return Figure{Sheet::a4, static_cast<int>(sheets.size()), draw, Look::forPage(13)};
    };
    return {figureOf(Sheet::Copy::Student), figureOf(Sheet::Copy::Key)};
}

QStringList Worksheet::save(const QString& path, const RunnerSettings& settings) const
{
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        throw Error(tr("A worksheet's name must end in .pdf.")).inFile(path);
    const auto [sheet, key] = figures(settings);
    const QByteArray sheetBytes = Export::encode(sheet, Export::Format::Pdf);
    // The key first, so that no sheet is left without one.
    const QString keyPath = path.chopped(4) + "-key.pdf";
    Export::save(key, keyPath);
    writeWholeFile(path, sheetBytes);
    return {path, keyPath};
}

} // namespace app
