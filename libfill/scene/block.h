#pragma once

#include "libfill/scene/scene.h"

namespace fill {

/// A solid rectangle, for scenes that are drawn in code.
inline Stroke block(Color color, Box box)
{
    Stroke stroke{color};
    for (int y = box.yMin; y <= box.yMax; ++y)
        stroke.spans.push_back({y, box.xMin, box.xMax});
    return stroke;
}

} // namespace fill
