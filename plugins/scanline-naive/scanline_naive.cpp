#include "narrator.h"

using namespace fill;

namespace {

FlatTable buildTable(const Polygon& polygon)
{
    FlatTable table;
    for (const Edge& edge : polygon.edges()) {
        if (edge.isHorizontal())
            continue;
        const Point lower = edge.lower();
        const Point upper = edge.upper();
        const float slope = static_cast<float>(upper.x - lower.x) / static_cast<float>(upper.y - lower.y);
        table.push_back({lower.y, upper.y, static_cast<float>(lower.x), slope, edge});
    }
    return table;
}

SortCost bubbleSort(FlatTable& table)
{
    SortCost cost;
    bool swapped = true;
    for (std::size_t end = table.size(); swapped && end > 1; --end) {
        swapped = false;
        for (std::size_t i = 0; i + 1 < end; ++i) {
            ++cost.comparisons;
            if (table[i].x > table[i + 1].x) {
                std::swap(table[i], table[i + 1]);
                ++cost.swaps;
                swapped = true;
            }
        }
    }
    return cost;
}

/// Sorts every edge on every row, whether or not it crosses that row.
void fillPolygon(const Polygon& polygon, const Job& job, Canvas& canvas, NaiveNarrator& narrator)
{
    FlatTable table = buildTable(polygon);
    narrator.builtTable(polygon, table);
    if (table.empty())
        return;

    const bool paintsTopRow = job.option("top-row") == "on";
    const bool countsMaxVertices = job.option("max-vertices") == "count";
    const int yMin = std::ranges::min(table, {}, &FlatEntry::yMin).yMin;
    const int yMax = std::ranges::max(table, {}, &FlatEntry::yMax).yMax;
    if (!paintsTopRow)
        narrator.skipsTopRow(polygon, yMax);

    std::vector<FlatEntry*> active;
    for (int y = yMin; y < yMax || (y == yMax && paintsTopRow); ++y) {
        narrator.startRow(y);
        narrator.sorted(table, bubbleSort(table));

        active.clear();
        for (FlatEntry& entry : table) {
            const bool countsOnItsEnd = countsMaxVertices || y == yMax;
            if (entry.yMin <= y && (y < entry.yMax || (y == entry.yMax && countsOnItsEnd)))
                active.push_back(&entry);
        }
        narrator.foundActive(table, active);

        for (std::size_t i = 0; i + 1 < active.size(); i += 2) {
            canvas.fillSpan(y, active[i]->pixel(), active[i + 1]->pixel(), polygon.color);
            narrator.painted(*active[i], *active[i + 1]);
        }
        if (active.size() % 2 != 0)
            narrator.leftUnpaired(*active.back());

        for (FlatEntry* entry : active)
            entry->x += entry->slope;
        narrator.stepped(table, active);
    }
}

void drawOutline(const Polygon& polygon, Canvas& canvas, NaiveNarrator& narrator)
{
    for (const Edge& edge : polygon.edges()) {
        for (const Point pixel : linePixels(edge.from, edge.to, canvas.bounds()))
            canvas.setPixel(pixel.x, pixel.y, polygon.color);
        narrator.outlined(edge);
    }
}

} // namespace

class ScanlineNaive : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return NaiveNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        NaiveNarrator narrator(trace, canvas);
        for (const Polygon& polygon : job.polygons) {
            fillPolygon(polygon, job, canvas, narrator);
            if (job.option("outline") == "on")
                drawOutline(polygon, canvas, narrator);
        }
        narrator.finish();
    }
};

#include "scanline_naive.moc"
