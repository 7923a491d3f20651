#pragma once

#include "app/figure/canvas_content.h"

#include <functional>

class QPainter;

namespace app {

struct LegendEntry {
    std::function<void(QPainter&, const QRectF&)> drawSwatch;
    QString text;
};

/// Empty for Shading::Colors.
std::vector<LegendEntry> legendOf(Shading shading);
/// Of the dotted pixels. Empty if the run has no stack or queue.
std::vector<LegendEntry> legendOfWaiting(const fill::Run& run);
/// The letters name the two runs.
std::vector<LegendEntry> legendOf(const fill::Difference& difference, const QString& a, const QString& b);
/// Only the kinds of difference that there are.
std::vector<LegendEntry> legendOfOverlay(const fill::Difference& difference, const QString& a,
                                         const QString& b);

} // namespace app
