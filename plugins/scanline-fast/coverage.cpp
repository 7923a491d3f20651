#include "coverage.h"

#include "crossings.h"

#include <bit>
#include <utility>

using namespace fill;

namespace {

constexpr std::uint64_t bit(int x)
{
    return std::uint64_t{1} << (x & 63);
}

/// Pixel x and all after it in its word.
constexpr std::uint64_t bitsFrom(int x)
{
    return ~std::uint64_t{0} << (x & 63);
}

} // namespace

std::span<const std::uint64_t> Coverage::of(const Polygon& polygon, Box box)
{
    m_box = box;
    m_width = box.xMax - box.xMin + 1;
    m_stride = (m_width + 63) / 64;
    m_bits.assign(m_stride * (box.yMax - box.yMin + 1), 0);
    if (polygon.rule == FillRule::EvenOdd)
        toggleEvenOdd(polygon);
    else
        toggleNonZero(polygon);
    carryAlongRows();
    return m_bits;
}

void Coverage::toggleEvenOdd(const Polygon& polygon)
{
    // Copies, so that the compiler need not read them again after each store.
    const Box box = m_box;
    const std::ptrdiff_t stride = m_stride;
    std::uint64_t* const bits = m_bits.data();
    const auto toggle = [=](int y, int x) {
        x -= box.xMin;
        bits[(y - box.yMin) * stride + (x >> 6)] ^= bitsFrom(x);
    };
    forEachEdge(polygon, [&](Point lower, Point upper, int) {
        if (std::min(lower.x, upper.x) >= box.xMin && std::max(lower.x, upper.x) <= box.xMax)
            return forEachCrossing(lower, upper, box, toggle);
        forEachCrossing(lower, upper, box, [&](int y, int x) {
            if (x <= box.xMax)
                toggle(y, std::max(x, box.xMin));
        });
    });
}

void Coverage::toggleNonZero(const Polygon& polygon)
{
    constexpr int bandRows = 64;
    m_changes.resize(std::max<std::size_t>(m_changes.size(), std::size_t{bandRows} * m_width));
    for (int start = m_box.yMin; start <= m_box.yMax; start += bandRows) {
        const Box band{m_box.xMin, start, m_box.xMax, std::min(start + bandRows - 1, m_box.yMax)};
        std::uint64_t* const bits = &m_bits[(start - m_box.yMin) * m_stride];
        forEachEdge(polygon, [&](Point lower, Point upper, int direction) {
            forEachCrossing(lower, upper, band, [&](int y, int x) {
                if (x > band.xMax)
                    return;
                x = std::max(x - band.xMin, 0);
                m_changes[(y - start) * m_width + x] += direction;
                bits[(y - start) * m_stride + (x >> 6)] |= bit(x);
            });
        });

        // Toggle only where the winding leaves 0 or returns to it.
        for (int row = 0; row <= band.yMax - start; ++row) {
            int winding = 0;
            for (int index = 0; index < m_stride; ++index) {
                std::uint64_t& word = bits[row * m_stride + index];
                std::uint64_t toggled = 0;
                for (std::uint64_t rest = word; rest != 0; rest &= rest - 1) {
                    const int x = index * 64 + std::countr_zero(rest);
                    const bool wasInside = winding != 0;
                    winding += std::exchange(m_changes[row * m_width + x], 0);
                    toggled ^= wasInside != (winding != 0) ? bitsFrom(x) : 0;
                }
                word = toggled;
            }
        }
    }
}

void Coverage::carryAlongRows()
{
    const std::ptrdiff_t stride = m_stride;
    const std::uint64_t lastWordPixels = ~std::uint64_t{0} >> (-m_width & 63);
    for (auto row = m_bits.begin(); row != m_bits.end(); row += stride) {
        std::uint64_t inside = 0;
        for (std::uint64_t& word : std::span(row, stride)) {
            word ^= inside;
            inside = 0 - (word >> 63);
        }
        row[stride - 1] &= lastWordPixels;
    }
}
