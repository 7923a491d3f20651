#include "tests/bench/scenes.h"

#include "libfill/geometry/dice.h"

#include <QFile>
#include <QtMath>

namespace bench {

using namespace fill;

namespace {

/// `radius` is a share of the side, for each vertex and its angle.
template <typename Radius>
Polygon ring(int vertices, int side, Radius radius)
{
    Ring points;
    for (int i = 0; i < vertices; ++i) {
        const double angle = 2 * M_PI * i / vertices;
        const double length = side * radius(i, angle);
        points.push_back(
            {side / 2 + qRound(length * std::cos(angle)), side / 2 + qRound(length * std::sin(angle))});
    }
    return {{points}};
}

} // namespace

Scene scene(const QString& name, int side)
{
    Scene result{.size = {side, side}, .seed = Point{1, 1}};
    Dice dice(1);
    if (name == "convex") {
        result.polygons = {ring(64, side, [](int, double) { return 0.48; })};
    } else if (name == "star") {
        result.polygons = {ring(1000, side, [](int i, double) { return i % 2 == 0 ? 0.48 : 0.2; })};
    } else if (name == "coast") {
        result.polygons = {ring(100'000, side, [](int, double a) {
            return 0.38 + 0.05 * std::sin(7 * a) + 0.03 * std::sin(131 * a) + 0.01 * std::sin(1999 * a);
        })};
    } else if (name == "tangle") {
        std::generate_n(std::back_inserter(result.polygons.emplace_back().rings.emplace_back()), 1000,
                        [&] { return dice.pointIn(result.bounds()); });
    } else if (name == "triangles") {
        for (int i = 0; i < 10'000; ++i) {
            const Point corner = dice.pointIn({0, 0, side - 32, side - 32});
            const Box box{corner.x, corner.y, corner.x + 31, corner.y + 31};
            result.polygons.push_back({{{dice.pointIn(box), dice.pointIn(box), dice.pointIn(box)}}});
        }
    } else if (name != "open") {
        Stroke& walls = result.drawing.emplace_back();
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                // The walls of the serpentine leave a gap at alternate ends. The noise leaves the seed's
                // corner free.
                const bool isWall = name == "serpentine" ? x % 4 == 3 && y != (x % 8 == 3 ? side - 1 : 0)
                                                         : dice.between(0, 9) < 3 && x + y > 32;
                if (isWall)
                    walls.spans.push_back({y, x, x});
            }
        }
    }
    result.renumber();
    return result;
}

QString processor()
{
    QFile file("/proc/cpuinfo");
    const QString all = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    const auto field = [&all](const QString& name) {
        return all.section('\n' + name + '\t', 1, 1).section('\n', 0, 0).section(": ", 1);
    };
    return QString("%1 (family %2, model %3)").arg(field("model name"), field("cpu family"), field("model"));
}

} // namespace bench
