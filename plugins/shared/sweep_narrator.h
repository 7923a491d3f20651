#pragma once

#include <fill/algorithm.h>
#include <fill/convention.h>

#include <optional>

/// The narration that all scanline algorithms share: which polygon and row it is, and why a pixel beside a
/// span is left out.
class SweepNarrator {
    FILL_DECLARE_TR(SweepNarrator)

public:
    SweepNarrator(fill::Trace& sweepTrace, const fill::Canvas& canvas);

    void startRow(int y);
    /// Call once, after the last polygon.
    void finish();

protected:
    /// One end of a span, as the algorithm has it.
    struct End {
        fill::Edge edge;
        fill::Value x;
    };
    struct ExactEnd {
        fill::Edge edge;
        fill::Fraction x;
    };

    /// Rows far from the canvas go untold, so that they do not use up the trace.
    bool speaks() const { return trace.isOn() && m_isNearCanvas; }
    int row() const { return m_row; }
    /// From x to the canvas's right side.
    fill::Box restOfRow(int x) const { return fill::Box::ofSpan(m_row, x, m_canvas.xMax); }
    fill::Box wholeRow() const { return restOfRow(m_canvas.xMin); }

    /// For algorithms that fill one polygon at a time. It also ends the polygon before.
    void beginPolygon(const fill::Polygon& polygon);
    /// Says that every pixel of this row will get a reason. The rows left over are explained together.
    void rowHasEdges();
    /// Marks a span's edges, and explains the pixels before `first` and after `last`.
    void explainAround(const End& left, const End& right, int first, int last);
    /// The same for exact crossings, and also why a pixel at either end is left out.
    void explainLeftOut(fill::Convention convention, const ExactEnd& left, const ExactEnd& right);
    /// Why the pixels of a span are painted.
    void explainPainted(fill::Convention convention, const ExactEnd& left, const ExactEnd& right);
    /// A step that says why the edge does not count on its ymax.
    void explainShortened(int line, const fill::Edge& edge);
    /// Lists the horizontal edges in a step, if there are any.
    void explainHorizontalEdges(int line, const std::vector<fill::Edge>& edges);
    static std::vector<fill::Edge> horizontalAmong(std::vector<fill::Edge> edges);

    fill::Trace& trace;

private:
    void endPolygon();
    /// Gives the sentence for each row from `first` to `last` that is not in `explained`.
    void explainOtherRows(int first, int last, const std::vector<bool>& explained,
                          const fill::Text& sentence);

    fill::Box m_canvas;
    int m_row = 0;
    bool m_isNearCanvas = true;
    std::optional<End> m_previousEnd;
    int m_previousLast = 0;
    /// The rows of the canvas that the current polygon reaches.
    fill::Box m_polygonRows;
    std::vector<bool> m_explainedInPolygon;
    std::vector<bool> m_explainedInScene;
};
