#pragma once

#include "fill/geometry.h"

#include <random>

namespace fill {

/// Random numbers that are the same on every machine, which the standard's distributions are not.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : m_engine(seed) {}

    /// Both ends included.
    int between(int low, int high)
    {
        return low + static_cast<int>(m_engine() % static_cast<std::uint32_t>(high - low + 1));
    }
    Point pointIn(Box box) { return {between(box.xMin, box.xMax), between(box.yMin, box.yMax)}; }

private:
    std::mt19937 m_engine;
};

} // namespace fill
