#include "libfill/canvas/color_name.h"
#include "libfill/formats/pictures/picture.h"
#include "libfill/formats/scene_file.h"
#include "libfill/limits.h"
#include "libfill/plugin/setup.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace fill {

namespace {

/// A JSON value that knows its path, such as polygons[0].color, for errors. It must not outlive its parent.
class Field {
    Q_DECLARE_TR_FUNCTIONS(SceneReader)

public:
    explicit Field(QJsonValue value) : m_value(std::move(value)) {}

    Field operator[](const char* key) const { return {m_value[QLatin1String(key)], this, key, 0}; }
    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }

    /// `sentence` has %1 for the path.
    Error error(const QString& sentence) const
    {
        return Error((m_value.isUndefined() ? tr("The field “%1” is missing.") : sentence).arg(path()));
    }

    /// A missing list is an empty one.
    template <typename Visit>
    void forEach(Visit visit) const
    {
        if (exists() && !m_value.isArray())
            throw error(tr("The field “%1” must be a list."));
        const QJsonArray array = m_value.toArray();
        for (qsizetype i = 0; i < array.size(); ++i)
            visit(Field(array[i], this, nullptr, i));
    }

    void expectObject(const QStringList& keys, Draft& draft) const
    {
        if (!m_value.isObject())
            throw error(tr("The field “%1” must be an object, in braces."));
        for (const QString& key : m_value.toObject().keys()) {
            if (!keys.contains(key))
                draft.note(tr("The unknown field “%1” was ignored.").arg(Draft::excerpt(key)));
        }
    }

    DraftPoint vertex() const
    {
        const QJsonArray pair = m_value.toArray();
        if (pair.size() != 2 || !pair[0].isDouble() || !pair[1].isDouble())
            throw error(tr("The field “%1” must be a pair of numbers, [x, y]."));
        return {pair[0].toDouble(), pair[1].toDouble()};
    }

    template <std::size_t Count>
    std::array<int, Count> integers(int minimum, int maximum) const
    {
        const QJsonArray array = m_value.toArray();
        std::array<int, Count> result{};
        for (std::size_t i = 0; i < Count; ++i) {
            result.at(i) = array.size() == Count ? array[i].toInt(minimum - 1) : minimum - 1;
            if (result.at(i) < minimum || result.at(i) > maximum) {
                throw error(tr("The field “%4” must be a list of %1 whole numbers, each from %L2 to the "
                               "limit of %L3.")
                                .arg(Count)
                                .arg(minimum)
                                .arg(maximum));
            }
        }
        return result;
    }

    QString string() const
    {
        if (!m_value.isString())
            throw error(tr("The field “%1” must be text, in quotes."));
        return m_value.toString();
    }

    /// Null and "" stand for no name.
    QString name() const
    {
        QString text = exists() ? string() : QString();
        if (!text.isEmpty() && !Names::isValid(text)) {
            throw error(
                tr("The field “%2” must be a name of up to %1 letters and digits, such as “P1” or “v_0”.")
                    .arg(Names::longest));
        }
        return text;
    }

    /// One of the option's choices. A missing one is the first.
    QString choice(const Option& option) const
    {
        const QString value = exists() ? m_value.toString() : defaultValue(option);
        if (std::ranges::count(option.choices, value, &Choice::value) == 0)
            throw error(tr("The field “%2” must be one of: %1.").arg(validValues(option)));
        return value;
    }

    Color color(Color byDefault) const
    {
        const std::optional<Color> parsed = exists() ? parseColor(m_value.toString()) : byDefault;
        if (!parsed)
            throw error(tr("The field “%1” must be a colour such as “#2a7ab9”."));
        return *parsed;
    }

    /// Whether it is `other` rather than `byDefault`.
    bool isOther(const QString& byDefault, const QString& other) const
    {
        if (exists() && m_value != byDefault && m_value != other)
            throw error(tr("The field “%3” must be “%1” or “%2”.").arg(byDefault, other));
        return m_value == other;
    }

    QImage image() const
    {
        const QString text = string();
        const auto decoded = QByteArray::fromBase64Encoding(text.mid(text.indexOf(',') + 1).toLatin1(),
                                                            QByteArray::AbortOnBase64DecodingErrors);
        if (!decoded || !isPicture(*decoded))
            throw error(tr("The field “%1” must be a picture in base64, such as “data:image/png;base64,…”."));
        return decodePicture(*decoded);
    }

    void checkVersion() const
    {
        const double version = m_value.toDouble();
        if (version > sceneFormatVersion) {
            throw Error(tr("It is a scene of version %1, and this Fillscope reads up to version %2. Open it "
                           "with a newer Fillscope.")
                            .arg(version)
                            .arg(sceneFormatVersion));
        }
        if (version != sceneFormatVersion)
            throw error(tr("The field “%2” must be the number %1.").arg(sceneFormatVersion));
    }

    void checkFormat() const
    {
        if (m_value != sceneFormatName)
            throw error(tr("The field “%2” must be “%1”.").arg(sceneFormatName));
    }

    static Error tooManyPanes()
    {
        return Error(tr("The field “panes” lists more than the limit of %1.").arg(limits::panes));
    }

private:
    Field(QJsonValue value, const Field* parent, const char* key, qsizetype index)
        : m_value(std::move(value)), m_parent(parent), m_key(key), m_index(index)
    {}

