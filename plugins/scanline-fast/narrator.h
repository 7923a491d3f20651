#pragma once

#include "shared/sweep_narrator.h"

/// All the words of scanline-fast. The mask forgets which edge set a bit, so to give reasons the narrator
/// works the crossings out again, the slow way.
class FastNarrator : public SweepNarrator {
    FILL_DECLARE_TR(FastNarrator)

public:
    static fill::Description description();

    using SweepNarrator::SweepNarrator;

    void startPolygon(const fill::Polygon& polygon);
    /// Rows come in ascending order.
    void paintedRow(const fill::Polygon& polygon, int y, int pixels);

private:
    enum Line { Toggle = 1, Paint };

    /// From left to right.
    std::vector<ExactEnd> crossingsOn(int y);

    /// Ordered so that the lowest is last.
    std::vector<fill::Edge> m_waiting;
    std::vector<fill::Edge> m_active;
};
