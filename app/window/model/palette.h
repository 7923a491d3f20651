#pragma once

#include "fill/color.h"

#include <array>

namespace app {

/// The hues are Okabe and Ito's, which colour-blind viewers can tell apart.
inline constexpr std::array<fill::Color, 9> paletteColors{{{0xff2a7ab9},
                                                           {0xffe69f00},
                                                           {0xff009e73},
                                                           {0xffcc79a7},
                                                           {0xffd55e00},
                                                           {0xff56b4e9},
                                                           {0xfff0e442},
                                                           {0xff000000},
                                                           {0xffffffff}}};

/// The hues in turn, without the black and the white.
constexpr fill::Color paletteHue(int index)
{
    return paletteColors.at(index % (paletteColors.size() - 2));
}

} // namespace app
