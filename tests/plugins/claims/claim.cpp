#include "tests/plugins/claims/claim.h"

#include "tests/support/support.h"

#include <deque>

namespace test {

using namespace fill;

Witness::Witness(RunPtr traced) : run(std::move(traced)), scene(*run->scene), model(run->setup) {}

bool Witness::paintsAlone(const Polygon& polygon, Point pixel, const QString& changedOption) const
{
    RunPtr& alone = m_alone[{polygon.index, changedOption}];
    if (!alone) {
        const QString spec = run->setup.spec();
        alone = test::run({.size = scene.size, .polygons = {polygon}},
                          spec + (spec.contains(':') ? ',' : ':') + changedOption);
    }
    return alone->painting.colorAt(pixel).has_value();
}

bool Witness::isPaintable(Point pixel) const
{
    if (!scene.bounds().contains(pixel) || !scene.bounds().contains(run->seed))
        return false;
    const Color color = run->start->colorAt(pixel);
    const int tolerance = run->setup.options()["tolerance"].toInt();
    if (run->setup.description().id.startsWith("boundary")
        || run->setup.options().value("region") == "boundary")
        return !color.matches(scene.boundary, tolerance) && color != scene.fill;
    const Color old = run->start->colorAt(run->seed);
    return color.matches(old, tolerance) && (tolerance > 0 || old != scene.fill);
}

std::optional<int> Witness::movesTo(Point pixel, int connectivity) const
{
    std::map<std::pair<int, int>, int>& moves = m_moves[connectivity];
    if (moves.empty() && isPaintable(run->seed)) {
        moves[{run->seed.x, run->seed.y}] = 0;
        for (std::deque<Point> queue{run->seed}; !queue.empty(); queue.pop_front()) {
            const Point from = queue.front();
            for (int i = 0; i < 9; ++i) {
                const Point to = from + Point{i % 3 - 1, i / 3 - 1};
                const bool isAMove = connectivity == 8 || to.x == from.x || to.y == from.y;
                if (isAMove && isPaintable(to)
                    && moves.emplace(std::pair(to.x, to.y), moves[{from.x, from.y}] + 1).second)
                    queue.push_back(to);
            }
        }
    }
    const auto found = moves.find({pixel.x, pixel.y});
    return found == moves.end() ? std::nullopt : std::optional(found->second);
}

int Witness::connectivity() const
{
    return run->setup.description().id.endsWith("-8") || run->setup.options().value("connectivity") == "8"
               ? 8
               : 4;
}

double Claim::number(int n) const
{
    const Value& value = sentence.arguments.at(n - 1);
    return value.as<float>() ? *value.as<float>() : fact<Fraction>(n).toDouble();
}

std::vector<const Polygon*> Claim::polygons() const
{
    std::vector<const Polygon*> all;
    for (const Polygon& each : witness.scene.polygons) {
        if (!polygon || polygon == &each)
            all.push_back(&each);
    }
    return all;
}

bool Claim::isPainted(Point at) const
{
    if (polygon && witness.run->kind() == Kind::Polygon)
        return witness.paintsAlone(*polygon, at);
    return witness.run->painting.colorAt(at).has_value();
}

} // namespace test
