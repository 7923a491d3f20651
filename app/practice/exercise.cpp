#include "app/practice/exercise.h"

#include "fill/fraction.h"
#include "libfill/geometry/interior_pixel.h"
#include "libfill/geometry/random_polygon.h"

#include <QRegularExpression>

namespace app {

using namespace fill;

namespace {

constexpr QStringView letters = u"EMH";

/// Halves, then thirds, then quarters. Every polygon has a vertex that the ring passes through; from medium
/// on one has a row with two spans, and a hard one a horizontal edge too.
bool suits(const Polygon& polygon, int level)
{
    const std::vector<Edge> edges = polygon.edges();
    int horizontal = 0;
    int passing = 0;
    int valleys = 0;
    int fractional = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const Edge& edge = edges[i];
        const Edge& next = edges[(i + 1) % edges.size()];
        const Point along = edge.to - edge.from;
        const Point onward = next.to - next.from;
        // Short edges and sharp or flat corners crowd a printed grid.
        const double cosine = (along.x * onward.x + along.y * onward.y);
        if (along.x * along.x + along.y * along.y < 8
            || 10 * cosine * cosine > 8.0 * (along.x * along.x + along.y * along.y)
                                          * (onward.x * onward.x + onward.y * onward.y)) {
            return false;
        }
        if (edge.isHorizontal()) {
            ++horizontal;
            continue;
        }
        const Fraction inverseSlope(along.x, along.y);
        if (inverseSlope.denominator() > 2 + level || std::abs(inverseSlope.toDouble()) > 3)
            return false;
        fractional += !inverseSlope.isWhole();
        passing += along.y * onward.y > 0;
        valleys += along.y < 0 && onward.y > 0;
    }
    const Box box = polygon.bounds();
    return horizontal == (level == 2 ? 1 : 0) && passing > 0 && fractional > 0 && (level == 0 || valleys > 1)
           && box.yMax - box.yMin >= 6 + level;
}

} // namespace

QString ExerciseCode::toString() const
{
    return letters[static_cast<int>(difficulty)] + QString::number(number);
}

std::optional<ExerciseCode> ExerciseCode::parse(const QString& text)
{
    static const QRegularExpression pattern(R"(^([EMH])(\d{1,5})$)");
    const QRegularExpressionMatch match = pattern.match(text.trimmed().toUpper());
    if (!match.hasMatch())
        return std::nullopt;
    return ExerciseCode{static_cast<Difficulty>(letters.indexOf(match.captured(1))),
                        match.captured(2).toInt()};
}

Scene ExerciseCode::scene() const
{
    const int level = static_cast<int>(difficulty);
    Dice dice(3 * number + level);
    Scene result{.size = {16, 14}};
    while (true) {
        const PolygonShape shape = level == 0 ? PolygonShape::Convex : PolygonShape::Concave;
        result.polygons = {
            {randomRings(shape, 4 + 2 * level, level == 0 ? Box{2, 2, 13, 11} : Box{1, 1, 14, 12}, dice)}};
        if (!suits(result.polygons.front(), level))
            continue;
        result.seed = interiorPixel(result.polygons.front(), result.size);
        if (result.seed)
            return result;
    }
}

} // namespace app
