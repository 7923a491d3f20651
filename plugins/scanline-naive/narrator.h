#pragma once

#include "flat_table.h"
#include "shared/sweep_narrator.h"

#include <set>

/// All the words of scanline-naive.
class NaiveNarrator : public SweepNarrator {
    FILL_DECLARE_TR(NaiveNarrator)

public:
    static fill::Description description();

    NaiveNarrator(fill::Trace& sweepTrace, const fill::Canvas& canvas);

    void builtTable(const fill::Polygon& polygon, const FlatTable& table);
    void skipsTopRow(const fill::Polygon& polygon, int yMax);
    void sorted(const FlatTable& table, SortCost cost);
    void foundActive(const FlatTable& table, const std::vector<FlatEntry*>& active);
    void painted(const FlatEntry& left, const FlatEntry& right);
    void leftUnpaired(const FlatEntry& entry);
    void stepped(const FlatTable& table, const std::vector<FlatEntry*>& active);
    void outlined(const fill::Edge& edge);
    void finish();

private:
    enum Line { Build = 1, Sort, Walk, Paint, Advance, Outline };

    /// `highlighted` points into the table, in its order.
    void show(const FlatTable& table, std::span<const FlatEntry* const> highlighted);
    void explainDrift(const FlatEntry& entry);

    fill::Table m_table;
    /// The table's order when it was last shown.
    std::vector<fill::Edge> m_shown;
    /// By their first vertices: the edges at whose upper end the ring keeps rising or falling.
    std::set<int> m_passingEdges;
    SortCost m_cost;
};
