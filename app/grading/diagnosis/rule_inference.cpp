#include "app/grading/diagnosis/rule_inference.h"

#include "app/grading/diagnosis/simulated_scanline.h"

namespace app {

using namespace fill;

namespace {

/// A crossing, and the pixel at which the span ended there.
struct SeenEnd {
    Edge edge;
    double height = 0;
    double x = 0;
    int pixel = 0;
};
using SeenSpan = std::pair<SeenEnd, SeenEnd>;

std::vector<SeenEnd> crossingsAt(const std::vector<Edge>& edges, double height)
{
    std::vector<SeenEnd> crossings;
    for (const Edge& edge : edges) {
        // One division of whole numbers, so that a tie comes out as one.
        const Point low = edge.lower();
        const Point size = edge.upper() - low;
        if (low.y < height && height < low.y + size.y)
            crossings.push_back({edge, height, (low.x * size.y + (height - low.y) * size.x) / size.y});
    }
    std::ranges::sort(crossings, {}, &SeenEnd::x);
    return crossings;
}

/// The spans that are clear of vertices, of the canvas's sides and of each other, and were painted at all.
void collectSpans(const PolygonEvidence& evidence, double rise, std::vector<SeenSpan>& spans)
{
    constexpr int reach = 2;
    const std::vector<Edge> edges = evidence.polygon().edges();
    for (int y = 0; y < evidence.scene().size.height(); ++y) {
        if (std::ranges::any_of(edges, [y](const Edge& edge) { return edge.from.y == y; }))
            continue;
        std::vector<SeenEnd> ends = crossingsAt(edges, y + rise);
        for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
            SeenSpan span{ends[i], ends[i + 1]};
            const double before = i == 0 ? -reach : ends[i - 1].x;
            const double after =
                i + 2 == ends.size() ? evidence.scene().size.width() + reach - 1 : ends[i + 2].x;
            if (std::min(span.first.x - before, after - span.second.x) <= 2 * reach
                || span.second.x - span.first.x < 2 * reach || span.first.x < reach
                || span.second.x >= evidence.scene().size.width() - reach)
                continue;
            int& first = span.first.pixel = static_cast<int>(span.first.x) - reach;
            int& last = span.second.pixel = static_cast<int>(span.second.x) + reach;
            while (first <= last && !evidence.painted[y][first])
                ++first;
            while (first <= last && !evidence.painted[y][last])
                --last;
            if (first <= last && first - span.first.x <= reach && span.second.x - last <= reach + 1)
                spans.push_back(span);
        }
    }
}

struct EndFit {
    EndRule rule;
    int misses = 0;
    /// Where the crossing is on the very line between two pixels, so that drift may take it either way.
    int missedTies = 0;
    int count = 0;

