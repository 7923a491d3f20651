#pragma once

#include "libfill/comparison/seed_path.h"

namespace app {

/// A step that a lecturer would stop at.
struct KeyMoment {
    enum class Kind : std::uint8_t { EdgeLeaves, EdgeEnters, EdgesSwap, Leak, FirstDifference };

    int position = 0;
    Kind kind = Kind::EdgeEnters;
    fill::Sentence sentence;
    /// Where to look.
    std::optional<fill::Point> pixel;
    /// How a leak got through, if it was between two pixels.
    std::optional<fill::Slip> slip;

    /// Whether it is what a comparison is about, and not one of the routine events of a sweep.
    bool isMajor() const { return kind >= Kind::Leak; }
};

/// Finds key moments in traced runs. Each search is bounded, so in a huge trace it finds only the first ones.
struct KeyMoments {
    /// Edges that enter, leave or swap, in a run that says which are active on each row.
    static std::vector<KeyMoment> ofEdges(const fill::Run& run);
    /// The first pixel outside the polygon that holds the seed. With no such polygon, the first that only a
    /// diagonal move could reach. `name` is the run's, where there are several.
    static std::optional<KeyMoment> leakOf(const fill::Run& run, const QString& name);
    /// In the steps of `run`, with `other` following it.
    static std::optional<KeyMoment> firstDifference(const fill::Run& run, const QString& name,
                                                    const fill::Run& other, const QString& otherName);

    FILL_DECLARE_TR(KeyMoments)
};

} // namespace app
