#include "narrator.h"

using namespace fill;

namespace {

/// The scanline fill with an edge table (ET) and an active edge table (AET).
class Scanline {
public:
    Scanline(const Job& job, Canvas& canvas, Trace& trace)
        : m_ends(job.option("ends") == "closed" ? Ends::Closed : Ends::HalfOpen),
          m_sweep(job.option("sweep") == "descending" ? Sweep::Descending : Sweep::Ascending),
          m_canvas(canvas),
          m_narrator(job, trace, canvas, m_ends, m_sweep)
    {}

    void fillPolygon(const Polygon& polygon)
    {
        EdgeTable edgeTable = buildEdgeTable(polygon);
        m_narrator.builtEdgeTable(polygon, edgeTable);
        if (edgeTable.empty())
            return;

        const bool ascending = m_sweep == Sweep::Ascending;
        int y = ascending ? edgeTable.begin()->first : edgeTable.rbegin()->first;
        EntryList active;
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

            y += ascending ? 1 : -1;
            m_narrator.startRow(y);
            m_narrator.dropping(active);
            std::erase_if(active, [y](const Entry& entry) { return entry.endRow == y; });

            for (Entry& entry : active)
                entry.x += ascending ? entry.inverseSlope : -entry.inverseSlope;
            m_narrator.stepped(active);
        }
    }

    void finish() { m_narrator.finish(m_comparisons); }

private:
    EdgeTable buildEdgeTable(const Polygon& polygon)
    {
        EdgeTable table;
        for (const Edge& edge : polygon.edges()) {
            if (edge.isHorizontal())
                continue;
            const Point start = m_sweep == Sweep::Ascending ? edge.lower() : edge.upper();
            const Point end = m_sweep == Sweep::Ascending ? edge.upper() : edge.lower();
            const Fraction inverseSlope(end.x - start.x, end.y - start.y);
            table[start.y].push_back({end.y, start.x, inverseSlope, edge.rises() ? 1 : -1, edge});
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

            const int first = left->x.ceil();
            const int last = m_ends == Ends::Closed ? entry.x.floor() : entry.x.ceil() - 1;
            m_canvas.fillSpan(y, first, last, polygon.color);
            m_narrator.painted(*left, entry, first, last);
        }
    }

    /// The order of both tables: by x, and then by 1/m.
    struct ByX {
        std::int64_t& comparisons;

        bool operator()(const Entry& a, const Entry& b) const
        {
            ++comparisons;
            const auto order = a.x <=> b.x;
            return std::is_eq(order) ? a.inverseSlope < b.inverseSlope : std::is_lt(order);
        }
    };
    ByX byX() { return {m_comparisons}; }

    Ends m_ends;
    Sweep m_sweep;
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
    Description describe() const override { return AetNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        Scanline scanline(job, canvas, trace);
        for (const Polygon& polygon : job.polygons)
            scanline.fillPolygon(polygon);
        scanline.finish();
    }
};

#include "scanline_aet.moc"
