#include "tests/plugins/claims/claim.h"

namespace test {

using namespace fill;

namespace {

/// The pixel's row, as the rule has it for the polygons that a claim is about.
class Row {
public:
    explicit Row(const Claim& claim) : m_claim(claim)
    {
        for (const Polygon* polygon : claim.polygons()) {
            for (const RuleModel::Crossing& crossing : claim.witness.model.crossings(*polygon, claim.pixel.y))
                m_crossings.push_back({crossing, polygon});
        }
    }

    bool isEmpty() const { return m_crossings.empty(); }
    int size() const { return static_cast<int>(m_crossings.size()); }
    int countIf(const std::function<bool(Fraction)>& holds) const
    {
        return static_cast<int>(std::ranges::count_if(m_crossings, holds, &Owned::x));
    }
    bool counts(const Edge& edge) const { return std::ranges::count(m_crossings, edge, &Owned::edge) > 0; }

    /// The exact x, if the edge %n counts on this row and is at %(n + 1).
    std::optional<Fraction> crossing(int n) const
    {
        const auto found = std::ranges::find(m_crossings, m_claim.fact<Edge>(n), &Owned::edge);
        if (found == m_crossings.end() || std::abs(found->x.toDouble() - m_claim.number(n + 1)) > 1e-4)
            return std::nullopt;
        return found->x;
    }

    /// The top polygon that is in, after the crossings at x or, with `before`, just before them.
    const Polygon* topIn(Fraction x, bool before = false) const
    {
        const Polygon* top = nullptr;
        for (const Polygon* polygon : m_claim.polygons()) {
            int sum = 0;
            for (const Owned& c : m_crossings) {
                if (c.polygon == polygon && (c.x < x || (c.x == x && !before)))
                    sum += c.edge.rises() ? 1 : -1;
            }
            top = m_claim.witness.model.isIn(*polygon, sum) ? polygon : top;
        }
        return top;
    }

    /// Where edges meet, one span may end and another start.
    bool mayStartAt(Fraction x) const { return sweepsAllAtOnce() || isShared(x) || !topIn(x, true); }
    bool mayEndAt(Fraction x) const
    {
        return isShared(x) || !topIn(x) || (sweepsAllAtOnce() && topIn(x, true));
    }

    /// The ends, if %1 is this row and a span runs from %2 at %3 to %4 at %5.
    std::optional<std::pair<Fraction, Fraction>> span() const
    {
        const std::optional<Fraction> left = crossing(2);
        const std::optional<Fraction> right = crossing(4);
        if (m_claim.integer(1) != m_claim.pixel.y || !left || !right || *left > *right || !mayStartAt(*left)
            || !mayEndAt(*right)
            || countIf([&](Fraction x) { return x >= *left && x < *right && !topIn(x); }) > 0)
            return std::nullopt;
        return std::pair(*left, *right);
    }

private:
    struct Owned : RuleModel::Crossing {
        const Polygon* polygon;
    };

    bool sweepsAllAtOnce() const
    {
        return m_claim.witness.run->setup.description().id == "scanline-priority";
    }
    bool isShared(Fraction at) const
    {
        return countIf([at](Fraction x) { return x == at; }) > 1;
    }

