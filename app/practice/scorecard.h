#pragma once

#include <optional>

namespace app {

/// The points of an exercise. Each question is worth one, and has two tries: what the second mends counts
/// half.
class Scorecard {
public:
    /// Takes the share of an answer that is right, and returns whether the question is over.
    bool record(double credit)
    {
        if (!m_firstTry && credit < 1) {
            m_firstTry = credit;
            return false;
        }
        const double first = m_firstTry.value_or(credit);
        m_points += credit > first ? (first + credit) / 2 : first;
        ++m_answered;
        m_firstTry.reset();
        return true;
    }

    double points() const { return m_points; }
    int answered() const { return m_answered; }
    bool isOnSecondTry() const { return m_firstTry.has_value(); }

private:
    double m_points = 0;
    int m_answered = 0;
    std::optional<double> m_firstTry;
};

} // namespace app
