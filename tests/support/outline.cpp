#include "tests/support/outline.h"

namespace test {

namespace {

QString lettersOf(const QImage& picture)
{
    QList<QRgb> colors;
    QStringList rows(picture.height());
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            if (!colors.contains(picture.pixel(x, y)))
                colors << picture.pixel(x, y);
            rows[y] += QChar('a' + static_cast<int>(colors.indexOf(picture.pixel(x, y))));
        }
    }
    return rows.join('/');
}

} // namespace

QString outline(const fill::Scene& scene)
{
    if (!scene.image.isNull())
        return lettersOf(scene.image);
    QStringList polygons;
    for (const fill::Polygon& polygon : scene.polygons) {
        QStringList rings;
        for (const fill::Ring& ring : polygon.rings) {
            QStringList points;
            for (const fill::Point p : ring)
                points << QString("%1,%2").arg(p.x).arg(p.y);
            rings << points.join(' ');
        }
        polygons << rings.join(" | ");
    }
    return polygons.join(" || ");
}

QString refusalOf(const QByteArray& bytes, const fill::ImportOptions& options)
{
    try {
        return "read as " + outline(fill::importBytes(bytes, options).scene).left(100);
    } catch (const fill::Error& error) {
        return error.message();
    }
}

} // namespace test
