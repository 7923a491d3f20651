#include "libfill/canvas/color_name.h"
#include "libfill/formats/json_text.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/formats/whole_file.h"
#include "libfill/limits.h"

#include <QBuffer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

// By hand and not through QJsonDocument: a ring to a line is readable, and a fifth of the indented size.

namespace fill {

namespace {

struct SceneWriter {
    Q_DECLARE_TR_FUNCTIONS(SceneWriter)
};

QByteArray tuple(std::initializer_list<int> numbers)
{
    QByteArray text;
    for (const int number : numbers)
        text += (text.isEmpty() ? '[' : ',') + QByteArray::number(number);
    return text + ']';
}

template <typename Range, typename Encode>
QByteArray list(const Range& items, const char* separator, Encode encode)
{
    QByteArray text = "[";
    for (const auto& item : items) {
        text += text.size() > 1 ? separator : "";
        text += encode(item);
    }
    return text + ']';
}

QByteArray quoted(Color color)
{
    return '"' + colorName(color).toLatin1() + '"';
}

/// A key whose lists match the rings, or nothing if there is no name to put in it.
QByteArray encodeNames(const char* key, const Polygon& polygon, const QList<Names::Given>& given,
                       QString Names::Given::*member)
{
    if (std::ranges::all_of(given, &QString::isEmpty, member))
        return {};
    auto next = given.begin();
    const auto encodeName = [&](Point) {
        const QString& name = *next.*member;
        ++next;
        // A valid name has nothing that JSON must escape.
        return name.isEmpty() ? QByteArray("null") : '"' + name.toUtf8() + '"';
    };
    return ",\n      \"" + QByteArray(key) + "\": "
           + list(polygon.rings, ", ", [&](const Ring& ring) { return list(ring, ", ", encodeName); });
}

QByteArray encodePolygon(const Polygon& polygon, const QList<Names::Given>& names)
{
    const auto encodeRing = [](const Ring& ring) {
        return list(ring, ", ", [](Point p) { return tuple({p.x, p.y}); });
    };
    return "\n    {\"color\": " + quoted(polygon.color) + R"(, "rule": ")"
           + (polygon.rule == FillRule::EvenOdd ? "even-odd" : "non-zero") + R"(", "rings": )"
           + list(polygon.rings, ",\n      ", encodeRing)
           + encodeNames("vertexNames", polygon, names, &Names::Given::vertex)
           + encodeNames("edgeNames", polygon, names, &Names::Given::edge) + '}';
}

QByteArray encodePolygons(const Scene& scene)
{
    int firstVertex = 0;
    return list(scene.polygons, ",", [&](const Polygon& polygon) {
        const int count = scene.names.isEmpty() ? 0 : polygon.vertexCount();
        firstVertex += count;
        return encodePolygon(polygon, scene.names.given(firstVertex - count, count));
    });
}

QByteArray encodeConvention(Convention convention)
{
    QJsonObject json;
    for (const auto& [id, value] : convention.values().toStdMap())
        json[id] = value;
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QByteArray encodeStroke(const Stroke& stroke)
{
    return "\n    {\"color\": " + quoted(stroke.color) + R"(, "spans": )"
           + list(stroke.spans, ", ",
                  [](Span s) {
                      return tuple({s.y, s.first, s.last});
                  })
           + '}';
}

QByteArray encodeImage(const QImage& image)
{
    QBuffer png;
    image.save(&png, "png");
    return "\"data:image/png;base64," + png.data().toBase64() + '"';
}

bool holdsNewerScene(const QString& path)
{
    try {
        if (!QFileInfo(path).isFile())
            return false;
        const QByteArray utf8 = decodeText(readWholeFile(path)).toUtf8();
        const QJsonValue json = parseJson(utf8, OnBadJson::GiveUndefined);
        return isSceneJson(json) && json["version"].toDouble() > sceneFormatVersion;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

QByteArray encodeScene(const Scene& scene)
{
    QByteArray text = "{";
    const auto add = [&text](const char* key, const QByteArray& value) {
        text += QByteArray(text.size() > 1 ? ",\n  \"" : "\n  \"") + key + "\": " + value;
    };
    add("format", '"' + QByteArray(sceneFormatName) + '"');
    add("version", QByteArray::number(sceneFormatVersion));
    add("size", tuple({scene.size.width(), scene.size.height()}));
    add("yAxis", scene.yAxis == YAxis::Up ? R"("up")" : R"("down")");
    if (!scene.panes.isEmpty())
        add("panes", QJsonDocument(QJsonArray::fromStringList(scene.panes)).toJson(QJsonDocument::Compact));
    if (scene.convention)
        add("convention", encodeConvention(*scene.convention));
    if (scene.seed)
        add("seed", tuple({scene.seed->x, scene.seed->y}));
    add("fill", quoted(scene.fill));
    add("boundary", quoted(scene.boundary));
    add("background", quoted(scene.background));
    add("polygons", encodePolygons(scene));
    if (!scene.drawing.empty())
        add("drawing", list(scene.drawing, ",", encodeStroke));
    if (!scene.image.isNull())
        add("image", encodeImage(scene.image));
    return text + "\n}\n";
}

void saveScene(const Scene& scene, const QString& path)
{
    if (holdsNewerScene(path)) {
        throw Error(
            SceneWriter::tr(
                "It holds a scene from a newer Fillscope, so it was left as it is. Choose another name."))
            .inFile(path);
    }
    const QByteArray bytes = encodeScene(scene);
    if (bytes.size() > limits::fileBytes) {
        throw Error(SceneWriter::tr(
                        "The scene would be larger than the limit of %1 MB, and could not be opened again.")
                        .arg(limits::fileMegabytes))
            .inFile(path);
    }
    writeWholeFile(path, bytes);
}

} // namespace fill
