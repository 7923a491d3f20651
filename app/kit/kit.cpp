#include "app/kit/kit.h"

#include "app/figure/text_lines.h"
#include "app/runner/installation.h"
#include "app/runner/programs/program_language.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"
#include "libfill/plugin/setup.h"

#include <QRegularExpression>

#include <filesystem>

namespace app {

using namespace fill;

namespace {

/// Replaces each @name@. A comment that grows too long is wrapped, keeping its indent and its marker.
QByteArray expand(const QString& text, const QHash<QString, QString>& values)
{
    static const QRegularExpression placeholder("@([a-z-]+)@");
    constexpr int width = 100;
    QStringList lines;
    for (QString line : text.split('\n')) {
        const QRegularExpressionMatch first = placeholder.match(line);
        if (first.captured(1).startsWith("about-")) {
            const QString lead = line.left(first.capturedStart());
            for (const QString& paragraph : values[first.captured(1)].split('\n'))
                lines << wrapWords(paragraph, lead, lead, width);
            continue;
        }
        for (const auto& [name, value] : values.asKeyValueRange())
            line.replace('@' + name + '@', value);
        lines << line;
    }
    return lines.join('\n').toUtf8();
}

} // namespace

const std::vector<Kit::Starter>& Kit::starters()
{
    static const std::vector<Starter> all{
        {"python", "Python", {{"@file@.py", "plugin.py"}}, "@file@.py"},
        {"javascript", "JavaScript", {{"@file@.js", "plugin.js"}}, "@file@.js"},
        {"java",
         "Java",
         {{"@class@.java", "plugin.java"},
          {"Fillscope.java", "runner.java"},
          {"@id@.fillscope-plugin", "java.fillscope-plugin"}},
         "@id@.fillscope-plugin"},
        {"cpp", "C++", {{"@file@.cpp", "plugin.cpp"}, {"CMakeLists.txt", "CMakeLists.txt"}}, {}},
    };
    return all;
}

const Kit::Starter* Kit::starterOfFile(const QString& path)
{
    const ProgramLanguage* const language = ProgramLanguage::ofFile(path);
    return language && !QFileInfo(path).isDir() ? &*std::ranges::find(starters(), language->id, &Starter::id)
                                                : nullptr;
}

QString Kit::templateText(const QString& name)
{
    return QString::fromUtf8(readWholeFile(":/template/" + name + ".in"));
}

QHash<QString, QString> Kit::comments(const Starter& starter)
{
    if (starter.id == "cpp") {
        return {
            {"about-building", tr("Build with: cmake -B build && cmake --build build")},
            {"about-file", tr("Your fill algorithm goes in run(), below. Fillscope runs it again each time "
                              "that you rebuild.")},
            {"about-canvas", tr("canvas.setPixel(x, y, color) paints a pixel, and canvas.fillSpan(y, first, "
                                "last, color) a row "
                                "with both ends. canvas.pixel(x, y) reads. Pixels off the canvas are "
                                "ignored.\nUsing trace is "
                                "optional. What you print appears under your pane.")},
            {"about-polygon",
             tr("This paints only the vertices. Replace it with a fill of the whole polygon.\nedges() has "
                "the "
                "edges of all rings, horizontal and closing ones too. Each goes from edge.from to edge.to; "
                "edge.lower() and edge.upper() are its ends by y.")},
            {"about-seed", tr("This paints only the seed. Replace it with a fill that spreads from "
                              "there.\njob.boundaryColor "
                              "is the colour of outlines, and canvas.contains(x, y) says whether a pixel is "
                              "on the canvas.")},
            {"about-moc",
             tr("Qt generates this file. Keep the line last, and named like this source file.")}};
    }
    const auto call = [&starter](const char* snakeCase, const char* camelCase) {
        return QString("canvas.") + (starter.id == "python" ? snakeCase : camelCase);
    };
    return {
        {"about-file", tr("Your fill algorithm goes in the function below. Fillscope runs it again each time "
                          "that you save.")},
        {"about-canvas", tr("%1(x, y, color) paints a pixel.\n%2(y, first, last, color) paints a part of a "
                            "row, with both ends.\n%3(x, y) gives a pixel's colour.\nCoordinates are whole "
                            "numbers, from 0 to canvas.width - 1 and canvas.height - 1. Pixels off the "
                            "canvas are ignored. What you print appears beside your code.")
                             .arg(call("set_pixel", "setPixel"), call("fill_span", "fillSpan"),
                                  call("get_pixel", "getPixel"))},
        {"about-polygon",
         tr("This paints only the vertices. Replace it with a fill of the whole polygon.\npolygon.edges has "
            "the edges of all rings, horizontal and closing ones too.")},
        {"about-seed", tr("This paints only the seed. Replace it with a fill that spreads from "
                          "there.\n“fill” is the colour to paint with, and “boundary” that of outlines.")}};
}

Kit::Project Kit::create(const QString& place, const Starter& starter, Kind kind, const QStringList& takenIds)
{
    const bool isOneFile = starterOfFile(place) != nullptr;
    if (isOneFile && starterOfFile(place) != &starter)
        throw Error(tr("That is not the name of a file in %1.").arg(starter.name)).inFile(place);
    const QDir directory(isOneFile ? QFileInfo(place).path() : place);
    const QString id = idFromName(isOneFile ? QFileInfo(place).completeBaseName()
                                            : QFileInfo(directory.absolutePath()).fileName());
    if (id.isEmpty())
        throw Error(tr("The plugin's id comes from this name, which needs a letter or a digit."))
            .inFile(place);
    if (takenIds.contains(id))
        throw Error(tr("There already is an algorithm “%1”. Choose another name.").arg(id)).inFile(place);

    QString className = id.front().isDigit() ? "Fill" : "";
    for (const QString& word : id.split('-'))
        className += word.front().toUpper() + word.mid(1);
    QHash<QString, QString> values{{"id", id},
                                   {"file", QString(id).replace('-', '_')},
                                   // CMake keeps some names, such as "test", for itself.
                                   {"target", id + "-plugin"},
                                   {"class", className + "Plugin"},
                                   {"kind", kind == Kind::Polygon ? "Polygon" : "Seed"},
                                   {"prefix", installation::prefix()}};
    values.insert(comments(starter));
    const auto pathOf = [&](const QString& name) {
        return isOneFile ? place : directory.filePath(expand(name, values));
    };

    for (const auto& file : starter.files) {
        if (QFileInfo::exists(pathOf(file.first)))
            throw Error(isOneFile ? tr("It already exists, and was left as it is.")
                                  : tr("It already holds a project, which was left as it is."))
                .inFile(place);
    }
    // QDir::mkpath() does not say why it failed.
    std::error_code failure;
    std::filesystem::create_directories(directory.filesystemAbsolutePath(), failure);
    if (failure)
        throw Error(tr("The folder cannot be created: %1.").arg(QString::fromLocal8Bit(failure.message())))
            .inFile(place);
    const QString body =
        templateText(kindId(kind) + '.' + QFileInfo(starter.files.front().second).suffix()).chopped(1);
    for (const auto& [name, from] : starter.files)
        writeWholeFile(pathOf(name), expand(templateText(from).replace("@body@", body), values));

    const QString source = pathOf(starter.files.front().first);
    const QString shown = QDir::toNativeSeparators(source);
    if (!starter.plugin.isEmpty())
        return {source, pathOf(starter.plugin), tr("Write your fill in %1.").arg(shown)};
    return {source, directory.path(),
            tr("Write your fill in %1. To build it, run this in that folder:\n\n    cmake -B build && cmake "
               "--build build")
                .arg(shown)};
}

} // namespace app
