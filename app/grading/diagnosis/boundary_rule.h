#pragma once

#include "fill/convention.h"

#include <QCoreApplication>

#include <optional>

namespace app {

/// How one end of a span comes from its crossing.
struct EndRule {
    enum class Rounding : std::uint8_t { Up, Down, HalfUp, HalfToEven, HalfDown, TowardZero };

    Rounding rounding = Rounding::Up;
    int offset = 0;

    int pixelOf(double x) const;
    /// The least and the most that it gives if x is off by a rounding error.
    std::pair<int, int> pixelsNear(double x) const;
    bool isTie(double x) const { return pixelsNear(x).first != pixelsNear(x).second; }
    /// Such as "⌈right⌉ − 1".
    QString formula(const QString& operand) const;

    /// Every one that can be told from the others right of x = 0, the plainest first.
    static std::vector<EndRule> all();

    friend bool operator==(EndRule, EndRule) = default;
};

/// A fill's rule for the boundary, as real code has it. fill::Convention has only those that textbooks name.
struct BoundaryRule {
    Q_DECLARE_TR_FUNCTIONS(BoundaryRule)

public:
    /// As in fill::Convention. ShortenedAbove makes the upper edge start a row late instead.
    enum class Rows : std::uint8_t { Low, High, Shortened, ShortenedAbove, Centres };
    /// Floating is either of the two, where the very sums that it does were not found.
    enum class Arithmetic : std::uint8_t { Exact, Float, Double, Floating };

    EndRule left;
    EndRule right{EndRule::Rounding::Up, -1};
    /// Nothing if it does something else on the rows of vertices.
    std::optional<Rows> rows = Rows::Low;
    /// Whether a span whose first pixel comes out past its last is painted from its last to its first.
    bool paintsReversedSpans = false;
    bool paintsHorizontalEdges = false;
    Arithmetic arithmetic = Arithmetic::Exact;

    /// Whatever the arithmetic.
    bool isSameAs(const BoundaryRule& other) const;
    /// The same rule, if it is one of those with a name.
    std::optional<fill::Convention> convention() const;

    QString endsFormula() const;
    QString rowsFormula() const;
    /// "exact", "float", "double" or "floating".
    QString arithmeticId() const;
    /// In a sentence or three.
    QString toString() const;
};

} // namespace app
