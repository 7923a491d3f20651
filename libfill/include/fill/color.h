#pragma once

#include <cstdint>
#include <cstdlib>

namespace fill {

/// A 32-bit colour, 0xAARRGGBB. Compare with ==, or with matches() to allow a tolerance.
struct Color {
    std::uint32_t argb = 0xff000000;

    static constexpr Color fromRgb(int red, int green, int blue, int alpha = 255)
    {
        const auto byte = [](int channel) { return static_cast<std::uint32_t>(channel) & 0xff; };
        return {byte(alpha) << 24 | byte(red) << 16 | byte(green) << 8 | byte(blue)};
    }

    constexpr int alpha() const { return static_cast<int>(argb >> 24); }
    constexpr int red() const { return static_cast<int>(argb >> 16 & 0xff); }
    constexpr int green() const { return static_cast<int>(argb >> 8 & 0xff); }
    constexpr int blue() const { return static_cast<int>(argb & 0xff); }

    /// Whether no channel, alpha included, differs by more than the tolerance.
    bool matches(Color other, int tolerance) const
    {
        if (argb == other.argb)
            return true;
        return std::abs(red() - other.red()) <= tolerance && std::abs(green() - other.green()) <= tolerance
               && std::abs(blue() - other.blue()) <= tolerance
               && std::abs(alpha() - other.alpha()) <= tolerance;
    }

    friend constexpr bool operator==(Color, Color) = default;
};

} // namespace fill
