#include "app/grading/diagnosis/simulated_scanline.h"

#include <cmath>

namespace app {

using namespace fill;

namespace {

using Scanline = SimulatedScanline;

/// The lowest and the highest row of an edge. The others are its neighbours, horizontal edges aside.
std::pair<int, int> activeRowsOf(const Edge& edge, const Edge& before, const Edge& after,
                                 BoundaryRule::Rows rows)
{
    using enum BoundaryRule::Rows;
    const bool passesAbove = (edge.rises() ? after : before).rises() == edge.rises();
    const bool passesBelow = (edge.rises() ? before : after).rises() == edge.rises();
    const bool startsLate = rows == High || (rows == ShortenedAbove && passesBelow);
    const bool endsEarly = rows == Low || rows == Centres || (rows == Shortened && passesAbove);
    return {edge.lower().y + startsLate, edge.upper().y - endsEarly};
}

Scanline::Entries correctTable(const Scanline::Sweep& sweep)
{
    Scanline::Entries table;
    int ringNumber = 0;
    for (std::vector<Edge>& ring : sweep.polygon.edgesByRing()) {
        std::erase_if(ring, [](const Edge& edge) { return edge.isHorizontal(); });
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Edge& edge = ring[i];
            const auto [lowest, highest] = activeRowsOf(edge, ring[(i + ring.size() - 1) % ring.size()],
                                                        ring[(i + 1) % ring.size()], sweep.rows);
            const int firstY = sweep.direction > 0 ? lowest : highest;
            const double slope = double(edge.to.x - edge.from.x) / (edge.to.y - edge.from.y);
            const double height = firstY + (sweep.rows == BoundaryRule::Rows::Centres ? 0.5 : 0);
            table.push_back({edge, ringNumber, edge.fromVertex.number, firstY * sweep.direction,
                             firstY * sweep.direction + highest - lowest,
                             edge.from.x + slope * (height - edge.from.y), slope * sweep.direction});
        }
        ++ringNumber;
    }
    return table;
}

Scanline::Spans correctPairs(const Scanline::Entries& active, const Scanline::Sweep& /*sweep*/)
{
    Scanline::Spans spans;
    for (std::size_t i = 0; i + 1 < active.size(); i += 2)
        spans.push_back({active[i].x, active[i + 1].x});
    if (active.size() % 2 != 0)
        spans.push_back({active.back().x, INFINITY, Scanline::Span::Kind::Unpaired});
    return spans;
}

/// The pixels of a row that must be painted, and those that may be.
class RowPrediction {
public:
    RowPrediction(const PolygonEvidence& evidence, const BoundaryRule* rule)
        : m_evidence(evidence), m_rule(rule)
    {}

    void add(const Scanline::Span& span)
    {
        using enum Scanline::Span::Kind;
        if (span.kind == Pixels)
            return add({ceilOf(span.left), ceilOf(span.left)}, {floorOf(span.right), floorOf(span.right)});
        if (span.kind != BetweenCrossings)
            m_may |= m_evidence.between(floorOf(span.left) - 1, ceilOf(span.right) + 1);
        else if (m_rule)
            addByRule(span);
        else
            addRoughly(span);
    }

    void addEdge(const Edge& horizontal)
    {
        const auto [left, right] = std::minmax(horizontal.from.x, horizontal.to.x);
        add({left, left}, {right, right});
    }

    bool fits(int y) const
    {
        const PolygonEvidence::Row wrong =
            (m_must & ~m_evidence.painted[y]) | (m_evidence.painted[y] & ~m_may);
        return (m_rule ? wrong : wrong & ~m_evidence.undecided[y]).none();
    }

private:
    using Range = std::pair<int, int>;

    static int ceilOf(double x) { return EndRule{EndRule::Rounding::Up}.pixelOf(x); }
    static int floorOf(double x) { return EndRule{EndRule::Rounding::Down}.pixelOf(x); }

    void add(Range first, Range last)
    {
        m_must |= m_evidence.between(first.second, last.first);
        m_may |= m_evidence.between(first.first, last.second);
    }

    void addByRule(const Scanline::Span& span)
    {
        const Range first = m_rule->left.pixelsNear(span.left);
        const Range last = m_rule->right.pixelsNear(span.right);
        add(first, last);
        if (m_rule->paintsReversedSpans)
            add(last, first);
    }

