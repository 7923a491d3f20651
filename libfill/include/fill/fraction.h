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
/// The parts are 64-bit, which is enough for any crossing of an edge with a row.
class Fraction {
public:
    constexpr Fraction() = default;

    template <std::integral Integer>
    constexpr Fraction(Integer whole) : m_numerator(static_cast<std::int64_t>(whole))
    {}

    /// Throws std::domain_error if the denominator is 0.
    constexpr Fraction(std::int64_t numerator, std::int64_t denominator)
        : m_numerator(denominator < 0 ? -numerator : numerator),
          m_denominator(denominator < 0 ? -denominator : denominator)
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
    constexpr int floor() const { return static_cast<int>(wholePart()); }
    constexpr int ceil() const { return floor() + (isWhole() ? 0 : 1); }
    /// floor(x + 1/2): a half goes up, also below zero.
    constexpr int round() const { return floor() + (remainder() >= m_denominator - remainder() ? 1 : 0); }
    constexpr double toDouble() const
    {
        return static_cast<double>(m_numerator) / static_cast<double>(m_denominator);
    }

    constexpr Fraction& operator+=(Fraction other)
    {
        // Sums are left unreduced: stepping along an edge then keeps one denominator, and is one addition.
        if (m_denominator == other.m_denominator) {
            m_numerator += other.m_numerator;
            return *this;
        }
        const std::int64_t common = std::lcm(m_denominator, other.m_denominator);
        m_numerator =
            m_numerator * (common / m_denominator) + other.m_numerator * (common / other.m_denominator);
        m_denominator = common;
        return *this;
    }
    constexpr Fraction& operator-=(Fraction other) { return *this += -other; }

    friend constexpr Fraction operator-(Fraction a) { return {-a.m_numerator, a.m_denominator}; }
    friend constexpr Fraction operator+(Fraction a, Fraction b) { return a += b; }
    friend constexpr Fraction operator-(Fraction a, Fraction b) { return a -= b; }
    friend constexpr Fraction operator*(Fraction a, Fraction b)
    {
        return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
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
