#include "libfill/geometry/random_polygon.h"

#include "libfill/geometry/place.h"
#include "libfill/geometry/validity.h"

namespace fill {

namespace {

std::int64_t cross(Point a, Point b)
{
    return std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x;
}

/// Points around the middle of the box in order of angle, at `nearest` to 100 percent of the way to its
/// ellipse. Whole numbers only, as sines differ between machines.
Ring around(int vertices, Box box, int nearest, Dice& dice)
{
    constexpr std::int64_t unit = 4096;
    constexpr int quarter = 1 << 14;
    const int sector = 4 * quarter / vertices;
    const int start = dice.between(0, 4 * quarter - 1);
    Ring ring;
    for (int i = 0; i < vertices; ++i) {
        const int angle = start + i * sector + dice.between(0, sector * 2 / 3);
        // The circle's rational form: ((1 - t²) / (1 + t²), 2t / (1 + t²)) for t from 0 to 1.
        const std::int64_t t = angle % quarter * unit / quarter;
        std::int64_t x = (unit * unit - t * t) * unit / (unit * unit + t * t);
        std::int64_t y = 2 * t * unit * unit / (unit * unit + t * t);
        for (int turn = 0; turn < angle / quarter % 4; ++turn)
            std::tie(x, y) = std::pair(-y, x);
        const std::int64_t percent = dice.between(nearest, 100);
        const auto place = [percent](std::int64_t offset, int low, int high) {
            return low
                   + static_cast<int>(((100 * unit + offset * percent) * (high - low) + 100 * unit)
                                      / (200 * unit));
        };
        ring.push_back({place(x, box.xMin, box.xMax), place(y, box.yMin, box.yMax)});
    }
    return ring;
}

void addHoles(std::vector<Ring>& rings, Box box, Dice& dice)
{
    const int reach = std::max(std::min(box.xMax - box.xMin, box.yMax - box.yMin) / 6, 1);
    const std::size_t wanted = 1 + dice.between(1, 2);
    for (int tries = 0; tries < 40 && rings.size() < wanted; ++tries) {
        const Point centre = dice.pointIn(box);
        const Ring hole =
            around(dice.between(3, 4),
                   {centre.x - reach, centre.y - reach, centre.x + reach, centre.y + reach}, 80, dice);
        const bool isInside = locate(std::array{Polygon{rings}}, hole.front()).place == Place::Inside;
        const bool surroundsAnother = rings.size() > 1 && windingAt({{hole}}, rings.back().front()) != 0;
        rings.push_back(hole);
        if (!isInside || surroundsAnother || validityOf(rings) != Validity::Valid)
            rings.pop_back();
    }
}

std::optional<std::vector<Ring>> attempt(PolygonShape shape, int vertices, Box box, Dice& dice)
{
    std::vector<Ring> rings(1);
    if (shape == PolygonShape::SelfIntersecting) {
        std::generate_n(std::back_inserter(rings[0]), vertices, [&] { return dice.pointIn(box); });
        return validityOf(rings) == Validity::SelfIntersecting ? std::optional(rings) : std::nullopt;
    }
    const int nearest = shape == PolygonShape::Convex ? 100 : (shape == PolygonShape::Concave ? 25 : 80);
    rings[0] = around(vertices, box, nearest, dice);
    if (validityOf(rings) != Validity::Valid)
        return std::nullopt;
    if (shape == PolygonShape::WithHoles)
        addHoles(rings, box, dice);
    const bool fits = shape == PolygonShape::WithHoles
                          ? rings.size() > 1
                          : isConvex(rings[0]) == (shape == PolygonShape::Convex);
    return fits ? std::optional(rings) : std::nullopt;
}

} // namespace

std::vector<Ring> randomRings(PolygonShape shape, int vertices, Box box, Dice& dice)
{
    const int fewest = shape == PolygonShape::Convex ? 3 : 4;
    for (int tries = 1;; ++tries) {
        vertices = std::max(vertices, fewest);
        if (const auto rings = attempt(shape, vertices, box, dice))
            return *rings;
        if (tries % 20 == 0)
            vertices -= 1 + vertices / 8;
    }
}

bool isConvex(const Ring& ring)
{
    int left = 0;
    int right = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point next = ring[(i + 1) % ring.size()];
        const std::int64_t turn = cross(next - ring[i], ring[(i + 2) % ring.size()] - next);
        left += turn > 0;
        right += turn < 0;
    }
    return left == 0 || right == 0;
}

} // namespace fill
