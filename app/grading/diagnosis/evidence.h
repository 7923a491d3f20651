#pragma once

#include "libfill/run/run.h"

#include <bitset>

namespace app {

/// One run on one small polygon, laid out for comparing with many simulations.
struct PolygonEvidence {
    static constexpr int widest = 256;
    using Row = std::bitset<widest>;

    fill::RunPtr run;
    /// In any colour.
    std::vector<Row> painted;
    /// Where a textbook's rule may do either.
    std::vector<Row> undecided;

    /// Nothing for a scene that cannot be simulated, as a teacher's may be.
    static std::optional<PolygonEvidence> of(const fill::RunPtr& run);
    /// The pixels from `first` to `last` that are on the canvas.
    Row between(int first, int last) const;

    const fill::Scene& scene() const { return *run->scene; }
    const fill::Polygon& polygon() const { return scene().polygons.front(); }
};

} // namespace app
