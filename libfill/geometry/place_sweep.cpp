#include "libfill/geometry/place_sweep.h"

namespace fill {

namespace {

constexpr int fractionBits = 40;
constexpr std::int64_t one = std::int64_t{1} << fractionBits;
/// More than any error, and less than any true distance from a whole number.
constexpr std::int64_t slack = one >> 24;

constexpr int floorOf(std::int64_t x)
{
    return static_cast<int>((x + slack) >> fractionBits);
}

constexpr int ceilOf(std::int64_t x)
{
    return static_cast<int>((x - slack + one) >> fractionBits);
}

} // namespace

PlaceSweep::PlaceSweep(std::span<const Polygon> polygons, int width)
    : m_polygons(polygons), m_windingChanges(width + 1), m_nearChanges(width + 1), m_row(width)
{
    for (int index = 0; index < std::ssize(polygons); ++index) {
        for (const Edge& edge : polygons[index].edges()) {
            m_waiting.push_back({edge.lower(), edge.upper(), edge.rises() ? 1 : -1, index});
            m_vertices.push_back(edge.from);
        }
    }
    std::ranges::sort(m_waiting, std::greater{}, [](const WaitingEdge& edge) { return edge.lower.y; });
    std::ranges::sort(m_vertices, std::greater{}, &Point::y);
}

const std::vector<Place>& PlaceSweep::row(int y)
{
    std::ranges::fill(m_row, Place::Outside);
    moveTo(y);
    for (auto first = m_active.begin(); first != m_active.end();) {
        const auto end =
            std::ranges::upper_bound(first, m_active.end(), first->polygon, {}, &ActiveEdge::polygon);
        countEdges({first, end}, y);
        first = end;
    }
    int near = 0;
    for (std::size_t x = 0; x < m_row.size(); ++x) {
        near += m_nearChanges[x];
        m_row[x] = std::min(m_row[x], near > 0 ? Place::NearEdge : Place::Outside);
    }
    std::ranges::fill(m_nearChanges, 0);
    return m_row;
}

/// Updates the active edges, and marks the row's vertices and horizontal edges.
void PlaceSweep::moveTo(int y)
{
    if (y > m_lowestEnd) {
        std::erase_if(m_active, [y](const ActiveEdge& edge) { return edge.upperY < y; });
        m_lowestEnd =
            m_active.empty() ? INT32_MAX : std::ranges::min(m_active, {}, &ActiveEdge::upperY).upperY;
    }
    const auto column = [this](int x) {
        return static_cast<std::int16_t>(std::clamp<qsizetype>(x, 0, std::ssize(m_row)));
    };
    const std::ptrdiff_t old = std::ssize(m_active);
    for (; !m_waiting.empty() && m_waiting.back().lower.y <= y; m_waiting.pop_back()) {
        const auto [lower, upper, direction, polygon] = m_waiting.back();
        const auto [left, right] = std::minmax(lower.x, upper.x);
        if (lower.y == y && upper.y == y)
            mark(left, right, Place::OnEdge);
        if (upper.y < y || lower.y == upper.y)
            continue;
        const std::int64_t dx = upper.x - lower.x;
        const std::int64_t dy = upper.y - lower.y;
        const std::int64_t run = dx * (y - lower.y);
        const std::int64_t x = (lower.x + run / dy) * one + run % dy * one / dy;
        m_active.push_back(
            {x, dx * one / dy, y, upper.y, polygon, column(left), column(right + 1), direction});
        m_lowestEnd = std::min(m_lowestEnd, upper.y);
    }
    std::ranges::sort(m_active.begin() + old, m_active.end(), {}, &ActiveEdge::polygon);
    std::ranges::inplace_merge(m_active, m_active.begin() + old, {}, &ActiveEdge::polygon);

    for (; !m_vertices.empty() && m_vertices.back().y <= y; m_vertices.pop_back()) {
        if (m_vertices.back().y == y)
            mark(m_vertices.back().x, m_vertices.back().x, Place::Vertex);
    }
}

void PlaceSweep::countEdges(std::span<const ActiveEdge> ofOnePolygon, int y)
{
    int* const windingChanges = m_windingChanges.data();
    int* const nearChanges = m_nearChanges.data();
    int left = static_cast<int>(m_row.size());
    int right = 0;
    for (const ActiveEdge& edge : ofOnePolygon) {
        const auto within = [&edge](int x) {
            return std::min<int>(std::max<int>(x, edge.firstColumn), edge.endColumn);
        };
        const std::int64_t x = edge.firstX + edge.step * (y - edge.firstY);
        // Within half a row of y it moves half a step either way, and a pixel's square reaches half a pixel.
        const std::int64_t reach = (std::abs(edge.step) + one) / 2;
        ++nearChanges[within(ceilOf(x - reach))];
        --nearChanges[within(floorOf(x + reach) + 1)];
        const int crossing = within(ceilOf(x));
        windingChanges[crossing] += y < edge.upperY ? edge.direction : 0;
        left = std::min(left, crossing);
        right = std::max(right, crossing);
        if (floorOf(x) == ceilOf(x))
            mark(floorOf(x), floorOf(x), Place::OnEdge);
    }

    const Polygon& polygon = m_polygons[ofOnePolygon.front().polygon];
    int winding = 0;
    for (int x = left; x < right; ++x) {
        winding += windingChanges[x];
        m_row[x] = std::min(m_row[x], polygon.isInside(winding) ? Place::Inside : Place::Outside);
    }
    std::fill(windingChanges + left, windingChanges + right + 1, 0);
}

void PlaceSweep::mark(int first, int last, Place place)
{
    last = std::min(last, static_cast<int>(m_row.size()) - 1);
    for (int x = std::max(first, 0); x <= last; ++x)
        m_row[x] = std::min(m_row[x], place);
}

} // namespace fill
