#include "app/kit/kit.h"

#include "app/figure/text_lines.h"
#include "libfill/error.h"
#include "libfill/formats/whole_file.h"

#include <QRegularExpression>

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

QString Kit::idFor(const QString& folder)
{
    static const QRegularExpression accents("\\p{Mn}");
    static const QRegularExpression others("[^a-z0-9]+");
    const QString name =
        QFileInfo(QDir(folder).absolutePath()).fileName().normalized(QString::NormalizationForm_KD);
    return name.toLower().remove(accents).left(48).split(others, Qt::SkipEmptyParts).join('-');
}

QString Kit::prefix()
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/..");
}

QString Kit::templateText(const QString& name)
{
    return QString::fromUtf8(readWholeFile(":/template/" + name + ".in"));
}

QString Kit::create(const QString& folder, Kind kind, const QStringList& takenIds)
{
    const QString id = idFor(folder);
    const QDir directory(folder);
    if (id.isEmpty())
        throw Error(tr("The plugin's id comes from the folder's name, which needs a letter or a digit."))
            .inFile(folder);
    if (takenIds.contains(id))
        throw Error(tr("There already is an algorithm “%1”. Choose another name for the folder.").arg(id))
            .inFile(folder);
    const QString file = QString(id).replace('-', '_');
    if (directory.exists("CMakeLists.txt") || directory.exists(file + ".cpp"))
        throw Error(tr("It already holds a project, which was left as it is.")).inFile(folder);
    if (!directory.mkpath("."))
        throw Error(tr("The folder cannot be created.")).inFile(folder);

    QString className = id.front().isDigit() ? "Fill" : "";
    for (const QString& word : id.split('-'))
        className += word.front().toUpper() + word.mid(1);
    const QHash<QString, QString> values{
        {"id", id},
        {"file", file},
        // CMake keeps some names, such as "test", for itself.
        {"target", id + "-plugin"},
        {"class", className + "Plugin"},
        {"kind", kind == Kind::Polygon ? "Polygon" : "Seed"},
        {"prefix", prefix()},
        {"about-building", tr("Build with: cmake -B build && cmake --build build")},
        {"about-file",
         tr("Your fill algorithm goes in run(), below. Fillscope runs it again each time that you rebuild.")},
        {"about-canvas",
         tr("canvas.setPixel(x, y, color) paints a pixel, and canvas.fillSpan(y, first, last, color) a row "
            "with both ends. canvas.pixel(x, y) reads. Pixels off the canvas are ignored.\nUsing trace is "
            "optional. What you print appears under your pane.")},
        {"about-polygon",
         tr("This paints only the vertices. Replace it with a fill of the whole polygon.\nedges() has the "
            "edges of all rings, horizontal and closing ones too. Each goes from edge.from to edge.to; "
            "edge.lower() and edge.upper() are its ends by y.")},
        {"about-seed",
         tr("This paints only the seed. Replace it with a fill that spreads from there.\njob.boundaryColor "
            "is the colour of outlines, and canvas.contains(x, y) says whether a pixel is on the canvas.")},
        {"about-moc", tr("Qt generates this file. Keep the line last, and named like this source file.")}};

    const QString body = templateText(kind == Kind::Polygon ? "polygon.cpp" : "seed.cpp").chopped(1);
    writeWholeFile(directory.filePath(file + ".cpp"),
                   expand(templateText("plugin.cpp").replace("@body@", body), values));
    writeWholeFile(directory.filePath("CMakeLists.txt"), expand(templateText("CMakeLists.txt"), values));
    return tr("Write your fill in %1. To build it, run this in that folder:\n\n    cmake -B build && cmake "
              "--build build")
        .arg(QDir::toNativeSeparators(directory.filePath(file + ".cpp")));
}

} // namespace app
