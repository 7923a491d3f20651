#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <numeric>
#include <stdexcept>

namespace fill {

/// An exact rational number, so that x + 1/m never drifts.
///
///     Fraction x = 7;
///     x += Fraction(-5, 2);    // 9/2
///     x.ceil();                // 5
///
/// The parts are 64-bit, which is enough for any crossing of an edge with a row. A result that does not fit
/// throws std::overflow_error.
class Fraction {
public:
    constexpr Fraction() = default;

    template <std::integral Integer>
    constexpr Fraction(Integer whole) : m_numerator(static_cast<std::int64_t>(whole))
    {}

    /// Throws std::domain_error if the denominator is 0.
    constexpr Fraction(std::int64_t numerator, std::int64_t denominator)
        : m_numerator(denominator < 0 ? product(numerator, -1) : numerator),
          m_denominator(denominator < 0 ? product(denominator, -1) : denominator)
    {
        if (denominator == 0)
            throw std::domain_error("fill::Fraction: division by zero");
    }

    /// In lowest terms; the denominator is positive.
    constexpr std::int64_t numerator() const { return m_numerator / std::gcd(m_numerator, m_denominator); }
    constexpr std::int64_t denominator() const
    {
        return m_denominator / std::gcd(m_numerator, m_denominator);
    }

    constexpr bool isWhole() const { return m_numerator % m_denominator == 0; }
    /// These three stop at the ends of int.
    constexpr int floor() const { return saturated(wholePart()); }
    constexpr int ceil() const { return saturated(wholePart() + (isWhole() ? 0 : 1)); }
    /// floor(x + 1/2): a half goes up, also below zero.
    constexpr int round() const
    {
        return saturated(wholePart() + (remainder() >= m_denominator - remainder() ? 1 : 0));
    }
    constexpr double toDouble() const
    {
        return static_cast<double>(m_numerator) / static_cast<double>(m_denominator);
    }

    constexpr Fraction& operator+=(Fraction other)
    {
        // Sums are left unreduced: stepping along an edge then keeps one denominator, and is one addition.
        if (m_denominator == other.m_denominator && sumFits(m_numerator, other.m_numerator)) {
            m_numerator += other.m_numerator;
            return *this;
        }
        if (isSmall() && other.isSmall())
            return *this = sumOf(*this, other);
        return *this = sumOf({numerator(), denominator()}, {other.numerator(), other.denominator()});
    }
    constexpr Fraction& operator-=(Fraction other) { return *this += -other; }

    friend constexpr Fraction operator-(Fraction a) { return {product(a.m_numerator, -1), a.m_denominator}; }
    friend constexpr Fraction operator+(Fraction a, Fraction b) { return a += b; }
    friend constexpr Fraction operator-(Fraction a, Fraction b) { return a -= b; }
    friend constexpr Fraction operator*(Fraction a, Fraction b)
    {
        // Each numerator is first cancelled against the other's denominator.
        const Fraction one(a.numerator(), b.denominator());
        const Fraction other(b.numerator(), a.denominator());
        return {product(one.numerator(), other.numerator()), product(one.denominator(), other.denominator())};
    }
    friend constexpr Fraction operator/(Fraction a, Fraction b)
    {
        return a * Fraction(b.m_denominator, b.m_numerator);
    }

    friend constexpr bool operator==(Fraction a, Fraction b) { return std::is_eq(a <=> b); }
    friend constexpr std::strong_ordering operator<=>(Fraction a, Fraction b)
    {
        while (!a.isSmall() || !b.isSmall()) {
            // Too large to cross-multiply: compare the whole parts, then the reciprocals of the rest.
            if (a.wholePart() != b.wholePart())
                return a.wholePart() <=> b.wholePart();
            if (a.isWhole() || b.isWhole())
                return a.remainder() <=> b.remainder();
            const Fraction reciprocalOfA(a.m_denominator, a.remainder());
            a = Fraction(b.m_denominator, b.remainder());
            b = reciprocalOfA;
        }
        return a.m_numerator * b.m_denominator <=> b.m_numerator * a.m_denominator;
    }

private:
    static constexpr std::int64_t largest = INT64_MAX;

    static constexpr int saturated(std::int64_t whole)
    {
        return static_cast<int>(whole < INT32_MIN ? INT32_MIN : whole > INT32_MAX ? INT32_MAX : whole);
    }
    static constexpr bool sumFits(std::int64_t a, std::int64_t b)
    {
        return b > 0 ? a <= largest - b : a >= -largest - b;
    }
    static constexpr std::int64_t product(std::int64_t a, std::int64_t b)
    {
        const auto magnitude = [](std::int64_t n) {
            return n < 0 ? 0 - static_cast<std::uint64_t>(n) : static_cast<std::uint64_t>(n);
        };
        const bool bothAreSmall = (magnitude(a) | magnitude(b)) >> 31 == 0;
        if (!bothAreSmall && a != 0 && magnitude(b) > largest / magnitude(a))
            throw std::overflow_error("fill::Fraction: too large for 64 bits");
        return a * b;
    }
    static constexpr Fraction sumOf(Fraction a, Fraction b)
    {
        const std::int64_t shared = std::gcd(a.m_denominator, b.m_denominator);
        const std::int64_t one = product(a.m_numerator, b.m_denominator / shared);
        const std::int64_t other = product(b.m_numerator, a.m_denominator / shared);
        if (!sumFits(one, other))
            throw std::overflow_error("fill::Fraction: too large for 64 bits");
        return {one + other, product(a.m_denominator, b.m_denominator / shared)};
    }

    constexpr std::int64_t wholePart() const
    {
        return m_numerator / m_denominator - (m_numerator % m_denominator < 0 ? 1 : 0);
    }
    constexpr std::int64_t remainder() const
    {
        const std::int64_t rest = m_numerator % m_denominator;
        return rest < 0 ? rest + m_denominator : rest;
    }
    constexpr bool isSmall() const
    {
        constexpr std::int64_t largestNumerator = std::int64_t{1} << 41;
        constexpr std::int64_t largestDenominator = std::int64_t{1} << 21;
        return m_numerator > -largestNumerator && m_numerator < largestNumerator
               && m_denominator < largestDenominator;
    }

    std::int64_t m_numerator = 0;
    std::int64_t m_denominator = 1;
};

} // namespace fill