    QString path() const
    {
        if (!m_parent)
            return {};
        const QString before = m_parent->path();
        if (!m_key)
            return before + QString("[%1]").arg(m_index);
        return before.isEmpty() ? m_key : before + '.' + m_key;
    }

    QJsonValue m_value;
    const Field* m_parent = nullptr;
    const char* m_key = nullptr;
    qsizetype m_index = 0;
};

DraftPolygon readPolygon(const Field& field, Draft& draft)
{
    field.expectObject({"rings", "color", "rule", "vertexNames", "edgeNames"}, draft);
    DraftPolygon polygon;
    polygon.color = field["color"].color(polygon.color);
    polygon.rule = field["rule"].isOther("even-odd", "non-zero") ? FillRule::NonZero : FillRule::EvenOdd;
    field["rings"].forEach([&](const Field& ring) {
        DraftRing& points = polygon.rings.emplace_back();
        ring.forEach([&](const Field& vertex) { points.push_back(vertex.vertex()); });
    });
    return polygon;
}

/// One entry for each vertex of the polygon.
QList<Names::Given> readNames(const Field& field, const DraftPolygon& polygon)
{
    QList<qsizetype> ringSizes;
    for (const DraftRing& ring : polygon.rings)
        ringSizes << std::ssize(ring);
    QList<Names::Given> given(std::reduce(ringSizes.begin(), ringSizes.end()));

    for (const auto& [key, member] :
         {std::pair("vertexNames", &Names::Given::vertex), std::pair("edgeNames", &Names::Given::edge)}) {
        const Field lists = field[key];
        if (!lists.exists())
            continue;
        QStringList names;
        QList<qsizetype> sizes;
        lists.forEach([&](const Field& ring) {
            const qsizetype before = names.size();
            ring.forEach([&](const Field& name) { names << name.name(); });
            sizes << names.size() - before;
        });
        if (sizes != ringSizes)
            throw lists.error(
                Field::tr("The field “%1” must have a list for each ring, as long as that ring."));
        for (qsizetype i = 0; i < names.size(); ++i)
            given[i].*member = names[i];
        if (const QString repeated = repeatedName(given); !repeated.isEmpty())
            throw lists.error(Field::tr("The field “%2” has the name “%1” twice.").arg(repeated));
    }
    return given;
}

Convention readConvention(const Field& field, Draft& draft)
{
    QMap<QString, QString> values = Convention().values();
    field.expectObject(values.keys(), draft);
    for (const Option& option : Convention::options())
        values[option.id] = field[option.id.toLatin1().constData()].choice(option);
    return Convention::of(values);
}

Stroke readStroke(const Field& field, Draft& draft)
{
    field.expectObject({"color", "spans"}, draft);
    Stroke stroke{field["color"].color(Color())};
    field["spans"].forEach([&](const Field& span) {
        const auto [y, first, last] = span.integers<3>(-limits::coordinate, limits::coordinate);
        if (first > last)
            throw span.error(
                Field::tr("The field “%1” must be [y, first, last], with first no greater than last."));
        stroke.spans.push_back({y, first, last});
    });
    return stroke;
}

} // namespace

bool isSceneJson(const QJsonValue& json)
{
    return json["format"].toString().startsWith("fillscope", Qt::CaseInsensitive)
           || (json["size"].isArray() && (json["polygons"].isArray() || !json["version"].isUndefined()));
}

Draft readSceneJson(const QJsonObject& json)
{
    const Field root(json);
    root["format"].checkFormat();
    root["version"].checkVersion();

    Draft draft;
    draft.hasSize = draft.isSceneFile = true;
    root.expectObject({"format", "version", "size", "yAxis", "polygons", "seed", "fill", "boundary",
                       "background", "image", "drawing", "panes", "convention"},
                      draft);
    Scene& scene = draft.scene;
    const auto [width, height] = root["size"].integers<2>(1, limits::canvasSide);
    scene.size = {width, height};
    scene.yAxis = root["yAxis"].isOther("up", "down") ? YAxis::Down : YAxis::Up;
    scene.fill = root["fill"].color(scene.fill);
    scene.boundary = root["boundary"].color(scene.boundary);
    scene.background = root["background"].color(scene.background);
    if (root["seed"].exists()) {
        const auto [x, y] = root["seed"].integers<2>(-limits::coordinate, limits::coordinate);
        scene.seed = {x, y};
    }
    if (root["image"].exists())
        scene.image = root["image"].image();

    if (root["convention"].exists())
        scene.convention = readConvention(root["convention"], draft);

    QList<Names::Given> names;
    qsizetype vertices = 0;
    root["polygons"].forEach([&](const Field& field) {
        const DraftPolygon& polygon = draft.polygons.emplace_back(readPolygon(field, draft));
        if (field["vertexNames"].exists() || field["edgeNames"].exists()) {
            names.resize(vertices);
            names += readNames(field, polygon);
        }
        for (const DraftRing& ring : polygon.rings)
            vertices += std::ssize(ring);
    });
    scene.names = Names(names);
    root["drawing"].forEach([&](const Field& field) { scene.drawing.push_back(readStroke(field, draft)); });
    root["panes"].forEach([&](const Field& field) {
        if (scene.panes.size() == limits::panes)
            throw Field::tooManyPanes();
        scene.panes << field.string();
    });
    return draft;
}

} // namespace fill