    bool holds() const { return count >= 30 && 40 * misses <= count; }
};

EndFit bestEndRule(const std::vector<SeenEnd>& ends)
{
    std::vector<EndFit> fits;
    for (const EndRule rule : EndRule::all()) {
        EndFit& fit = fits.emplace_back(EndFit{.rule = rule, .count = static_cast<int>(ends.size())});
        for (const SeenEnd& end : ends) {
            const auto [least, most] = rule.pixelsNear(end.x);
            if (end.pixel != rule.pixelOf(end.x))
                ++(end.pixel == least || end.pixel == most ? fit.missedTies : fit.misses);
        }
    }
    return std::ranges::min(fits, {},
                            [](const EndFit& fit) { return std::pair(fit.misses, fit.missedTies); });
}

std::vector<SeenEnd> endsOf(const std::vector<SeenSpan>& spans, SeenEnd SeenSpan::*side)
{
    std::vector<SeenEnd> ends;
    std::ranges::transform(spans, std::back_inserter(ends), side);
    return ends;
}

/// As if each span's width were a crossing, and its length the pixel.
std::vector<SeenEnd> lengthsOf(const std::vector<SeenSpan>& spans)
{
    std::vector<SeenEnd> lengths;
    for (const auto& [left, right] : spans) {
        // Walking from a half, Python's round() goes up and down by turns.
        if (!EndRule{EndRule::Rounding::HalfUp}.isTie(left.x))
            lengths.push_back({.x = right.x - left.x, .pixel = right.pixel - left.pixel});
    }
    return lengths;
}

/// The usual ways to work out a crossing, each from the lower end, the upper end and the edge's own start.
template <typename Real>
std::vector<double> waysToCompute(const SeenEnd& end)
{
    std::vector<double> results;
    for (const Point start : {end.edge.lower(), end.edge.upper(), end.edge.from}) {
        const Point size = (start == end.edge.from ? end.edge.to : end.edge.from) - start;
        const auto [x, dx, dy, rise] =
            std::array{Real(start.x), Real(size.x), Real(size.y), Real(end.height - start.y)};
        const Real ratio = dx == 0 ? 0 : 1 / (dy / dx);
        for (const Real slope : {dx / dy, ratio}) {
            Real stepped = x + slope * (rise - std::trunc(rise));
            for (int row = 0; row < static_cast<int>(std::abs(rise)); ++row)
                stepped += rise > 0 ? slope : -slope;
            results.insert(results.end(), {stepped, x + slope * rise});
        }
        results.insert(results.end(), {x + rise / dy * dx, dx == 0 ? x : x + rise / (dy / dx)});
    }
    return results;
}

template <typename Real>
bool isComputedIn(const std::vector<SeenSpan>& spans, const BoundaryRule& rule)
{
    std::vector<bool> fits;
    for (const auto& [left, right] : spans) {
        for (const auto& [end, rounding] : {std::pair{left, rule.left}, {right, rule.right}}) {
            const std::vector<double> results =
                rounding.isTie(end.x) ? waysToCompute<Real>(end) : std::vector<double>();
            fits.resize(std::max(fits.size(), results.size()), true);
            for (std::size_t way = 0; way < results.size(); ++way)
                fits[way] = fits[way] && rounding.pixelOf(results[way]) == end.pixel;
        }
    }
    return std::ranges::count(fits, true) > 0;
}

BoundaryRule::Arithmetic arithmeticOf(const std::vector<SeenSpan>& spans, const BoundaryRule& rule)
{
    using enum BoundaryRule::Arithmetic;
    const bool isDouble = isComputedIn<double>(spans, rule);
    return isDouble == isComputedIn<float>(spans, rule) ? Floating : (isDouble ? Double : Float);
}

} // namespace

InferredRule InferredRule::of(std::span<const PolygonEvidence> evidence)
{
    for (const double rise : {0.0, 0.5}) {
        std::vector<SeenSpan> spans;
        for (const PolygonEvidence& each : evidence)
            collectSpans(each, rise, spans);
        const EndFit left = bestEndRule(endsOf(spans, &SeenSpan::first));
        const EndFit right = bestEndRule(endsOf(spans, &SeenSpan::second));
        if (!left.holds())
            continue;
        if (!right.holds())
            return {.goesByLength = 12 * right.misses > right.count && bestEndRule(lengthsOf(spans)).holds()};

        BoundaryRule rule{left.rule, right.rule,
                          rise > 0 ? BoundaryRule::Rows::Centres : BoundaryRule::Rows::Low};
        if (left.missedTies + right.missedTies > 0)
            rule.arithmetic = arithmeticOf(spans, rule);
        for (const BoundaryRule& variant : ruleVariantsOf(rule)) {
            const SimulatedScanline fill(*variant.rows, Convention::Sweep::Ascending);
            if (std::ranges::all_of(
                    evidence, [&](const PolygonEvidence& each) { return fill.explains(each, &variant); }))
                return {.rule = variant, .explainsAll = true};
        }
        rule.rows = rise > 0 ? rule.rows : std::nullopt;
        return {rule};
    }
    return {};
}

std::vector<BoundaryRule> ruleVariantsOf(const BoundaryRule& rule)
{
    using enum BoundaryRule::Rows;
    std::vector<BoundaryRule> variants;
    // Bit by bit: int() for ⌊right⌋, the same for ⌊left⌋, reversed spans, and horizontal edges.
    for (int quirks = 0; quirks < 16; ++quirks) {
        BoundaryRule variant = rule;
        for (const auto& [end, bit] : {std::pair{&variant.right, 1}, {&variant.left, 2}}) {
            if ((quirks & bit) != 0 && end->rounding == EndRule::Rounding::Down)
                end->rounding = EndRule::Rounding::TowardZero;
        }
        variant.paintsReversedSpans = (quirks & 4) != 0;
        variant.paintsHorizontalEdges = (quirks & 8) != 0;
        for (const BoundaryRule::Rows rows : rule.rows == Centres
                                                 ? std::vector{Centres}
                                                 : std::vector{Low, High, Shortened, ShortenedAbove}) {
            variant.rows = rows;
            if (std::ranges::none_of(variants,
                                     [&](const BoundaryRule& other) { return other.isSameAs(variant); }))
                variants.push_back(variant);
        }
    }
    return variants;
}

} // namespace app
