#include "libfill/scene/scene.h"

#include "libfill/geometry/interior_pixel.h"

namespace fill {

int Scene::vertexCount() const
{
    int count = 0;
    for (const Polygon& polygon : polygons)
        count += polygon.vertexCount();
    return count;
}

Box Scene::polygonBounds() const
{
    Box box;
    for (const Polygon& polygon : polygons)
        box = box.united(polygon.bounds().intersected(bounds()));
    return box;
}

void Scene::renumber()
{
    int index = 0;
    int vertex = 0;
    for (Polygon& polygon : polygons) {
        polygon.index = index++;
        polygon.firstVertex = vertex;
        vertex += polygon.vertexCount();
    }
    names.resize(vertex);
}

Point Scene::effectiveSeed() const
{
    if (seed)
        return *seed;
    const Point centre{size.width() / 2, size.height() / 2};
    return polygons.empty() ? centre : interiorPixel(polygons.front(), size).value_or(centre);
}

Job Scene::job(Kind kind, const QMap<QString, QString>& options) const
{
    Job result{
        .fillColor = fill, .boundaryColor = boundary, .backgroundColor = background, .options = options};
    if (kind == Kind::Polygon)
        result.polygons = polygons;
    else
        result.seed = effectiveSeed();
    return result;
}

ScenePtr share(Scene scene)
{
    scene.renumber();
    return std::make_shared<const Scene>(std::move(scene));
}

} // namespace fill
