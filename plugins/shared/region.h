#pragma once

#include <fill/algorithm.h>

// A region says which pixels a seed fill has still to paint. It is all that tells a boundary fill from a
// flood.

/// Why a seed fill does not enter a pixel.
enum class Obstacle { None, Border, Painted, BoundaryColor, FillColor, OtherColor };

/// The pixels that have neither the boundary colour nor the fill colour.
class BoundaryRegion {
public:
    BoundaryRegion(const fill::Job& job, const fill::Canvas& canvas)
        : m_job(job), m_canvas(canvas), m_tolerance(job.numberOption("tolerance"))
    {}

    Obstacle obstacleAt(fill::Point pixel) const
    {
        if (!m_canvas.contains(pixel.x, pixel.y))
            return Obstacle::Border;
        const fill::Color color = m_canvas.pixel(pixel.x, pixel.y);
        if (color.matches(m_job.boundaryColor, m_tolerance))
            return Obstacle::BoundaryColor;
        // This is also what keeps the fill from painting a pixel twice.
        return color == m_job.fillColor ? Obstacle::FillColor : Obstacle::None;
    }

private:
    const fill::Job& m_job;
    const fill::Canvas& m_canvas;
    int m_tolerance;
};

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

/// The pixels that have the colour that the seed had.
class FloodRegion {
public:
    FloodRegion(const fill::Job& job, const fill::Canvas& canvas)
        : m_canvas(canvas),
          m_tolerance(job.numberOption("tolerance")),
          m_seedObstacle(floodSeedObstacle(job, canvas))
    {
        if (m_seedObstacle == Obstacle::None)
            m_oldColor = canvas.pixel(job.seed.x, job.seed.y);
    }

    Obstacle obstacleAt(fill::Point pixel) const
    {
        if (m_seedObstacle != Obstacle::None)
            return m_seedObstacle;
        if (!m_canvas.contains(pixel.x, pixel.y))
            return Obstacle::Border;
        if (!m_canvas.pixel(pixel.x, pixel.y).matches(m_oldColor, m_tolerance))
            return Obstacle::OtherColor;
        // With a tolerance the fill colour may match too, so the colour alone cannot tell.
        return m_canvas.isPainted(pixel.x, pixel.y) ? Obstacle::Painted : Obstacle::None;
    }

private:
    const fill::Canvas& m_canvas;
    int m_tolerance;
    Obstacle m_seedObstacle;
    fill::Color m_oldColor;
};
