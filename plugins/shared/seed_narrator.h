#pragma once

#include "shared/neighbours.h"
#include "shared/region.h"

/// What every seed fill says about the pixels that it does not paint.
class SeedNarrator {
    FILL_DECLARE_TR(SeedNarrator)

public:
    static fill::Option toleranceOption();
    /// Says why the fill cannot even start.
    static void refuseSeed(const fill::Job& job, fill::Trace& trace, const fill::Canvas& canvas,
                           Obstacle obstacle);
    /// Explains the pixels that the fill never came near.
    static void explainUnreached(const fill::Job& job, fill::Trace& trace, const fill::Canvas& canvas,
                                 Connectivity connectivity);

    SeedNarrator(const fill::Job& seedJob, fill::Trace& seedTrace, const fill::Canvas& seedCanvas);

    /// The fill tried a neighbour of `from`, or else the seed, and may not paint it.
    void stopped(fill::Point pixel, fill::Point from, Obstacle obstacle)
    {
        if (m_mostWaiting == 0)
            refuseSeed(job, trace, canvas, obstacle);
        else if (trace.isOn())
            explainObstacle(pixel, from, obstacle);
    }

protected:
    /// Call whenever the stack or queue grows.
    void countWaiting(std::size_t waiting) { m_mostWaiting = std::max(m_mostWaiting, waiting); }
    std::int64_t mostWaiting() const { return static_cast<std::int64_t>(m_mostWaiting); }

    const fill::Job& job;
    fill::Trace& trace;
    const fill::Canvas& canvas;

private:
    void explainObstacle(fill::Point pixel, fill::Point from, Obstacle obstacle);

    /// The obstacles that already have a reason.
    std::vector<bool> m_explained;
    std::size_t m_mostWaiting = 0;
};