    const Claim& m_claim;
    std::vector<Owned> m_crossings;
};

using SpanCheck = std::function<bool(const Claim&, Fraction left, Fraction right)>;

std::function<bool(const Claim&)> ofSpan(const SpanCheck& check)
{
    return [check](const Claim& c) {
        const auto span = Row(c).span();
        return span && check(c, span->first, span->second);
    };
}

bool includesLeft(const Claim& c)
{
    return c.witness.model.firstPixel(0) == 0;
}

bool includesRight(const Claim& c)
{
    return c.witness.model.lastPixel(0) == 0;
}

bool isFormulaOfItsEnds(const Claim& c, int n)
{
    static const QHash<QString, QByteArray> formulas{{"rounded", "round(left) … round(right)"},
                                                     {"rounded-open", "round(left) … round(right) − 1"},
                                                     {"rounded-even", "even(left) … even(right)"},
                                                     {"rounded-even-open", "even(left) … even(right) − 1"},
                                                     {"truncated", "⌊left⌋ … ⌊right⌋"},
                                                     {"truncated-open", "⌊left⌋ … ⌊right⌋ − 1"},
                                                     {"outward", "⌊left⌋ … ⌈right⌉"},
                                                     {"centres", "⌈left − ½⌉ … ⌈right − ½⌉ − 1"}};
    return c.fact<Text>(n).source == formulas.value(c.witness.model.ends());
}

/// "The rule %7 gives %8 … %9", about the pixel %6.
bool ruleGives(const Claim& c, Fraction left, Fraction right)
{
    return c.isAboutPixel(6) && isFormulaOfItsEnds(c, 7) && c.integer(8) == c.witness.model.firstPixel(left)
           && c.integer(9) == c.witness.model.lastPixel(right);
}

bool isWithin(const Claim& c, int first, int last)
{
    return c.integer(first) <= c.pixel.x && c.pixel.x <= c.integer(last);
}

/// The x that the algorithm has, which for a float may be just short of a half, rounds to %pixel.
bool roundsTo(const Claim& c, int x, int pixel)
{
    return static_cast<int>(std::floor(c.number(x) + 0.5)) == c.integer(pixel);
}

bool paintsRounded(const Claim& c, Fraction /*left*/, Fraction /*right*/)
{
    return roundsTo(c, 3, 6) && roundsTo(c, 5, 7) && isWithin(c, 6, 7) && c.isPainted();
}

bool isEdgeOf(const Polygon* polygon, const Edge& edge)
{
    return polygon && std::ranges::count(polygon->edges(), edge) > 0;
}

/// %1 is an edge of that polygon, with an end on the pixel's row %2, where it does not count.
bool missesItsEnd(const Claim& c, const Polygon* polygon, Point end, int pixel)
{
    const Edge& edge = c.fact<Edge>(1);
    return isEdgeOf(polygon, edge) && end == c.pixel && c.integer(2) == end.y && !Row(c).counts(edge)
           && c.isAboutPixel(pixel) && !c.isPainted();
}

bool descends(const Claim& c)
{
    return c.witness.run->setup.options().value("sweep") == "descending";
}

bool isLeftOutAsHorizontal(const Claim& c, const Polygon* polygon)
{
    const Edge& edge = c.fact<Edge>(1);
    return isEdgeOf(polygon, edge) && edge.from.y == edge.to.y && c.integer(2) == edge.from.y
           && c.isAboutPixel(3) && liesOn(edge, c.pixel) && !c.isPainted();
}

int roundedUpTo(const Claim& c)
{
    return Row(c).countIf([&](Fraction x) { return x.round() <= c.pixel.x; });
}

/// %2 lists the edges at or left of the pixel %1, and how many there are is returned.
std::optional<int> rayMeets(const Claim& c)
{
    if (!c.polygon || !c.isAboutPixel(1))
        return std::nullopt;
    std::vector<Value> met;
    const std::vector<RuleModel::Crossing> crossings = c.witness.model.crossings(*c.polygon, c.pixel.y);
    for (const Edge& edge : c.polygon->edges()) {
        const auto crossing = std::ranges::find(crossings, edge, &RuleModel::Crossing::edge);
        if (crossing != crossings.end() && crossing->x <= c.pixel.x)
            met.emplace_back(edge);
    }
    const int count = static_cast<int>(met.size());
    met.resize(std::min(count, shownListItems + 1));
    return c.fact<List>(2).items == met ? std::optional(count) : std::nullopt;
}

bool paintsJust(const Claim& c, int first, int last)
{
    for (int x = first - 1; x <= last + 1; ++x) {
        if (c.isPainted({x, c.pixel.y}) != (x >= first && x <= last))
            return false;
    }
    return c.pixel.x >= first && c.pixel.x <= last;
}

bool isOnTopThere(const Claim& c, Fraction left, Fraction right)
{
    const Row row(c);
    return row.topIn(left) == &c.numbered(6)
           && row.countIf([&](Fraction x) { return x > left && x < right; }) == 0
           && c.integer(7) == left.ceil() && c.integer(8) == right.ceil() - 1 && isWithin(c, 7, 8)
           && c.witness.run->painting.colorAt(c.pixel) == c.numbered(6).color;
}

/// The steps that paint the pixel, once for each write.
std::vector<int> stepsThatPaint(const Claim& c)
{
    std::vector<int> steps;
    const Recording& recording = c.witness.run->recording;
    for (const Write& write : recording.writes(c.pixel.y, recording.stepCount())) {
        if (write.run.first <= c.pixel.x && c.pixel.x <= write.run.last)
            steps.push_back(write.step);
    }
    return steps;
}

Checks aboutSpans()
{
    const QByteArray runs = "Row %1 runs from %2 at %3 to %4 at %5. ";
    return {
        {runs + "%6 lies in between, so it is painted.", ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return c.isAboutPixel(6) && l < c.pixel.x && c.pixel.x < r && c.isPainted();
         })},
        {runs + "The left end is included, so %6 is painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction) {
             return c.isAboutPixel(6) && l == c.pixel.x && includesLeft(c) && c.isPainted();
         })},
        {runs + "The right end is included, so %6 is painted.",
         ofSpan([](const Claim& c, Fraction, Fraction r) {
             return c.isAboutPixel(6) && r == c.pixel.x && includesRight(c) && c.isPainted();
         })},
        {runs + "Both ends are included, so %6 is painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return c.isAboutPixel(6) && (l == c.pixel.x || r == c.pixel.x) && includesLeft(c)
                    && includesRight(c) && c.isPainted();
         })},
        {runs + "The left end is excluded, so %6 is not painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction) {
             return c.isAboutPixel(6) && l == c.pixel.x && !includesLeft(c) && !c.isPainted();
         })},
        {runs + "The right end is excluded, so %6 is not painted.",
         ofSpan([](const Claim& c, Fraction, Fraction r) {
             return c.isAboutPixel(6) && r == c.pixel.x && !includesRight(c) && !c.isPainted();
         })},
        {runs + "The rule %7 gives %8 … %9, so %6 is painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return ruleGives(c, l, r) && isWithin(c, 8, 9) && c.isPainted();
         })},
        {runs + "The rule %7 gives %8 … %9, so %6 is not painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return ruleGives(c, l, r) && c.integer(8) <= c.integer(9) && !isWithin(c, 8, 9)
                    && !c.isPainted();
         })},
        {runs + "The rule %7 gives %8 … %9, which is empty, so %6 is not painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return ruleGives(c, l, r) && c.integer(8) > c.integer(9) && !c.isPainted();
         })},
        {runs + "These round to %6 and %7, and both ends are included, so %8 is painted.",
         ofSpan(paintsRounded)},
        {runs + "Rounded, that paints pixels %6 to %7.", ofSpan(paintsRounded)},
        {runs + "Both round to %6, so that pixel is painted.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return paintsRounded(c, l, r) && c.integer(6) == c.integer(7);
         })},
        {"From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixels %7 to %8.",
         ofSpan(isOnTopThere)},
        {"From %2 at %3 to %4 at %5 on row %1, the top polygon that is in is %6. It paints pixel %7.",
         ofSpan([](const Claim& c, Fraction l, Fraction r) {
             return isOnTopThere(c, l, r) && c.integer(7) == c.integer(8);
         })},
    };
}

