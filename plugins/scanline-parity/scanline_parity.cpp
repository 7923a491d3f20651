#include "narrator.h"

using namespace fill;

namespace {

/// An edge from its first row in the sweep, its top, down to ymin.
struct SweptEdge {
    Edge edge;
    int top = 0;
    Fraction x;
    Fraction inverseSlope;
};

/// Ordered so that the highest edge is last.
std::vector<SweptEdge> prepare(const std::vector<SlantedEdge>& edges, VertexRule rule,
                               ParityNarrator& narrator)
{
    std::vector<SweptEdge> waiting;
    for (const SlantedEdge& slanted : edges) {
        const Edge& edge = slanted.edge;
        const Point size = edge.upper() - edge.lower();
        SweptEdge swept{edge, edge.upper().y, edge.upper().x, Fraction(size.x, size.y)};
        if (!countsOnUpperEnd(slanted, rule)) {
            swept.top -= 1;
            swept.x -= swept.inverseSlope;
            narrator.shortened(edge);
        }
        waiting.push_back(swept);
    }
    std::ranges::stable_sort(waiting, {}, &SweptEdge::top);
    return waiting;
}

void activateEdgesOfRow(int y, std::vector<SweptEdge>& waiting, std::vector<SweptEdge>& active)
{
    while (!waiting.empty() && waiting.back().top == y) {
        active.push_back(waiting.back());
        waiting.pop_back();
    }
}

/// From left to right.
std::vector<Crossing> crossingsOf(const std::vector<SweptEdge>& active)
{
    std::vector<Crossing> crossings;
    crossings.reserve(active.size());
    for (const SweptEdge& swept : active)
        crossings.push_back({swept.edge, swept.x, swept.x.round()});
    std::ranges::stable_sort(crossings, {}, &Crossing::x);
    return crossings;
}

void walkRow(int y, const std::vector<Crossing>& crossings, Color color, Canvas& canvas,
             ParityNarrator& narrator)
{
    if (crossings.empty() || y < 0 || y >= canvas.height())
        return;
    std::size_t passed = 0;
    const int first = std::max(crossings.front().pixel, 0);
    const int last = std::min(crossings.back().pixel, canvas.width() - 1);
    for (int x = first; x <= last; ++x) {
        while (passed < crossings.size() && crossings[passed].pixel <= x)
            ++passed;
        const bool isCrossing = crossings[passed - 1].pixel == x;
        if (isCrossing || passed % 2 != 0)
            canvas.setPixel(x, y, color);
        narrator.walked(x, passed, isCrossing ? &crossings[passed - 1] : nullptr);
    }
}

void fillPolygon(const Polygon& polygon, VertexRule rule, Canvas& canvas, ParityNarrator& narrator)
{
    const std::vector<SlantedEdge> edges = slantedEdges(polygon);
    narrator.startPolygon(polygon, edges, ParityNarrator::Prepare);
    std::vector<SweptEdge> waiting = prepare(edges, rule, narrator);
    if (waiting.empty())
        return;

    int yMin = waiting.back().top;
    for (const SweptEdge& swept : waiting)
        yMin = std::min(yMin, swept.edge.lower().y);
    const int yMax = waiting.back().top;

    std::vector<SweptEdge> active;
    for (int y = yMax; y >= yMin; --y) {
        narrator.startRow(y);
        activateEdgesOfRow(y, waiting, active);
        const std::vector<Crossing> crossings = crossingsOf(active);
        narrator.foundCrossings(crossings);

        walkRow(y, crossings, polygon.color, canvas, narrator);

        std::erase_if(active, [y](const SweptEdge& swept) { return swept.edge.lower().y == y; });
        for (SweptEdge& swept : active)
            swept.x -= swept.inverseSlope;
    }
}

} // namespace

class ScanlineParity : public QObject, public Algorithm {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID FILL_ALGORITHM_IID)
    Q_INTERFACES(fill::Algorithm)

public:
    Description describe() const override { return ParityNarrator::description(); }

    void run(const Job& job, Canvas& canvas, Trace& trace) override
    {
        const VertexRule rule = VertexRuleOption::of(job);
        ParityNarrator narrator(trace, canvas, rule);
        for (const Polygon& polygon : job.polygons)
            fillPolygon(polygon, rule, canvas, narrator);
        narrator.finish();
    }
};

#include "scanline_parity.moc"
