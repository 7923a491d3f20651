#pragma once

#include <fill/geometry.h>

#include <span>

/// Works out which pixels of a box a polygon covers, as one bit each, without sorting anything.
///
/// Each crossing toggles all the pixels at or right of it, so those that stay set are inside. It toggles them
/// only up to the end of their word, and one pass at the end carries that on to the other words.
class Coverage {
public:
    /// The rows of `box`, in the form that Canvas::fillMask() takes. Valid until the next call.
    std::span<const std::uint64_t> of(const fill::Polygon& polygon, fill::Box box);

private:
    void toggleEvenOdd(const fill::Polygon& polygon);
    void toggleNonZero(const fill::Polygon& polygon);
    void carryAlongRows();

    fill::Box m_box;
    int m_width = 0;
    std::ptrdiff_t m_stride = 0;
    std::vector<std::uint64_t> m_bits;
    /// For non-zero: how the winding changes at each pixel of a band of rows. All 0 between uses.
    std::vector<int> m_changes;
};
