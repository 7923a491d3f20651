#include "libfill/formats/import.h"

#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/json_text.h"
#include "libfill/formats/lists/typed_list.h"
#include "libfill/formats/pictures/grid.h"
#include "libfill/formats/pictures/picture.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/svg/svg.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/formats/vertex_census.h"
#include "libfill/formats/whole_file.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace fill {

namespace {

struct Importer {
    Q_DECLARE_TR_FUNCTIONS(Importer)
};

bool isSvg(QStringView content)
{
    return content.startsWith('<') && (content.contains(u"<svg") || content.contains(u":svg "));
}

/// The value of a "d" attribute, pasted by itself.
bool isSvgPath(QStringView content)
{
    static const QRegularExpression path(R"(\A[Mm]\s*+-?[.\d][-+.,\d\seMmLlHhVvCcSsQqTtAaZz]*+\z)");
    return content.endsWith('z', Qt::CaseInsensitive) && content.contains(path);
}

bool mayBeJson(QStringView content)
{
    return content.startsWith('[') || content.startsWith('{');
}

/// The JSON or SVG in a text's one Markdown fence, on the same lines as before. Nothing for any other text.
std::optional<QString> fencedDocument(QStringView text)
{
    if (!text.contains('`') && !text.contains('~'))
        return std::nullopt;
    const QStringView fence = text.contains(u"```") ? u"```" : u"~~~";
    const qsizetype start = text.count(fence) == 2 ? text.indexOf('\n', text.indexOf(fence)) : -1;
    const qsizetype end = text.lastIndexOf(fence);
    if (start < 0 || end < start)
        return std::nullopt;
    const QStringView inside = text.sliced(start, end - start);
    if (!isSvg(inside.trimmed()) && !(mayBeJson(inside.trimmed()) && inside.contains('"')))
        return std::nullopt;
    return QString(text.first(start).count('\n'), '\n') + inside.toString();
}

Draft readTyped(const QString& text, Readings readings, const QString& reading)
{
    readTypedList(text, readings);
    if (std::optional<Draft> maze = readMaze(text)) {
        if (readings.isEmpty())
            return std::move(*maze);
        // The other readings are then of the numbers beside it.
        if (maze->marks.leavesOut())
            readings.offer({"maze", 1, 0, std::move(*maze)});
    }
    return std::move(readings).choose(reading);
}

Draft readJson(const QJsonValue& json, const QString& text, const QString& reading)
{
    Readings readings;
    if (isSceneJson(json))
        return readSceneJson(json.toObject());
    if (readAnnotations(json, readings))
        return std::move(readings).choose(reading);
    if (std::optional<Draft> maze =
            json[0].isString() || json[0][0].isString() ? readMaze(text) : std::nullopt)
        return std::move(*maze);

    // Rows of numbers that are not pairs may be a grid, edges, or all the x and all the y.
    const qsizetype width = json[0][0].isDouble() ? json[0].toArray().size() : 0;
    if (!jsonNumber(json[0]) && (width == 0 || (width == 2 && reading.isEmpty())))
        return readJsonGeometry(json);
    constexpr int lastResort = -100;
    if (width == 3 || width == 4)
        readings.offer({"first-two", 1, lastResort, readJsonGeometry(json)});
    return readTyped(text, std::move(readings), reading);
}

/// The draft may point into the text.
Draft readText(const QString& text, const QString& reading)
{
    const QStringView content = QStringView(text).trimmed();
    if (content.isEmpty())
        throw Error(Importer::tr("It is empty."));
    if (isSvg(content))
        return readSvg(text);
    // The drawing of a scene has spans, which are no vertices.
    checkWrittenVertices(content.startsWith('{') ? content.left(content.indexOf(u"\"drawing\"")) : content);
    if (mayBeJson(content)) {
        // With no string in it, broken JSON may be a fine list in C or Python.
        const QJsonValue json =
            parseJson(text.toUtf8(), content.contains('"') ? OnBadJson::Throw : OnBadJson::GiveUndefined);
        if (!json.isUndefined())
            return readJson(json, text, reading);
    }
    if (isSvgPath(content))
        return readSvg("<svg><path d='" + text + "'/></svg>");
    // Each of these shows near its start, and to search a huge text for all three would take a second.
    const QString start = text.left(4'000'000);
    if (isWkt(start))
        return readWkt(text);
    if (hasObjVertex(start) && hasObjFace(text))
        return readObj(text);
    return isTikz(start) ? readTikz(text) : readTyped(text, {}, reading);
}

/// Inside brackets, words and numbers are read as code. But they may just hold rows such as "A: 2 3".
/// If they have letters, each line must give one vertex, or a variable in a list could pass for a label.
std::optional<Import> readWithoutOuterBrackets(const QString& text, const ImportOptions& options)
{
    static const QRegularExpression wrapped(
        R"(\A((?:(?:\s*+\pL[\w\[\]]*+)++\s*+=)?\s*+[(\[{])[^=]*([)\]}];?\s*+)\z)");
    constexpr int longestTypedByHand = 100'000;
    const auto match = text.size() <= longestTypedByHand ? wrapped.match(text) : QRegularExpressionMatch();
    if (!match.hasMatch())
        return std::nullopt;
    QString bare = text;
    const auto isInk = [](QChar c) { return !c.isSpace(); };
    for (const int end : {1, 2})
        std::replace_if(bare.begin() + match.capturedStart(end), bare.begin() + match.capturedEnd(end), isInk,
                        ' ');
    const auto isRow = [](const QString& line) { return !line.trimmed().isEmpty(); };
    const auto rows = std::ranges::count_if(bare.split('\n'), isRow);
    const bool hasLetters = std::ranges::any_of(bare, [](QChar c) { return c.isLetter(); });
    try {
        Import import = readTyped(bare, {}, options.reading).finish(options);
        import.source.text = text;
        const auto vertices = import.scene.vertexCount();
        const bool takesAll =
            import.source.leftOut.empty() && vertices >= 3 && (vertices == rows || !hasLetters);
        return takesAll ? std::optional(std::move(import)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

Import importText(const QString& text, const ImportOptions& options)
{
    try {
        return readText(text, options.reading).finish(options);
    } catch (const Ambiguity&) {
        throw;
    } catch (const Error&) {
        if (std::optional<Import> rows = readWithoutOuterBrackets(text, options))
            return std::move(*rows);
        throw;
    }
}

} // namespace

Import importBytes(const QByteArray& bytes, const ImportOptions& options)
{
    if (isPicture(bytes))
        return readPicture(bytes).finish(options);
    const QString whole = decodeText(bytes);
    const QString text = fencedDocument(whole).value_or(whole);
    Import import = importText(text, options);
    // Saving a scene over such a file would lose the rest of it.
    import.isSceneFile = import.isSceneFile && text.size() == whole.size();
    return import;
}

Import importFile(const QString& path, const ImportOptions& options)
{
    const QByteArray bytes = readWholeFile(path);
    try {
        return importBytes(bytes, options);
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

} // namespace fill
