#include "libfill/comparison/difference.h"

#include "libfill/canvas/bit_row.h"
#include "libfill/geometry/place_sweep.h"
#include "libfill/work.h"

namespace fill {

Colors colorsBetween(const Run& a, const Run& b)
{
    return a.kind() == b.kind() ? Colors::Compared : Colors::Ignored;
}

Difference::Difference(const Painting& a, const Painting& b, Colors colors) : m_map(a.size())
{
    for (int y = 0; y < a.size().height(); ++y)
        addRow(y, a.row(y), b.row(y), colors);
}

void Difference::addRow(int y, std::span<const ColorRun> a, std::span<const ColorRun> b, Colors colors)
{
    for (int x = 0; !a.empty() || !b.empty();) {
        const int startA = a.empty() ? INT32_MAX : std::max<int>(a.front().first, x);
        const int startB = b.empty() ? INT32_MAX : std::max<int>(b.front().first, x);

        Overlap overlap = Overlap::Both;
        int last = 0;
        if (startA < startB) {
            overlap = Overlap::OnlyA;
            last = std::min<int>(a.front().last, startB - 1);
        } else if (startB < startA) {
            overlap = Overlap::OnlyB;
            last = std::min<int>(b.front().last, startA - 1);
        } else {
            if (colors == Colors::Compared && a.front().color != b.front().color)
                overlap = Overlap::OtherColor;
            last = std::min(a.front().last, b.front().last);
        }
        const ColorRun run =
            ColorRun::of(std::min(startA, startB), last, {static_cast<std::uint32_t>(overlap)});
        m_map.append(y, run);
        m_counts[run.color.argb] += run.length();

        x = last + 1;
        if (!a.empty() && a.front().last < x)
            a = a.subspan(1);
        if (!b.empty() && b.front().last < x)
            b = b.subspan(1);
    }
}

PlaceCounts countPlaces(const Scene& scene, std::span<const Difference> differences)
{
    PlaceCounts counts;
    const int width = scene.size.width();
    PlaceSweep sweep(scene.polygons, width);
    std::vector<std::uint64_t> differs(CanvasMemory::wordsPerRow(width));
    for (int y = 0; y < scene.size.height(); ++y) {
        std::ranges::fill(differs, 0);
        for (const Difference& difference : differences) {
            for (const ColorRun run : difference.map().row(y)) {
                if (Difference::overlapOf(run.color) != Overlap::Both)
                    bit_row::set(differs.data(), run.first, run.last);
            }
        }
        if (bit_row::find(differs.data(), 0, width, true) == width)
            continue;
        Work::checkpoint();
        const std::vector<Place>& places = sweep.row(y);
        bit_row::forEachRun(differs.data(), width, [&](int first, int last) {
            for (int x = first; x <= last; ++x)
                ++counts[places[x]];
        });
    }
    return counts;
}

} // namespace fill
