#pragma once

#include "shared/sweep_narrator.h"
#include "sweep_state.h"

/// All the words of scanline-priority. People count polygons from 1.
class PriorityNarrator : public SweepNarrator {
    FILL_DECLARE_TR(PriorityNarrator)

public:
    static fill::Description description();

    PriorityNarrator(const fill::Job& job, fill::Trace& sweepTrace, const fill::Canvas& canvas);

    void collected(const std::vector<OwnedEdge>& edges);
    void updated(const std::vector<OwnedEdge>& active);
    void passed(const OwnedEdge& edge, const Windings& windings);
    void painted(const OwnedEdge& left, const OwnedEdge& right, const fill::Polygon& top,
                 const Windings& windings);
    void finish();

private:
    enum Line { Collect = 1, Update, Pass, Paint };

    void showPolygons(const Windings& windings, std::optional<int> highlighted);

    const std::vector<fill::Polygon>& m_polygons;
    fill::Table m_activeTable;
    fill::Table m_polygonTable;
    /// The polygons that have an edge on this row, from the top one down.
    std::vector<int> m_present;
    std::int64_t m_crossings = 0;
};
