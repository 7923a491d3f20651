#include "description.h"
#include "narrator.h"
#include "shared/vertex_rule.h"

#include <tuple>

using namespace fill;

namespace {

/// The scanline fill with an edge table (ET) and an active edge table (AET).
///
/// Courses differ on the rows of an edge and the ends of a span. The Convention answers both questions, so
/// the loop is the same for all of them.
class Scanline {
public:
    Scanline(const Job& job, Canvas& canvas, Trace& trace)
        : m_convention(Convention::of(job.options)),
          m_canvas(canvas),
          m_narrator(job, trace, canvas, m_convention)
    {}

    void fillPolygon(const Polygon& polygon)
    {
        EdgeTable edgeTable = buildEdgeTable(polygon);
        m_narrator.builtEdgeTable(polygon, edgeTable);
        if (edgeTable.empty())
            return;

        EntryList active;
        int y = edgeTable.begin()->first;
        m_narrator.startRow(y);
        while (!edgeTable.empty() || !active.empty()) {
            const std::ptrdiff_t oldCount = std::ssize(active);
            if (const auto bucket = edgeTable.extract(y)) {
                active.insert(active.end(), bucket.mapped().begin(), bucket.mapped().end());
                m_narrator.movedBucket(bucket.mapped(), active);
            }
            sortByX(active, oldCount);
            m_narrator.sorted(active);

            paintRow(polygon, y, active);

            const int paintedRow = y;
            y += m_convention.rowStep();
            m_narrator.startRow(y);
            m_narrator.dropping(active, paintedRow);
            std::erase_if(active, [paintedRow](const Entry& entry) { return entry.lastRow == paintedRow; });

            for (Entry& entry : active)
                entry.x += entry.xStep;
            m_narrator.stepped(active);
        }
    }

    void finish() { m_narrator.finish(m_comparisons); }

private:
    /// Each edge goes in the bucket of the first row on which it is active. Horizontal edges stay out.
    EdgeTable buildEdgeTable(const Polygon& polygon)
    {
        const SweepOrder comesFirst{m_convention.rowStep()};
        EdgeTable table(comesFirst);
        for (const auto& [edge, next, upperEnd] : slantedEdges(polygon)) {
            const Convention::RowRange rows = m_convention.activeRows(edge, upperEnd);
            const auto [firstRow, lastRow] = std::minmax(rows.lowest, rows.highest, comesFirst);
            const Point size = edge.upper() - edge.lower();
            table[firstRow].push_back({.lastRow = lastRow,
                                       .x = m_convention.crossing(edge, firstRow),
                                       .inverseSlope = {size.x, size.y},
                                       .xStep = {size.x * m_convention.rowStep(), size.y},
                                       .direction = edge.rises() ? 1 : -1,
                                       .edge = edge});
        }
        for (auto& [row, bucket] : table)
            std::stable_sort(bucket.begin(), bucket.end(), byX());
        return table;
    }

    /// The old entries are nearly in order, which suits an insertion sort. The bucket behind them is in
    /// order.
    void sortByX(EntryList& active, std::ptrdiff_t oldCount)
    {
        const auto isBefore = byX();
        for (std::ptrdiff_t i = 1; i < oldCount; ++i) {
            for (std::ptrdiff_t j = i; j > 0 && isBefore(active[j], active[j - 1]); --j)
                std::swap(active[j], active[j - 1]);
        }
        std::inplace_merge(active.begin(), active.begin() + oldCount, active.end(), isBefore);
    }

    /// A span runs from the entry that leads into the polygon to the one that leads out.
    void paintRow(const Polygon& polygon, int y, const EntryList& active)
    {
        int winding = 0;
        const Entry* left = nullptr;
        for (const Entry& entry : active) {
            if (!polygon.isInside(winding))
                left = &entry;
            winding += entry.direction;
            if (polygon.isInside(winding))
                continue;

            const int first = m_convention.firstPixel(left->x);
            const int last = m_convention.lastPixel(entry.x);
            m_canvas.fillSpan(y, first, last, polygon.color);
            m_narrator.painted(*left, entry, first, last);
        }
    }

    /// The order of both tables: by x, and then by 1/m. Edges that lie on each other keep the ring's order.
    struct ByX {
        std::int64_t& comparisons;

        bool operator()(const Entry& a, const Entry& b) const
        {
            ++comparisons;
            return std::tie(a.x, a.inverseSlope, a.edge.fromVertex.number)
                   < std::tie(b.x, b.inverseSlope, b.edge.fromVertex.number);
        }
    };
    ByX byX() { return {m_comparisons}; }

    Convention m_convention;
    Canvas& m_canvas;
    AetNarrator m_narrator;
    std::int64_t m_comparisons = 0;
};

} // namespace

class ScanlineAet : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return AetDescription::get(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        Scanline scanline(job, canvas, trace);
        for (const Polygon& polygon : job.polygons)
            scanline.fillPolygon(polygon);
        scanline.finish();
    }
};

#include "scanline_aet.moc"
