#include "app/grading/diagnosis/boundary_rule.h"

#include <cmath>

namespace app {

using namespace fill;

namespace {

const QMap<BoundaryRule::Rows, Convention::Rows> namedRows{
    {BoundaryRule::Rows::Low, Convention::Rows::BySweep},
    {BoundaryRule::Rows::High, Convention::Rows::High},
    {BoundaryRule::Rows::Shortened, Convention::Rows::Shortened},
    {BoundaryRule::Rows::Centres, Convention::Rows::Centres}};

} // namespace

int EndRule::pixelOf(double x) const
{
    // An infinite slope takes an edge anywhere.
    const double near = std::clamp(x, -1e8, 1e8);
    const std::array rounded{std::ceil(near),      std::floor(near),      std::floor(near + 0.5),
                             std::nearbyint(near), std::ceil(near - 0.5), std::trunc(near)};
    return static_cast<int>(rounded.at(static_cast<std::size_t>(rounding))) + offset;
}

std::pair<int, int> EndRule::pixelsNear(double x) const
{
    constexpr double error = 1e-6;
    return {pixelOf(x - error), pixelOf(x + error)};
}

QString EndRule::formula(const QString& operand) const
{
    const QStringList patterns{
        "⌈%1⌉", "⌊%1⌋", BoundaryRule::tr("round(%1)"), BoundaryRule::tr("even(%1)"), "⌈%1 − ½⌉", "int(%1)"};
    return patterns[static_cast<int>(rounding)].arg(operand) + QStringList{" − 1", "", " + 1"}[offset + 1];
}

std::vector<EndRule> EndRule::all()
{
    using enum Rounding;
    std::vector<EndRule> rules;
    for (const int by : {0, -1, 1}) {
        for (const Rounding way : {Up, Down, HalfUp, HalfToEven, HalfDown})
            rules.push_back({way, by});
    }
    return rules;
}

bool BoundaryRule::isSameAs(const BoundaryRule& other) const
{
    const auto parts = [](const BoundaryRule& r) {
        return std::tie(r.left, r.right, r.rows, r.paintsReversedSpans, r.paintsHorizontalEdges);
    };
    return parts(*this) == parts(other);
}

std::optional<Convention> BoundaryRule::convention() const
{
    if (!rows || !namedRows.contains(*rows) || paintsReversedSpans || paintsHorizontalEdges)
        return std::nullopt;
    for (int ends = 0; ends <= static_cast<int>(Convention::Ends::Centres); ++ends) {
        const Convention named{static_cast<Convention::Ends>(ends), namedRows[*rows]};
        bool isSame = true;
        for (int quarters = -8; quarters <= 8; ++quarters) {
            isSame = isSame && named.firstPixel({quarters, 4}) == left.pixelOf(quarters / 4.0)
                     && named.lastPixel({quarters, 4}) == right.pixelOf(quarters / 4.0);
        }
        if (isSame)
            return named;
    }
    return std::nullopt;
}

QString BoundaryRule::endsFormula() const
{
    return left.formula(tr("left")) + " … " + right.formula(tr("right"));
}

QString BoundaryRule::rowsFormula() const
{
    if (rows == Rows::ShortenedAbove)
        return tr("ymin ≤ y ≤ ymax, shortened at ymin");
    return rows ? Convention{.rows = namedRows[*rows]}.rowsFormula().translated() : QString();
}

QString BoundaryRule::arithmeticId() const
{
    return QStringList{"exact", "float", "double", "floating"}[static_cast<int>(arithmetic)];
}

QString BoundaryRule::toString() const
{
    QStringList sentences{
        rows ? tr("A span paints %1, and an edge is active on %2.").arg(endsFormula(), rowsFormula())
             : tr("A span paints %1. Some pixels of the boundary follow no usual rule.").arg(endsFormula())};
    if (paintsReversedSpans)
        sentences << tr("A span whose ends come out reversed is painted too.");
    if (paintsHorizontalEdges)
        sentences << tr("Horizontal edges are painted too.");
    if (arithmetic == Arithmetic::Floating)
        sentences << tr("It works in floating point.");
    else if (arithmetic != Arithmetic::Exact)
        sentences << tr("It works in floating point (%1).").arg(arithmeticId());
    return sentences.join(' ');
}

} // namespace app
