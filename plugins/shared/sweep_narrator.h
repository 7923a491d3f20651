#pragma once

#include <fill/algorithm.h>

#include <optional>

/// The narration that all scanline algorithms share: which row it is, and why a pixel between spans is left
/// out.
class SweepNarrator {
    FILL_DECLARE_TR(SweepNarrator)

public:
    SweepNarrator(fill::Trace& sweepTrace, const fill::Canvas& canvas)
        : trace(sweepTrace), m_canvas(canvas.bounds())
    {}

    void startRow(int y);
    /// Call once, after the last polygon.
    void finish();

protected:
    /// One end of a span.
    struct End {
        fill::Edge edge;
        fill::Value x;
    };

    /// Rows far from the canvas go untold, so that they do not use up the trace.
    bool speaks() const { return trace.isOn() && m_isNearCanvas; }
    int row() const { return m_row; }
    fill::Box wholeRow() const { return fill::Box::ofSpan(m_row, m_canvas.xMin, m_canvas.xMax); }

    /// Marks a span's edges, and explains the pixels before `first` and after `last`.
    void explainAround(const End& left, const End& right, int first, int last);
    /// Lists the horizontal edges in a step, if there are any.
    void explainHorizontalEdges(int line, const std::vector<fill::Edge>& edges);

    fill::Trace& trace;

private:
    fill::Box m_canvas;
    int m_row = 0;
    bool m_isNearCanvas = true;
    std::optional<End> m_previousEnd;
    int m_previousLast = 0;
};
