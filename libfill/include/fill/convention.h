#pragma once

#include "fill/description.h"
#include "fill/fraction.h"
#include "fill/geometry.h"

#include <QMap>

namespace fill {

/// The rule by which a course turns edges into pixels: the rows on which an edge is active, and the pixels
/// that a span paints.
///
/// A plugin that declares options() follows the course's rule, and gets the chooser with its pictures:
///
///     const Convention convention = Convention::of(job.options);
///     canvas.fillSpan(y, convention.firstPixel(left), convention.lastPixel(right), color);
struct Convention {
    /// endsFormula() says what each paints.
    enum class Ends : std::uint8_t {
        HalfOpen,
        Closed,
        Interior,
        LeftOpen,
        Rounded,
        RoundedOpen,
        RoundedEven,
        RoundedEvenOpen,
        Truncated,
        TruncatedOpen,
        Outward,
        Centres,
    };

    enum class Rows : std::uint8_t {
        /// Low in an ascending sweep, and High in a descending one.
        BySweep,
        /// ymin ≤ y < ymax
        Low,
        /// ymin < y ≤ ymax
        High,
        /// ymin ≤ y ≤ ymax, but where the ring keeps rising or falling the lower edge ends a row early.
        Shortened,
        /// As Low, with x taken at the height y + ½.
        Centres,
    };

    enum class Sweep : std::uint8_t { Ascending, Descending };

    /// What the ring does at an edge's upper end, horizontal edges aside.
    enum class UpperEnd : std::uint8_t { Peak, Passing };

    /// Both ends included.
    struct RowRange {
        int lowest = 0;
        int highest = 0;

        constexpr bool contains(int y) const { return y >= lowest && y <= highest; }
    };

    Ends ends = Ends::HalfOpen;
    Rows rows = Rows::BySweep;
    Sweep sweep = Sweep::Ascending;

    /// "ends", "rows" and "sweep", for a Description. Their choices are in the order of the enumerators.
    static std::vector<Option> options();
    /// An option that is missing, or has a value that options() does not list, is taken at its default.
    static Convention of(const QMap<QString, QString>& values);
    QMap<QString, QString> values() const;

    /// +1 or −1, from one row to the next.
    constexpr int rowStep() const { return sweep == Sweep::Ascending ? 1 : -1; }

    /// These two are for an edge that is not horizontal.
    RowRange activeRows(const Edge& edge, UpperEnd upperEnd) const;
    Fraction crossing(const Edge& edge, int y) const;

    /// A span whose first pixel is past its last paints nothing.
    int firstPixel(Fraction left) const;
    int lastPixel(Fraction right) const;
    /// Otherwise a span paints just the pixels between its ends, with or without the ends themselves.
    constexpr bool roundsEnds() const { return ends >= Ends::Rounded; }

    /// Such as "⌈left⌉ … ⌈right⌉ − 1".
    Text endsFormula() const;
    /// Such as "ymin ≤ y < ymax".
    Text rowsFormula() const;

    friend constexpr bool operator==(Convention, Convention) = default;
};

} // namespace fill