Checks aboutGaps()
{
    const auto isUnpaired = [](const Claim& c) {
        const Row row(c);
        const std::optional<Fraction> last = row.crossing(2);
        return c.integer(1) == c.pixel.y && last && row.size() % 2 != 0
               && row.countIf([&](Fraction x) { return x > *last; }) == 0;
    };
    return {
        {"On row %1 the first span starts with %2 at %3, and %4 lies before it.",
         [](const Claim& c) {
             const Row row(c);
             const std::optional<Fraction> first = row.crossing(2);
             return c.integer(1) == c.pixel.y && c.isAboutPixel(4) && first && c.pixel.x < *first
                    && row.countIf([&](Fraction x) { return x < *first; }) == 0 && !c.isPainted();
         }},
        {"On row %1 one span ends with %2 at %3, and the next starts with %4 at %5. %6 lies between them.",
         [](const Claim& c) {
             const Row row(c);
             const std::optional<Fraction> end = row.crossing(2);
             const std::optional<Fraction> start = row.crossing(4);
             return c.integer(1) == c.pixel.y && c.isAboutPixel(6) && end && start && *end < c.pixel.x
                    && c.pixel.x < *start && !row.topIn(*end)
                    && row.countIf([&](Fraction x) { return x > *end && x < *start; }) == 0 && !c.isPainted();
         }},
        {"On row %1 a span ends with %2 at %3. %4 lies beyond it, and no other span covers it.",
         [](const Claim& c) {
             const Row row(c);
             const std::optional<Fraction> end = row.crossing(2);
             return c.integer(1) == c.pixel.y && c.isAboutPixel(4) && end && row.mayEndAt(*end)
                    && c.pixel.x > *end && !c.isPainted();
         }},
        {"On row %1, %2 at %3 is left without a partner, so it paints nothing.",
         [=](const Claim& c) { return isUnpaired(c) && !c.isPainted(); }},
        {"On row %1, %2 at %3 is left without a partner, so it paints only its own pixel, %6.",
         [=](const Claim& c) {
             return isUnpaired(c) && roundsTo(c, 3, 6) && c.integer(6) <= c.pixel.x
                    && c.isPainted() == (c.integer(6) == c.pixel.x);
         }},
        {"No edge counts on the row of %1, so that row has no span.",
         [](const Claim& c) { return c.isAboutPixel(1) && Row(c).isEmpty(); }},
        {"No edge counts on the row of %1, so nothing is painted there.",
         [](const Claim& c) {
             return c.isAboutPixel(1) && Row(c).isEmpty() && c.witness.run->painting.row(c.pixel.y).empty();
         }},
    };
}

