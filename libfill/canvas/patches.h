#pragma once

#include "libfill/canvas/painting.h"

namespace fill {

/// Parts a painting into patches: the sets of pixels that are connected along rows and columns.
class Patches {
public:
    /// The painting must outlive this.
    explicit Patches(const Painting& painting);

    /// The same number for pixels of one patch. Nothing if the pixel is not painted.
    std::optional<int> at(Point pixel);

private:
    int rootOf(int run);

    const Painting& m_painting;
    /// The number of the first run of each row, counting through the whole painting.
    std::vector<int> m_firstRuns;
    /// A union-find forest over the runs.
    std::vector<int> m_parents;
};

} // namespace fill
