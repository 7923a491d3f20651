#include "libfill/canvas/patches.h"

#include <numeric>

namespace fill {

Patches::Patches(const Painting& painting) : m_painting(painting), m_parents(painting.runCount())
{
    std::iota(m_parents.begin(), m_parents.end(), 0);
    const auto join = [this](int a, int b) { m_parents[rootOf(a)] = rootOf(b); };

    std::span<const ColorRun> below;
    int count = 0;
    for (int y = 0; y < painting.size().height(); ++y) {
        const std::span<const ColorRun> row = painting.row(y);
        const int firstBelow = count - static_cast<int>(below.size());
        m_firstRuns.push_back(count);
        int passed = 0;
        for (int i = 0; i < std::ssize(row); ++i, ++count) {
            if (i > 0 && row[i - 1].last + 1 == row[i].first)
                join(count, count - 1);
            while (passed < std::ssize(below) && below[passed].last < row[i].first)
                ++passed;
            for (int j = passed; j < std::ssize(below) && below[j].first <= row[i].last; ++j)
                join(count, firstBelow + j);
        }
        below = row;
    }
}

std::optional<int> Patches::at(Point pixel)
{
    if (!m_painting.colorAt(pixel))
        return std::nullopt;
    const std::span<const ColorRun> row = m_painting.row(pixel.y);
    const auto run = std::ranges::partition_point(row, [pixel](ColorRun r) { return r.last < pixel.x; });
    return rootOf(m_firstRuns[pixel.y] + static_cast<int>(run - row.begin()));
}

int Patches::rootOf(int run)
{
    while (m_parents[run] != run) {
        m_parents[run] = m_parents[m_parents[run]];
        run = m_parents[run];
    }
    return run;
}

} // namespace fill
