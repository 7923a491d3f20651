#pragma once

#include <fill/algorithm.h>

struct RayHit {
    fill::Edge edge;
    fill::Fraction x;
    int direction = 0;
};

/// All the words of point-test.
class PointTestNarrator {
    FILL_DECLARE_TR(PointTestNarrator)

    enum Line { Cast = 1, Paint };

public:
    using Description = fill::Description;
    static Description description()
    {
        return {
            .id = "point-test",
            .name = tr("Point-in-polygon test"),
            .summary = tr("Casts a ray for every pixel of the bounding box. It is simple, exact and slow."),
            .pseudocode = {{0, 0, tr("for each pixel (x, y) of the bounding box")},
                           {Cast, 1, tr("find the edges with ymin ≤ y < ymax")},
                           {Cast, 1, tr("count those that cross the row at or left of x")},
                           {Paint, 1, tr("paint if the fill rule says inside")}},
        };
    }

    explicit PointTestNarrator(fill::Trace& trace)
        : m_trace(trace),
          m_table(trace.table("hits", tr("Edges that the ray meets"),
                              {{"edge", tr("Edge")}, {"x", "x"}, {"direction", tr("Direction")}}))
    {}

    void tested(const fill::Polygon& polygon, fill::Point pixel, const std::vector<RayHit>& hits, int winding,
                std::int64_t edgeCount)
    {
        m_edgeTests += edgeCount;
        if (!m_trace.isOn())
            return;
        m_trace.setRow(pixel.y);
        m_trace.markPixel(pixel);
        m_trace.clearActiveEdges();
        m_table.clear();
        for (const RayHit& hit : hits) {
            m_trace.addActiveEdge(hit.edge, hit.x.toDouble());
            m_table.add(hit.edge, hit.x, hit.direction);
        }

        const bool inside = polygon.isInside(winding);
        const bool evenOdd = polygon.rule == fill::FillRule::EvenOdd;
        fill::Text sentence =
            tr("No edge with ymin ≤ y < ymax crosses the row at or left of %1, so it is not painted.");
        if (!hits.empty() && evenOdd) {
            sentence =
                inside ? tr(
                    "The ray going left from %1 meets %2. That is an odd number of edges, so it is painted.")
                       : tr("The ray going left from %1 meets %2. That is an even number of edges, so it is "
                            "not painted.");
        } else if (!hits.empty()) {
            sentence =
                inside ? tr(
                    "The ray going left from %1 meets %2. The directions add up to %3, so it is painted.")
                       : tr("The ray going left from %1 meets %2. The directions add up to 0, so it is not "
                            "painted.");
        }
        const fill::List edges = listOf(hits, &RayHit::edge);
        if (!inside)
            m_trace.whyNotPainted(fill::Box::ofPixel(pixel), sentence, pixel, edges);
        m_trace.step(inside ? Paint : Cast, sentence, pixel, edges, winding);
    }

    void finish(const fill::Canvas& canvas)
    {
        m_trace.whyNotPainted(canvas.bounds(), tr("%1 is in no polygon's bounding box."), fill::thisPixel);
        m_trace.count("edge-tests", tr("Edge tests"), m_edgeTests);
    }

private:
    fill::Trace& m_trace;
    fill::Table m_table;
    std::int64_t m_edgeTests = 0;
};
