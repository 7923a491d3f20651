#pragma once

#include "libfill/canvas/painting.h"
#include "libfill/scene/scene.h"

namespace app {

/// A scanline fill with one fault built in. It predicts what a submission with that fault would paint.
struct FaultyScanline {
    enum class Fault : std::uint8_t {
        ActiveOnBothEnds,
        HorizontalAtFrom,
        HorizontalAtTo,
        /// Such an edge may never be dropped, while its infinite slope takes it off the canvas.
        HorizontalStaysFromFrom,
        HorizontalStaysFromTo,
        SlopeInverted,
        SlopeInvertedAndTruncated,
        SlopeTruncated,
        SlopeFloored,
        SortedOnArrival,
        InsertedInOrder,
        NeverSorted,
        FirstToLast,
        NoClosingEdge,
        OffCanvasDropped,
    };

    Fault fault;
    /// 1 sweeps upwards and -1 downwards.
    int direction = 1;

    /// Whether `painted` is what this fault gives, whatever the boundary convention.
    bool explains(const fill::Scene& scene, const fill::Painting& painted) const;
};

} // namespace app
