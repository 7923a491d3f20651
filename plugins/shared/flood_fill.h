#pragma once

#include "shared/spread.h"

/// Why a flood cannot start, if there is a reason.
inline Obstacle floodSeedObstacle(const fill::Job& job, const fill::Canvas& canvas)
{
    if (!canvas.contains(job.seed.x, job.seed.y))
        return Obstacle::Border;
    // Painting would change nothing, so the textbook version would never end.
    if (job.numberOption("tolerance") == 0 && canvas.pixel(job.seed.x, job.seed.y) == job.fillColor)
        return Obstacle::FillColor;
    return Obstacle::None;
}

/// Paints the pixels connected to the seed that have the colour that the seed had.
inline void floodFill(const fill::Job& job, int connectivity, fill::Canvas& canvas, fill::Trace& trace)
{
    if (const Obstacle obstacle = floodSeedObstacle(job, canvas); obstacle != Obstacle::None)
        return SpreadNarrator::refuseSeed(job, trace, canvas, obstacle);

    const int tolerance = job.numberOption("tolerance");
    const fill::Color oldColor = canvas.pixel(job.seed.x, job.seed.y);
    spread(job, connectivity, canvas, trace, [&](fill::Point pixel) {
        if (!canvas.pixel(pixel.x, pixel.y).matches(oldColor, tolerance))
            return Obstacle::OtherColor;
        // With a tolerance the fill colour may match too, so the colour alone cannot tell.
        return canvas.isPainted(pixel.x, pixel.y) ? Obstacle::Painted : Obstacle::None;
    });
}
