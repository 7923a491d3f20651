#pragma once

#include "libfill/geometry/place.h"
#include "libfill/run/run.h"

namespace fill {

/// What two results make of a pixel that at least one of them paints.
enum class Overlap : std::uint8_t { OnlyA, OnlyB, OtherColor, Both };

inline constexpr std::array allOverlaps{Overlap::OnlyA, Overlap::OnlyB, Overlap::OtherColor, Overlap::Both};

/// Colours count only between algorithms of one kind: the two kinds take theirs from different settings.
enum class Colors : std::uint8_t { Compared, Ignored };

Colors colorsBetween(const Run& a, const Run& b);

class PlaceCounts {
public:
    std::int64_t& operator[](Place place) { return m_counts[static_cast<std::size_t>(place)]; }
    std::int64_t operator[](Place place) const { return m_counts[static_cast<std::size_t>(place)]; }
    std::int64_t total() const { return std::reduce(m_counts.begin(), m_counts.end()); }

private:
    std::array<std::int64_t, allPlaces.size()> m_counts{};
};

/// Two paintings laid over each other.
class Difference {
public:
    Difference() = default;
    Difference(const Painting& a, const Painting& b, Colors colors);
    Difference(const Run& a, const Run& b) : Difference(a.painting, b.painting, colorsBetween(a, b)) {}

    /// Runs whose "colours" are overlaps: read them with overlapOf().
    const Painting& map() const { return m_map; }
    static Overlap overlapOf(Color color) { return static_cast<Overlap>(color.argb); }

    std::int64_t count(Overlap overlap) const { return m_counts[static_cast<std::size_t>(overlap)]; }
    std::int64_t differing() const { return m_map.pixelCount() - count(Overlap::Both); }

private:
    void addRow(int y, std::span<const ColorRun> a, std::span<const ColorRun> b, Colors colors);

    Painting m_map;
    std::array<std::int64_t, allOverlaps.size()> m_counts{};
};

/// The places of the pixels that differ in any of the differences, each pixel counted once.
PlaceCounts countPlaces(const Scene& scene, std::span<const Difference> differences);

} // namespace fill
