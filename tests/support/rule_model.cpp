#include "tests/support/rule_model.h"

#include <cmath>

namespace test {

using namespace fill;

namespace {

/// Which side of the edge the point (twiceX / 2, twiceY / 2) is on.
int sideOf(const Edge& edge, int twiceX, int twiceY)
{
    const std::int64_t cross = std::int64_t{edge.to.x - edge.from.x} * (twiceY - 2 * edge.from.y)
                               - std::int64_t{edge.to.y - edge.from.y} * (twiceX - 2 * edge.from.x);
    return int{cross > 0} - int{cross < 0};
}

bool isInBox(const Edge& edge, Point pixel)
{
    return (pixel.x - edge.from.x) * (pixel.x - edge.to.x) <= 0
           && (pixel.y - edge.from.y) * (pixel.y - edge.to.y) <= 0;
}

int whole(double value)
{
    return static_cast<int>(value);
}

} // namespace

bool liesOn(const Edge& edge, Point pixel)
{
    return isInBox(edge, pixel) && sideOf(edge, 2 * pixel.x, 2 * pixel.y) == 0;
}

bool meetsSquare(const Edge& edge, Point pixel)
{
    int sum = 0;
    for (const Point corner : {Point{-1, -1}, Point{-1, 1}, Point{1, -1}, Point{1, 1}})
        sum += sideOf(edge, 2 * pixel.x + corner.x, 2 * pixel.y + corner.y);
    return isInBox(edge, pixel) && std::abs(sum) < 4;
}

int winding(const Polygon& polygon, Point pixel)
{
    int sum = 0;
    for (const Edge& edge : polygon.edges()) {
        const int side = sideOf(edge, 2 * pixel.x, 2 * pixel.y);
        if (edge.from.y <= pixel.y && pixel.y < edge.to.y && side <= 0)
            ++sum;
        if (edge.to.y <= pixel.y && pixel.y < edge.from.y && side >= 0)
            --sum;
    }
    return sum;
}

Whereabouts whereabouts(const Polygon& polygon, Point pixel)
{
    const std::vector<Edge> edges = polygon.edges();
    if (std::ranges::count(edges, pixel, &Edge::from) > 0)
        return Whereabouts::Vertex;
    if (std::ranges::any_of(edges, [pixel](const Edge& edge) { return liesOn(edge, pixel); }))
        return Whereabouts::OnEdge;
    if (std::ranges::any_of(edges, [pixel](const Edge& edge) { return meetsSquare(edge, pixel); }))
        return Whereabouts::NearEdge;
    const int sum = winding(polygon, pixel);
    return (polygon.rule == FillRule::NonZero ? sum : sum % 2) != 0 ? Whereabouts::Inside
                                                                    : Whereabouts::Outside;
}

bool endsAtPeak(const Polygon& polygon, const Edge& edge)
{
    // Walks on from the upper end, along any horizontal edges, until the ring leaves that row.
    const std::vector<Edge> edges = polygon.edges();
    const int top = std::max(edge.from.y, edge.to.y);
    Edge at = edge;
    while (true) {
        at = edge.from.y < edge.to.y ? *std::ranges::find(edges, at.toVertex, &Edge::fromVertex)
                                     : *std::ranges::find(edges, at.fromVertex, &Edge::toVertex);
        if (at.from.y != at.to.y)
            return std::max(at.from.y, at.to.y) == top;
    }
}

RuleModel::RuleModel(const Setup& setup)
    : m_isNaive(setup.description().id == "scanline-naive"),
      m_paintsTopRow(setup.options().value("top-row") == "on"),
      m_knowsNonZero(setup.description().rules == Rules::Both)
{
    const QMap<QString, QString>& options = setup.options();
    if (options.contains("ends")) {
        m_ends = options["ends"];
        m_rows = options["rows"];
        if (m_rows == "by-sweep")
            m_rows = options["sweep"] == "ascending" ? "low" : "high";
    } else if (options.contains("vertex-rule")) {
        m_ends = "rounded";
        m_rows = options["vertex-rule"] == "on" ? "shortened" : "all";
    } else if (m_isNaive) {
        m_ends = "rounded";
        m_rows = options["max-vertices"] == "count" ? "all" : "low";
    }
}

bool RuleModel::isActive(const Polygon& polygon, const Edge& edge, int y) const
{
    const auto [yMin, yMax] = std::minmax(edge.from.y, edge.to.y);
    if (yMin == yMax || y < yMin || y > yMax)
        return false;
    const auto goesHigher = [y](const Edge& other) {
        return other.from.y != other.to.y && std::max(other.from.y, other.to.y) > y;
    };
    if (m_isNaive && std::ranges::none_of(polygon.edges(), goesHigher))
        return m_paintsTopRow;
    if (m_rows == "high")
        return y > yMin;
    return y < yMax || m_rows == "all" || (m_rows == "shortened" && endsAtPeak(polygon, edge));
}

std::vector<RuleModel::Crossing> RuleModel::crossings(const Polygon& polygon, int y) const
{
    const auto slopeOf = [](const Edge& e) { return Fraction(e.to.x - e.from.x, e.to.y - e.from.y); };
    const Fraction height = m_rows == "centres" ? y + Fraction(1, 2) : Fraction(y);
    std::vector<Crossing> found;
    for (const Edge& edge : polygon.edges()) {
        if (isActive(polygon, edge, y))
            found.push_back({edge, edge.from.x + slopeOf(edge) * (height - edge.from.y)});
    }
    std::ranges::stable_sort(found, {}, [&](const Crossing& c) { return std::pair(c.x, slopeOf(c.edge)); });
    return found;
}

bool RuleModel::isIn(const Polygon& polygon, int winding) const
{
    return (m_knowsNonZero && polygon.rule == FillRule::NonZero ? winding : winding % 2) != 0;
}

// On the tests' small scenes a double holds every whole and half exactly, and nothing else comes near one.

int RuleModel::firstPixel(Fraction left) const
{
    const double l = left.toDouble();
    if (m_ends == "half-open" || m_ends == "closed")
        return whole(std::ceil(l));
    if (m_ends == "interior" || m_ends == "left-open")
        return whole(std::floor(l)) + 1;
    if (m_ends.startsWith("rounded-even"))
        return whole(std::nearbyint(l));
    if (m_ends.startsWith("rounded"))
        return whole(std::floor(l + 0.5));
    return whole(m_ends == "centres" ? std::ceil(l - 0.5) : std::floor(l));
}

int RuleModel::lastPixel(Fraction right) const
{
    const double r = right.toDouble();
    if (m_ends == "half-open" || m_ends == "interior")
        return whole(std::ceil(r)) - 1;
    if (m_ends == "closed" || m_ends == "left-open")
        return whole(std::floor(r));
    if (m_ends == "outward")
        return whole(std::ceil(r));
    return firstPixel(right) - (m_ends.endsWith("-open") || m_ends == "centres" ? 1 : 0);
}

bool RuleModel::paints(const Polygon& polygon, Point pixel) const
{
    int sum = 0;
    Fraction left;
    for (const Crossing& crossing : crossings(polygon, pixel.y)) {
        if (!isIn(polygon, sum))
            left = crossing.x;
        sum += crossing.edge.from.y < crossing.edge.to.y ? 1 : -1;
        if (!isIn(polygon, sum) && firstPixel(left) <= pixel.x && pixel.x <= lastPixel(crossing.x))
            return true;
    }
    return false;
}

} // namespace test