Checks aboutEdges()
{
    return {
        {"%1 is horizontal, so it is left out, and no span of row %2 covers %3.",
         [](const Claim& c) { return isLeftOutAsHorizontal(c, c.polygon); }},
        {"%1, of polygon %4, is horizontal, so it is left out, and no span of row %2 covers %3.",
         [](const Claim& c) { return isLeftOutAsHorizontal(c, &c.numbered(4)); }},
        {"%1 ends on row %2, so it is dropped before that row is painted, and no span covers %3.",
         [](const Claim& c) {
             return missesItsEnd(c, c.polygon,
                                 descends(c) ? c.fact<Edge>(1).lower() : c.fact<Edge>(1).upper(), 3);
         }},
        {"%1, of polygon %4, ends on row %2, so it is dropped before that row is painted, and no span covers "
         "%3.",
         [](const Claim& c) { return missesItsEnd(c, &c.numbered(4), c.fact<Edge>(1).upper(), 3); }},
        {"%1 starts on row %2, but is first active on row %3, and no span covers %4.",
         [](const Claim& c) {
             return missesItsEnd(c, c.polygon,
                                 descends(c) ? c.fact<Edge>(1).upper() : c.fact<Edge>(1).lower(), 4)
                    && c.integer(3) == c.pixel.y + (descends(c) ? -1 : 1);
         }},
        {"%1 toggles no bit on its ymax, row %2, and no span covers %3.",
         [](const Claim& c) { return missesItsEnd(c, c.polygon, c.fact<Edge>(1).upper(), 3); }},
        {"%1 ends on row %2, and no span of that row covers %3.",
         [](const Claim& c) {
             return isEdgeOf(c.polygon, c.fact<Edge>(1)) && c.fact<Edge>(1).upper() == c.pixel
                    && c.integer(2) == c.pixel.y && !c.isPainted();
         }},
        {"Row %1 is YMAX, and the loop stops before it, so %2 is not painted.",
         [](const Claim& c) {
             int yMax = INT32_MIN;
             for (const Polygon* polygon : c.polygons()) {
                 for (const Edge& edge : polygon->edges())
                     yMax = edge.isHorizontal() ? yMax : std::max(yMax, edge.upper().y);
             }
             return c.polygon && c.integer(1) == yMax && yMax == c.pixel.y && Row(c).isEmpty()
                    && !c.isPainted();
         }},
        {"The outline of %1 is drawn from %2 to %3.",
         [](const Claim& c) {
             const Edge& edge = c.fact<Edge>(1);
             return isEdgeOf(c.polygon, edge) && c.fact<Point>(2) == edge.from && c.fact<Point>(3) == edge.to
                    && meetsSquare(edge, c.pixel) && c.isPainted();
         }},
    };
}

