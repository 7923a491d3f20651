#pragma once

#include "libfill/comparison/difference.h"

#include <QColor>
#include <QFont>

namespace app {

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

    static Look forPage(int fontPixels)
    {
        Look look;
        look.font.setPixelSize(fontPixels);
        // Hinted widths would differ between measuring on the screen and drawing on a page.
        look.font.setHintingPreference(QFont::PreferNoHinting);
        return look;
    }
};

/// Marks lie on the scene's own colours, so they are the same in every palette.
/// The hues are from Okabe and Ito's set for colour-blind viewers.
namespace colors {

inline constexpr QColor ink(0x1c, 0x1c, 0x1c);
inline constexpr QColor halo(255, 255, 255, 225);
inline constexpr QColor grid(128, 128, 128, 70);
inline constexpr QColor active(0xd5, 0x5e, 0x00);
inline constexpr QColor attention(0xf0, 0xe4, 0x42);

constexpr QColor of(fill::Overlap overlap)
{
    constexpr std::array all{QColor(0xe6, 0x9f, 0x00), QColor(0x56, 0xb4, 0xe9), QColor(0xcc, 0x79, 0xa7),
                             QColor(0xd4, 0xd4, 0xd4)};
    return all.at(static_cast<std::size_t>(overlap));
}

} // namespace colors

} // namespace app
