#pragma once

#include "libfill/canvas/painting.h"
#include "libfill/scene/scene.h"

namespace app {

/// A scanline fill with faults built in. It predicts what a submission with those faults would paint.
struct FaultyScanline {
    enum class Fault : std::uint8_t {
        ActiveOnBothEnds,
        HorizontalAtFrom,
        HorizontalAtTo,
        /// Such an edge may never be dropped, while its infinite slope takes it off the canvas.
        HorizontalStaysFromFrom,
        HorizontalStaysFromTo,
        SlopeInverted,
        SlopeTruncated,
        SlopeFloored,
        SortedOnArrival,
        InsertedInOrder,
        NeverSorted,
        FirstToLast,
        NoClosingEdge,
        OffCanvasDropped,
    };

    std::vector<Fault> faults;
    /// Only its sweep matters: the pixels on which conventions differ are not predicted.
    fill::Convention convention;

    bool has(Fault fault) const { return std::ranges::count(faults, fault) > 0; }
    /// Whether `painted` is what these faults give, whatever the boundary convention.
    bool explains(const fill::Scene& scene, const fill::Painting& painted) const;
};

} // namespace app
