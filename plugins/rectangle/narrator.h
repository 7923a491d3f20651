#pragma once

#include <fill/algorithm.h>

/// All the words of rectangle.
class RectangleNarrator {
    FILL_DECLARE_TR(RectangleNarrator)

    enum Line { Measure = 1, Paint };

public:
    using Description = fill::Description;
    static Description description()
    {
        return {
            .id = "rectangle",
            .name = tr("Rectangle fill"),
            .summary = tr("Paints each polygon's whole bounding box in a double loop."),
            .pseudocode = {{Measure, 0, tr("find the bounding box")},
                           {0, 0, tr("for y from ymin to ymax")},
                           {Paint, 1, tr("for x from xmin to xmax")},
                           {Paint, 2, tr("paint (x, y)")}},
        };
    }

    explicit RectangleNarrator(fill::Trace& trace) : m_trace(trace) {}

    void measured(const fill::Polygon& polygon)
    {
        if (!m_trace.isOn())
            return;
        m_trace.setPolygon(polygon);
        m_bounds = polygon.bounds();
        if (m_bounds.isEmpty())
            return;
        if (!isItsOwnBox(polygon))
            m_trace.whyDeviates(m_bounds, tr("It paints the whole bounding box, whatever the shape."));
        m_trace.step(Measure, tr("The bounding box runs from %1 to %2."),
                     fill::Point{m_bounds.xMin, m_bounds.yMin}, fill::Point{m_bounds.xMax, m_bounds.yMax});
    }

    void paintedRow(int y, int first, int last)
    {
        if (!m_trace.isOn() || first > last)
            return;
        m_trace.setRow(y);
        m_trace.step(
            Paint,
            first == m_bounds.xMin && last == m_bounds.xMax
                ? tr("Row %1 of the bounding box is painted from %2 to %3, with both ends.")
                : tr("Row %1 of the bounding box is painted as far as the canvas reaches, from %2 to %3."),
            y, first, last);
    }

    void finish(const fill::Canvas& canvas)
    {
        m_trace.whyNotPainted(canvas.bounds(), tr("%1 is in no polygon's bounding box."), fill::thisPixel);
    }

private:
    static bool isItsOwnBox(const fill::Polygon& polygon)
    {
        const std::vector<fill::Edge> edges = polygon.edges();
        const auto isUpright = [](const fill::Edge& edge) {
            return edge.isHorizontal() != (edge.from.x == edge.to.x);
        };
        return polygon.rings.size() == 1 && edges.size() == 4 && std::ranges::all_of(edges, isUpright)
               && edges[0].isHorizontal() != edges[1].isHorizontal()
               && edges[1].isHorizontal() != edges[2].isHorizontal();
    }

    fill::Trace& m_trace;
    fill::Box m_bounds;
};
