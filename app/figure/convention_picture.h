#pragma once

#include "libfill/scene/scene.h"

#include <QPainter>

// Tiny pictures by which a lecturer can recognise the rule on their own slides.

namespace app {

/// Three spans, with whole, fractional and half ends, and the pixels that each paints. No two Ends look
/// alike.
void drawEndsPicture(QPainter& painter, const QRectF& area, fill::Convention convention);
inline constexpr QSize endsPictureCells(7, 3);

/// A triangle, with a dot wherever an edge is active, and a bar for each span.
void drawRowsPicture(QPainter& painter, const QRectF& area, fill::Convention convention, fill::YAxis yAxis);
inline constexpr QSize rowsPictureCells(7, 5);

} // namespace app