    void addRoughly(const Scanline::Span& span)
    {
        constexpr double reach = 1.001;
        add({ceilOf(span.left - reach), floorOf(span.left + reach) + 1},
            {ceilOf(span.right - reach) - 1, floorOf(span.right + reach)});
        for (const double end : {span.left, span.right})
            m_may |= m_evidence.between(ceilOf(end - reach), floorOf(end + reach));
    }

    const PolygonEvidence& m_evidence;
    const BoundaryRule* m_rule;
    PolygonEvidence::Row m_must;
    PolygonEvidence::Row m_may;
};

bool explainsRow(const Scanline::Spans& spans, const Scanline::Sweep& sweep, const PolygonEvidence& evidence,
                 const BoundaryRule* rule)
{
    RowPrediction prediction(evidence, rule);
    for (const Scanline::Span& span : spans)
        prediction.add(span);
    for (const Edge& edge :
         rule && rule->paintsHorizontalEdges ? sweep.polygon.edges() : std::vector<Edge>()) {
        if (edge.isHorizontal() && edge.from.y == sweep.y())
            prediction.addEdge(edge);
    }
    return prediction.fits(sweep.y());
}

bool paintsNothingAfter(const Scanline::Sweep& sweep, const PolygonEvidence& evidence)
{
    for (int y = 0; y < sweep.canvas.height(); ++y) {
        if (y * sweep.direction > sweep.row && evidence.painted[y].any())
            return false;
    }
    return true;
}

} // namespace

SimulatedScanline::SimulatedScanline(BoundaryRule::Rows rowsRule, Convention::Sweep way)
    : buildTable(correctTable),
      activate([](Entries& active, const Entries& arriving, const Sweep&) {
          active.insert(active.end(), arriving.begin(), arriving.end());
          return true;
      }),
      order([](Entries& active, const Sweep&) { std::ranges::stable_sort(active, isLeftOf); }),
      pair(correctPairs),
      paint([](Spans&, const Sweep&) {}),
      step([](Entries& active) {
          for (Entry& entry : active)
              entry.x += entry.step;
      }),
      mayFail([](const Sweep&) { return false; }),
      rows(rowsRule),
      direction(Convention{.sweep = way}.rowStep())
{}

bool SimulatedScanline::isLeftOf(const Entry& a, const Entry& b)
{
    return std::pair(std::round(a.x * 1e6), a.step) < std::pair(std::round(b.x * 1e6), b.step);
}

bool SimulatedScanline::explains(const PolygonEvidence& evidence, const BoundaryRule* rule) const
{
    const Box shape = evidence.polygon().bounds();
    const auto inSweep = [this](int lowest, int highest) {
        return direction > 0 ? std::pair(lowest, highest) : std::pair(-highest, -lowest);
    };
    using enum BoundaryRule::Rows;
    const auto [firstRow, lastRow] =
        inSweep(shape.yMin + (rows == High), shape.yMax - (rows == Low || rows == Centres));
    Sweep sweep{evidence.polygon(), evidence.scene().size, rows, direction, firstRow, lastRow};
    const bool hasFailed = evidence.run->failure.has_value();
    if (hasFailed && mayFail(sweep))
        return true;

    const Entries table = buildTable(sweep);
    const Box all = shape.united(evidence.scene().bounds());
    const auto [start, end] = inSweep(all.yMin, all.yMax);
    Entries active;
    Entries arriving;
    bool goesOn = true;
    for (sweep.row = start; sweep.row <= end; ++sweep.row) {
        std::erase_if(active, [&sweep](const Entry& entry) { return entry.lastRow < sweep.row; });
        arriving.clear();
        std::ranges::copy_if(table, std::back_inserter(arriving), [&sweep](const Entry& entry) {
            return entry.firstRow == sweep.row && entry.lastRow >= sweep.row;
        });
        goesOn = goesOn && activate(active, arriving, sweep);
        order(active, sweep);
        Spans spans = goesOn ? pair(active, sweep) : Spans();
        paint(spans, sweep);
        step(active);

        const bool isOdd = std::ranges::count(spans, Span::Kind::Unpaired, &Span::kind) > 0;
        if (isOdd && hasFailed && paintsNothingAfter(sweep, evidence))
            return true;
        if (!sweep.isOnCanvas(sweep.row)
            || (isOdd && (evidence.painted[sweep.y()] & ~evidence.undecided[sweep.y()]).none()))
            continue;
        if (!explainsRow(spans, sweep, evidence, rule))
            return false;
    }
    return !hasFailed;
}

} // namespace app
