#include "fill/convention.h"

#include <array>

namespace fill {

namespace {

enum class Rounding : std::uint8_t { Down, Up, HalfUp, HalfDown, HalfToEven };

/// One end of a span is its crossing, rounded and then moved by whole pixels.
struct EndRule {
    Rounding rounding;
    int offset = 0;

    int pixelOf(Fraction x) const { return rounded(x) + offset; }

    int rounded(Fraction x) const
    {
        switch (rounding) {
        case Rounding::Down:
            return x.floor();
        case Rounding::Up:
            return x.ceil();
        case Rounding::HalfUp:
            return x.round();
        case Rounding::HalfDown:
            return -(-x).round();
        case Rounding::HalfToEven:
            break;
        }
        // The two roundings differ only on a tie, and then just one of them is even.
        return x.round() % 2 == 0 ? x.round() : -(-x).round();
    }
};

struct EndsRule {
    Choice choice;
    EndRule left;
    EndRule right;
};

/// Each table is in the order of its enumerators.
struct ConventionTables {
    FILL_DECLARE_TR(Convention)

public:
    static const EndsRule& ends(Convention::Ends which)
    {
        return allEnds().at(static_cast<std::size_t>(which));
    }

    static const std::array<EndsRule, 12>& allEnds()
    {
        using enum Rounding;
        static const std::array<EndsRule, 12> all{{
            {{"half-open", tr("⌈left⌉ … ⌈right⌉ − 1")}, {Up}, {Up, -1}},
            {{"closed", tr("⌈left⌉ … ⌊right⌋")}, {Up}, {Down}},
            {{"interior", tr("⌊left⌋ + 1 … ⌈right⌉ − 1")}, {Down, 1}, {Up, -1}},
            {{"left-open", tr("⌊left⌋ + 1 … ⌊right⌋")}, {Down, 1}, {Down}},
            {{"rounded", tr("round(left) … round(right)")}, {HalfUp}, {HalfUp}},
            {{"rounded-open", tr("round(left) … round(right) − 1")}, {HalfUp}, {HalfUp, -1}},
            {{"rounded-even", tr("even(left) … even(right)")}, {HalfToEven}, {HalfToEven}},
            {{"rounded-even-open", tr("even(left) … even(right) − 1")}, {HalfToEven}, {HalfToEven, -1}},
            {{"truncated", tr("⌊left⌋ … ⌊right⌋")}, {Down}, {Down}},
            {{"truncated-open", tr("⌊left⌋ … ⌊right⌋ − 1")}, {Down}, {Down, -1}},
            {{"outward", tr("⌊left⌋ … ⌈right⌉")}, {Down}, {Up}},
            {{"centres", tr("⌈left − ½⌉ … ⌈right − ½⌉ − 1")}, {HalfDown}, {HalfDown, -1}},
        }};
        return all;
    }

    static const std::vector<Option>& options()
    {
        static const std::vector<Option> all = [] {
            Option ends{"ends", tr("Ends"), tr("The pixels that a span paints between two crossings.")};
            for (const EndsRule& rule : allEnds())
                ends.choices.push_back(rule.choice);
            return std::vector<Option>{ends,
                                       {"rows",
                                        tr("Rows"),
                                        tr("The rows on which an edge is active."),
                                        {{"by-sweep", tr("all but its last in the sweep")},
                                         {"low", "ymin ≤ y < ymax"},
                                         {"high", "ymin < y ≤ ymax"},
                                         {"shortened", tr("ymin ≤ y ≤ ymax, shortened")},
                                         {"centres", tr("ymin ≤ y < ymax, x at y + ½")}}},
                                       {"sweep",
                                        tr("Sweep"),
                                        tr("Whether y grows or shrinks from row to row."),
                                        {{"ascending", tr("ascending")}, {"descending", tr("descending")}}}};
        }();
        return all;
    }

    static const Option& endsOption() { return options()[0]; }
    static const Option& rowsOption() { return options()[1]; }
    static const Option& sweepOption() { return options()[2]; }
};

template <typename Enum>
Enum chosenIn(const QMap<QString, QString>& values, const Option& option)
{
    const auto found = std::ranges::find(option.choices, values.value(option.id), &Choice::value);
    return found == option.choices.end() ? Enum() : static_cast<Enum>(found - option.choices.begin());
}

const Choice& choiceOf(const Option& option, auto enumerator)
{
    return option.choices.at(static_cast<std::size_t>(enumerator));
}

Convention::Rows rowsInEffect(Convention convention)
{
    using enum Convention::Rows;
    if (convention.rows != BySweep)
        return convention.rows;
    return convention.sweep == Convention::Sweep::Ascending ? Low : High;
}

} // namespace

std::vector<Option> Convention::options()
{
    return ConventionTables::options();
}

Convention Convention::of(const QMap<QString, QString>& values)
{
    return {chosenIn<Ends>(values, ConventionTables::endsOption()),
            chosenIn<Rows>(values, ConventionTables::rowsOption()),
            chosenIn<Sweep>(values, ConventionTables::sweepOption())};
}

QMap<QString, QString> Convention::values() const
{
    const auto entry = [](const Option& option, auto enumerator) {
        return std::pair(option.id, choiceOf(option, enumerator).value);
    };
    return {entry(ConventionTables::endsOption(), ends), entry(ConventionTables::rowsOption(), rows),
            entry(ConventionTables::sweepOption(), sweep)};
}

Convention::RowRange Convention::activeRows(const Edge& edge, UpperEnd upperEnd) const
{
    const int yMin = edge.lower().y;
    const int yMax = edge.upper().y;
    if (rowsInEffect(*this) == Rows::High)
        return {yMin + 1, yMax};
    if (rows == Rows::Shortened && upperEnd == UpperEnd::Peak)
        return {yMin, yMax};
    return {yMin, yMax - 1};
}

Fraction Convention::crossing(const Edge& edge, int y) const
{
    const Point lower = edge.lower();
    const Point size = edge.upper() - lower;
    const std::int64_t rise = std::int64_t{y} - lower.y;
    if (rows == Rows::Centres)
        return lower.x + Fraction(size.x * (2 * rise + 1), 2 * std::int64_t{size.y});
    return lower.x + Fraction(size.x * rise, size.y);
}

int Convention::firstPixel(Fraction left) const
{
    return ConventionTables::ends(ends).left.pixelOf(left);
}

int Convention::lastPixel(Fraction right) const
{
    return ConventionTables::ends(ends).right.pixelOf(right);
}

Text Convention::endsFormula() const
{
    return ConventionTables::ends(ends).choice.label;
}

Text Convention::rowsFormula() const
{
    return choiceOf(ConventionTables::rowsOption(), rowsInEffect(*this)).label;
}

} // namespace fill
