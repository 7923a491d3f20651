#pragma once

#include "edge_table.h"
#include "shared/sweep_narrator.h"

/// What scanline-aet says while it runs.
class AetNarrator : public SweepNarrator {
    FILL_DECLARE_TR(AetNarrator)

public:
    enum Line { Build = 1, Shorten, Move, Sort, Paint, Drop, Advance };

    AetNarrator(const fill::Job& job, fill::Trace& sweepTrace, const fill::Canvas& canvas,
                fill::Convention convention);

    void builtEdgeTable(const fill::Polygon& polygon, const EdgeTable& edgeTable);
    void movedBucket(const EntryList& bucket, const EntryList& active);
    void sorted(const EntryList& active);
    void painted(const Entry& left, const Entry& right, int first, int last);
    void dropping(const EntryList& active, int paintedRow);
    void stepped(const EntryList& active);
    void finish(std::int64_t comparisons);

private:
    enum class Crossings { Shown, Hidden };

    std::vector<fill::Column> columns(std::vector<fill::Column> leading) const;
    /// The vertices at which the sweep meets an edge and leaves it.
    fill::Point startOf(const fill::Edge& edge) const;
    fill::Point endOf(const fill::Edge& edge) const;
    bool isShortened(const fill::Edge& edge, int firstRow, int lastRow) const;
    /// What the tables show as an entry's ymax, or as its ymin in a descending sweep.
    int shownEnd(const Entry& entry) const;

    void showBucket(int bucketRow, const EntryList& bucket);
    void explainWholePixelsMoved(const Entry& left, const Entry& right, int first, int last);
    void showActive(const EntryList& active, Crossings crossings = Crossings::Shown);

    fill::Convention m_convention;
    bool m_ascends;
    bool m_showsDirection;
    fill::Table m_edgeTable;
    fill::Table m_activeTable;
    /// The AET's order when it was last shown.
    std::vector<fill::Edge> m_shown;
    bool m_bucketArrived = false;
};
