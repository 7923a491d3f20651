#pragma once

#include "shared/spread.h"

/// Paints the pixels connected to the seed that have neither the boundary colour nor the fill colour.
inline void boundaryFill(const fill::Job& job, int connectivity, fill::Canvas& canvas, fill::Trace& trace)
{
    const int tolerance = job.numberOption("tolerance");
    spread(job, connectivity, canvas, trace, [&](fill::Point pixel) {
        const fill::Color color = canvas.pixel(pixel.x, pixel.y);
        if (color.matches(job.boundaryColor, tolerance))
            return Obstacle::BoundaryColor;
        // This is also what keeps the fill from painting a pixel twice.
        return color == job.fillColor ? Obstacle::FillColor : Obstacle::None;
    });
}
