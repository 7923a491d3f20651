#pragma once

#include "libfill/scene/scene.h"

namespace app {

/// The move on the canvas that looks like this key's arrow, or nothing for any other key.
inline std::optional<fill::Point> arrowOffset(int key, fill::YAxis yAxis)
{
    const int up = yAxis == fill::YAxis::Up ? 1 : -1;
    switch (key) {
    case Qt::Key_Left:
        return fill::Point{-1, 0};
    case Qt::Key_Right:
        return fill::Point{1, 0};
    case Qt::Key_Up:
        return fill::Point{0, up};
    case Qt::Key_Down:
        return fill::Point{0, -up};
    default:
        return std::nullopt;
    }
}

} // namespace app
