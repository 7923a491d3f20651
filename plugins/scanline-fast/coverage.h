#pragma once

#include <fill/geometry.h>

#include <span>

/// Works out which pixels of a box a polygon covers, as one bit each, without sorting anything.
///
/// Each crossing toggles the bit of the first pixel at or right of it. A pixel is then inside when an odd
/// number of bits is set up to and including its own.
class Coverage {
public:
    /// The rows of `box`, in the form that Canvas::fillMask() takes. Valid until the next call.
    std::span<const std::uint64_t> of(const fill::Polygon& polygon, fill::Box box);

private:
    void toggleEvenOdd(const fill::Polygon& polygon);
    void toggleNonZero(const fill::Polygon& polygon);
    void togglesToCoverage();

    fill::Box m_box;
    int m_width = 0;
    std::ptrdiff_t m_stride = 0;
    std::vector<std::uint64_t> m_bits;
    /// For non-zero: how the winding changes at each pixel of a band of rows. All 0 between uses.
    std::vector<int> m_changes;
};
