#include "libfill/formats/geometry/readers.h"
#include "libfill/limits.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QMap>

namespace fill {

namespace {

struct Annotations {
    Q_DECLARE_TR_FUNCTIONS(Annotations)
};

Draft draftOfImage(const QJsonValue& width, const QJsonValue& height)
{
    Draft draft;
    draft.scene.yAxis = YAxis::Down;
    draft.suggestSize(QSize(width.toInt(), height.toInt()));
    return draft;
}

/// From [[x, y], …] or [x, y, x, y, …].
DraftRing ringOf(const QJsonArray& values, const QString& path)
{
    const bool isFlat = !values.at(0).isArray();
    DraftRing ring;
    for (qsizetype i = 0; i < values.size(); i += isFlat ? 2 : 1) {
        const std::optional<double> x = jsonNumber(isFlat ? values.at(i) : values.at(i)[0]);
        const std::optional<double> y = jsonNumber(isFlat ? values.at(i + 1) : values.at(i)[1]);
        if (!x || !y)
            throw Error(Annotations::tr("The field “%1” must hold an x and a y for each vertex.").arg(path));
        ring.push_back({*x, *y});
    }
    return ring;
}

void addPolygon(DraftRing ring, Draft& draft)
{
    draft.countVertices(std::ssize(ring));
    Draft::dropClosingVertex(ring);
    if (!ring.empty())
        draft.polygons.push_back({{std::move(ring)}});
}

Draft readLabelme(const QJsonValue& json)
{
    Draft draft = draftOfImage(json["imageWidth"], json["imageHeight"]);
    const QJsonArray shapes = json["shapes"].toArray();
    for (qsizetype i = 0; i < shapes.size(); ++i) {
        const QString type = shapes.at(i)["shape_type"].toString("polygon");
        if (type != "polygon" && type != "rectangle") {
            draft.note(Annotations::tr("Shapes of the type “%1” were left out.").arg(Draft::excerpt(type)));
            continue;
        }
        DraftRing ring = ringOf(shapes.at(i)["points"].toArray(), QString("shapes[%1].points").arg(i));
        if (type == "rectangle" && ring.size() == 2)
            ring = {ring[0], {ring[1].x, ring[0].y}, ring[1], {ring[0].x, ring[1].y}};
        addPolygon(std::move(ring), draft);
    }
    return draft;
}

/// By the id of the image.
QMap<QString, Draft> readCoco(const QJsonArray& annotations, const QJsonArray& images)
{
    QMap<QString, Draft> drafts;
    for (const QJsonValue image : images)
        drafts[image["id"].toVariant().toString()] = draftOfImage(image["width"], image["height"]);
    for (qsizetype i = 0; i < annotations.size(); ++i) {
        const QJsonValue segmentation = annotations.at(i)["segmentation"];
        Draft& draft = drafts[annotations.at(i)["image_id"].toVariant().toString()];
        draft.scene.yAxis = YAxis::Down;
        const QJsonArray parts =
            segmentation[0].isArray() ? segmentation.toArray() : QJsonArray{segmentation};
        if (segmentation.toArray().isEmpty())
            draft.note(
                Annotations::tr("Annotations with a mask or a box in place of a polygon were left out."));
        for (const QJsonValue part : parts)
            addPolygon(ringOf(part.toArray(), QString("annotations[%1].segmentation").arg(i)), draft);
    }
    return drafts;
}

} // namespace

bool readAnnotations(const QJsonValue& json, Readings& readings)
{
    const QJsonArray annotations =
        json.isArray() ? json.toArray() : json["annotations"].toArray(QJsonArray{json});
    QMap<QString, Draft> drafts;
    if (json["shapes"][0]["points"].isArray())
        drafts[{}] = readLabelme(json);
    else if (!annotations.at(0)["segmentation"].isUndefined())
        drafts = readCoco(annotations, json["images"].toArray());
    for (auto draft = drafts.begin(); draft != drafts.end(); ++draft)
        readings.offer({"image-" + draft.key(), 0, 0, std::move(*draft)});
    return !drafts.isEmpty();
}

} // namespace fill