Checks aboutCounting()
{
    const QByteArray ray = "The ray going left from %1 meets %2. ";
    return {
        {"The walk along row %1 goes from the first crossing, %2, to the last, %3. It never reaches %4.",
         [](const Claim& c) {
             const Row row(c);
             const auto countAt = [&](int n) {
                 return row.countIf([&](Fraction x) { return x.round() == c.integer(n); });
             };
             const int within = row.countIf(
                 [&](Fraction x) { return x.round() >= c.integer(2) && x.round() <= c.integer(3); });
             return c.integer(1) == c.pixel.y && countAt(2) > 0 && countAt(3) > 0 && within == row.size()
                    && !isWithin(c, 2, 3) && !c.isPainted();
         }},
        {"%1 is itself a crossing, rounded from %2 at %3, so it is painted.",
         [](const Claim& c) {
             const std::optional<Fraction> x = Row(c).crossing(2);
             return c.isAboutPixel(1) && x && x->round() == c.pixel.x && c.isPainted();
         }},
        {"At %1 the count of crossings passed is %2. That is odd, so it is painted.",
         [](const Claim& c) {
             return c.isAboutPixel(1) && c.integer(2) == roundedUpTo(c) && c.integer(2) % 2 == 1
                    && c.isPainted();
         }},
        {"At %1 the count of crossings passed is %2. That is even, so it is not painted.",
         [](const Claim& c) {
             return c.isAboutPixel(1) && c.integer(2) == roundedUpTo(c) && c.integer(2) % 2 == 0
                    && !c.isPainted();
         }},
        {"No edge with ymin ≤ y < ymax crosses the row at or left of %1, so it is not painted.",
         [](const Claim& c) { return rayMeets(c) == 0 && !c.isPainted(); }},
        {ray + "That is an odd number of edges, so it is painted.",
         [](const Claim& c) { return rayMeets(c).value_or(0) % 2 == 1 && c.isPainted(); }},
        {ray + "That is an even number of edges, so it is not painted.",
         [](const Claim& c) { return rayMeets(c).value_or(1) % 2 == 0 && !c.isPainted(); }},
        {ray + "The directions add up to %3, so it is painted.",
         [](const Claim& c) {
             return rayMeets(c) && c.integer(3) == winding(*c.polygon, c.pixel) && c.isPainted();
         }},
        {ray + "The directions add up to 0, so it is not painted.",
         [](const Claim& c) { return rayMeets(c) && winding(*c.polygon, c.pixel) == 0 && !c.isPainted(); }},
    };
}

Checks aboutTheRest()
{
    const auto isRowOfBox = [](const Claim& c) {
        return c.polygon && c.integer(1) == c.pixel.y && paintsJust(c, c.integer(2), c.integer(3));
    };
    const auto hasBothEnds = [](const Claim& c) {
        return c.integer(2) == c.polygon->bounds().xMin && c.integer(3) == c.polygon->bounds().xMax;
    };
    const auto nonePaints = [](const Claim& c, int fromIndex) {
        return std::ranges::none_of(
            std::span(c.witness.scene.polygons).subspan(fromIndex),
            [&](const Polygon& polygon) { return c.witness.paintsAlone(polygon, c.pixel); });
    };
    return {
        {"%1 is in no polygon's bounding box.",
         [](const Claim& c) {
             return c.isAboutPixel(1)
                    && std::ranges::none_of(c.witness.scene.polygons,
                                            [&](const Polygon& p) { return p.bounds().contains(c.pixel); });
         }},
        {"Row %1 of the bounding box is painted from %2 to %3, with both ends.",
         [=](const Claim& c) { return isRowOfBox(c) && hasBothEnds(c); }},
        {"Row %1 of the bounding box is painted as far as the canvas reaches, from %2 to %3.",
         [=](const Claim& c) { return isRowOfBox(c) && !hasBothEnds(c); }},
        {"QPainter painted row %1 from %2 to %3.", isRowOfBox},
        {"QPainter did not paint %1, and gives no reason.",
         [](const Claim& c) { return c.isAboutPixel(1) && !c.isPainted(); }},
        {"No other polygon paints it either.", [=](const Claim& c) { return nonePaints(c, 0); }},
        {"It has the colour of polygon %1, %2.",
         [=](const Claim& c) {
             return c.witness.run->painting.colorAt(c.pixel) == c.fact<Color>(2)
                    && c.numbered(1).color == c.fact<Color>(2)
                    && c.witness.paintsAlone(c.numbered(1), c.pixel) && nonePaints(c, c.integer(1));
         }},
        {"Polygon %1 is on top, but leaves the pixel out. For that polygon alone:",
         [=](const Claim& c) {
             const auto touches = [&](const Polygon& p) {
                 return whereabouts(p, c.pixel) != Whereabouts::Outside;
             };
             return touches(c.numbered(1))
                    && std::ranges::none_of(std::span(c.witness.scene.polygons).subspan(c.integer(1)),
                                            touches)
                    && nonePaints(c, c.integer(1) - 1);
         }},
        {"It was written once, in step %1.",
         [](const Claim& c) { return stepsThatPaint(c) == std::vector{c.integer(1)}; }},
        {"It was written %1 times, first in step %2 and last in step %3.",
         [](const Claim& c) {
             const std::vector<int> steps = stepsThatPaint(c);
             return std::ssize(steps) == c.integer(1) && steps.front() == c.integer(2)
                    && steps.back() == c.integer(3);
         }},
    };
}

