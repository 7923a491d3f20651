#pragma once

#include "libfill/comparison/difference.h"

#include <QColor>
#include <QFont>

namespace app {

/// Marks lie on the scene's own colours, so they are the same in every palette.
/// The hues are from Okabe and Ito's set for colour-blind viewers.
namespace colors {

inline constexpr QColor ink(0x1c, 0x1c, 0x1c);
inline constexpr QColor halo(255, 255, 255, 225);
inline constexpr QColor chalk(0xf2, 0xf3, 0xf5);
inline constexpr QColor blackboard(0x16, 0x19, 0x1e);
inline constexpr QColor grid(128, 128, 128, 70);
inline constexpr QColor active(0xd5, 0x5e, 0x00);
inline constexpr QColor attention(0xf0, 0xe4, 0x42);

constexpr QColor of(fill::Overlap overlap)
{
    constexpr std::array all{QColor(0x56, 0xb4, 0xe9), QColor(0xe6, 0x9f, 0x00), QColor(0xcc, 0x79, 0xa7),
                             QColor(0xd4, 0xd4, 0xd4)};
    return all.at(static_cast<std::size_t>(overlap));
}

/// `amount` is from 0 to 1.
inline QColor mixed(const QColor& base, const QColor& color, float amount = 0.2F)
{
    const auto mix = [amount](float a, float b) { return a + (b - a) * amount; };
    return QColor::fromRgbF(mix(base.redF(), color.redF()), mix(base.greenF(), color.greenF()),
                            mix(base.blueF(), color.blueF()));
}

/// What sets a line of this colour off from whatever is under it.
inline QColor haloOf(const QColor& line)
{
    return line == chalk ? QColor(blackboard.red(), blackboard.green(), blackboard.blue(), 200) : halo;
}

inline bool isDark(const QColor& color)
{
    return color.lightness() < 128;
}

} // namespace colors

/// What differs between the window, a presentation and a page.
struct Look {
    QFont font;
    /// For what lies outside the canvas: rulers, titles and captions.
    QColor text = Qt::black;
    QColor paper = Qt::white;
    /// Multiplies the width of lines.
    double weight = 1;
    /// Draws pixels as shapes instead of as an image.
    bool isVector = false;
    /// For lines and letters on the canvas.
    QColor ink = colors::ink;
    /// White pixels are shown dark and black ones pale, as on a blackboard.
    bool isBlackboard = false;

    bool isDark() const { return colors::isDark(paper); }

    /// On dark paper a white canvas would glare. A picture, or a background that was chosen, keeps its
    /// colours.
    Look on(const fill::Scene& scene) const
    {
        Look look = *this;
        look.isBlackboard = isDark() && scene.image.isNull() && scene.background.argb == 0xffffffff;
        look.ink = look.isBlackboard ? colors::chalk : colors::ink;
        return look;
    }

    static Look forPage(int fontPixels)
    {
        Look look;
        look.font.setPixelSize(fontPixels);
        // Hinted widths would differ between measuring on the screen and drawing on a page.
        look.font.setHintingPreference(QFont::PreferNoHinting);
        return look;
    }
};

} // namespace app
