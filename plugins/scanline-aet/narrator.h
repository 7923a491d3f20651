#pragma once

#include "edge_table.h"
#include "shared/sweep_narrator.h"

/// All the words of scanline-aet.
class AetNarrator : public SweepNarrator {
    FILL_DECLARE_TR(AetNarrator)

public:
    static fill::Description description();

    AetNarrator(const fill::Job& job, fill::Trace& sweepTrace, const fill::Canvas& canvas, Ends ends,
                Sweep sweep);

    void builtEdgeTable(const fill::Polygon& polygon, const EdgeTable& edgeTable);
    void movedBucket(const EntryList& bucket, const EntryList& active);
    void sorted(const EntryList& active);
    void painted(const Entry& left, const Entry& right, int first, int last);
    void dropping(const EntryList& active);
    void stepped(const EntryList& active);
    void finish(std::int64_t comparisons);

private:
    enum Line { Build = 1, Move, Sort, Paint, Drop, Advance };
    enum class Crossings { Shown, Hidden };

    std::vector<fill::Column> columns(std::vector<fill::Column> leading) const;
    void showActive(const EntryList& active, Crossings crossings = Crossings::Shown);

    Ends m_ends;
    Sweep m_sweep;
    bool m_showsDirection;
    fill::Table m_edgeTable;
    fill::Table m_activeTable;
    /// The AET's order when it was last shown.
    std::vector<fill::Edge> m_shown;
    bool m_bucketArrived = false;
};