/// Each fault is also switched off, to see that the result then differs where the shape says it should.
Checks aboutDeviations()
{
    const auto mattersUnlessOnBoundary = [](const Claim& c, const char* withoutFault) {
        return whereabouts(*c.polygon, c.pixel) <= Whereabouts::NearEdge
               || c.witness.paintsAlone(*c.polygon, c.pixel, withoutFault) != c.isPainted()
               || (c.polygon->rule == FillRule::NonZero);
    };
    const auto countsOnPassingEnd = [](const Claim& c, const Edge& edge) {
        return isEdgeOf(c.polygon, edge) && edge.upper().y == c.pixel.y && edge.upper().x <= c.pixel.x
               && !endsAtPeak(*c.polygon, edge) && Row(c).counts(edge);
    };
    const auto isMovedAway = [](const Claim& c) {
        const std::optional<Fraction> x = Row(c).crossing(2);
        return c.integer(1) == c.pixel.y && x && isFormulaOfItsEnds(c, 4) && c.isAboutPixel(5)
               && !meetsSquare(c.fact<Edge>(2), c.pixel);
    };
    return {
        {"It paints the whole bounding box, whatever the shape.",
         [](const Claim& c) { return c.polygon && c.polygon->bounds().contains(c.pixel) && c.isPainted(); }},
        {"The ring passes through row %3 from %1 to %2. With the vertex rule off both count, which breaks "
         "the row's parity.",
         [=](const Claim& c) {
             const Edge& in = c.fact<Edge>(1);
             const Edge& out = c.fact<Edge>(2);
             return c.integer(3) == c.pixel.y && countsOnPassingEnd(c, in.rises() ? in : out)
                    && Row(c).counts(in) && Row(c).counts(out)
                    && mattersUnlessOnBoundary(c, "vertex-rule=on");
         }},
        {"%2 still counts on its ymax, row %1, where the ring goes on. That is one crossing too many, which "
         "breaks the row's parity.",
         [=](const Claim& c) {
             return c.integer(1) == c.pixel.y && countsOnPassingEnd(c, c.fact<Edge>(2))
                    && mattersUnlessOnBoundary(c, "max-vertices=skip");
         }},
        {"Each float addition is rounded, and along %1 that adds up: on row %2 its x is %3 instead of %4.",
         [](const Claim& c) {
             const Edge& edge = c.fact<Edge>(1);
             const Point size = edge.upper() - edge.lower();
             auto x = static_cast<float>(edge.lower().x);
             for (int y = edge.lower().y; y < c.pixel.y; ++y)
                 x += static_cast<float>(size.x) / static_cast<float>(size.y);
             return isEdgeOf(c.polygon, edge) && c.integer(2) == c.pixel.y && c.fact<float>(3) == x
                    && c.number(3) != c.number(4)
                    && c.fact<Fraction>(4)
                           == edge.lower().x + Fraction(size.x * (c.pixel.y - edge.lower().y), size.y);
         }},
        {"On row %1, %2 is at %3. The rule %4 takes in %5, whose square that edge does not meet.",
         [=](const Claim& c) {
             const Fraction x = c.fact<Fraction>(3);
             const RuleModel& model = c.witness.model;
             return isMovedAway(c) && (model.firstPixel(x) == c.pixel.x || model.lastPixel(x) == c.pixel.x)
                    && c.isPainted();
         }},
        {"On row %1, %2 is at %3. The rule %4 stops before %5, whose square that edge does not meet.",
         [=](const Claim& c) {
             return isMovedAway(c) && c.witness.model.lastPixel(c.fact<Fraction>(3)) + 1 == c.pixel.x;
         }},
    };
}

} // namespace

Checks polygonFillChecks()
{
    Checks all;
    for (const Checks& group :
         {aboutSpans(), aboutGaps(), aboutEdges(), aboutCounting(), aboutTheRest(), aboutDeviations()})
        all.insert(group);
    return all;
}

} // namespace test
