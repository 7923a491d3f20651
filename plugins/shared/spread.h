#pragma once

#include "shared/spread_narrator.h"

#include <deque>

/// The loop of the boundary and flood fills. It paints the seed and all of the region that is connected to
/// it.
///
/// The textbook writes it as a recursion:
///
///     void fill(Point p)
///     {
///         if (p is not in the region, or is already painted)
///             return;
///         setPixel(p, fillColor);
///         for (Point offset : neighbours)
///             fill(p + offset);
///     }
///
/// A large region would overflow the call stack, so the calls are kept in a list of our own.
template <typename Region>
class Spread {
public:
    Spread(const fill::Job& job, Connectivity connectivity, fill::Canvas& canvas, fill::Trace& trace)
        : m_job(job),
          m_canvas(canvas),
          m_region(job, canvas),
          m_order(orderNamed(job.option("order"))),
          m_neighbours(neighbourOffsets(job.option("neighbours"), connectivity)),
          m_narrator(job, trace, canvas, m_order, connectivity)
    {}

    void run()
    {
        if (m_order == Order::Stack)
            recurse();
        else if (m_order == Order::Queue)
            spreadInWaves();
        else
            pushAll();
        m_narrator.finish();
    }

private:
    /// The recursion itself. A call is a pixel, and how many of its own calls it has made.
    void recurse()
    {
        struct Call {
            fill::Point pixel;
            std::size_t callsMade = 0;
        };
        std::deque<Call> stack;
        const auto call = [&](fill::Point pixel, fill::Point from) {
            if (!isStillToPaint(pixel, from))
                return;
            paint(pixel);
            stack.push_back({pixel});
            m_narrator.paintedAndAdded(pixel, from, stack.size());
        };

        call(m_job.seed, m_job.seed);
        while (!stack.empty()) {
            Call& top = stack.back();
            if (top.callsMade < m_neighbours.size()) {
                const fill::Point offset = m_neighbours[top.callsMade];
                ++top.callsMade;
                call(top.pixel + offset, top.pixel);
            } else {
                stack.pop_back();
                m_narrator.removed();
            }
        }
    }

    /// With a queue, the pixels nearest to the seed come first.
    void spreadInWaves()
    {
        std::deque<fill::Point> queue;
        const auto visit = [&](fill::Point pixel, fill::Point from) {
            if (!isStillToPaint(pixel, from))
                return;
            paint(pixel);
            queue.push_back(pixel);
            m_narrator.paintedAndAdded(pixel, from, queue.size());
        };

        visit(m_job.seed, m_job.seed);
        while (!queue.empty()) {
            const fill::Point front = queue.front();
            for (const fill::Point offset : m_neighbours)
                visit(front + offset, front);
            queue.pop_front();
            m_narrator.removed();
        }
    }

    /// The usual way to do without recursion. A pixel is painted when it is popped, so it may be pushed more
    /// than once, and the last neighbour pushed is visited first.
    void pushAll()
    {
        struct Waiting {
            fill::Point pixel;
            fill::Point from;
        };
        std::deque<Waiting> stack;
        const auto push = [&](fill::Point pixel, fill::Point from) {
            if (!isStillToPaint(pixel, from))
                return;
            stack.push_back({pixel, from});
            m_narrator.pushed(pixel, stack.size());
        };

        push(m_job.seed, m_job.seed);
        while (!stack.empty()) {
            const auto [pixel, from] = stack.back();
            stack.pop_back();
            m_narrator.removed();
            if (!isStillToPaint(pixel, from))
                continue;
            paint(pixel);
            for (const fill::Point offset : m_neighbours)
                push(pixel + offset, pixel);
            m_narrator.poppedAndPainted(pixel, from);
        }
    }

    bool isStillToPaint(fill::Point pixel, fill::Point from)
    {
        const Obstacle obstacle = m_region.obstacleAt(pixel);
        if (obstacle != Obstacle::None)
            m_narrator.stopped(pixel, from, obstacle);
        return obstacle == Obstacle::None;
    }

    void paint(fill::Point pixel) { m_canvas.setPixel(pixel.x, pixel.y, m_job.fillColor); }

    const fill::Job& m_job;
    fill::Canvas& m_canvas;
    Region m_region;
    Order m_order;
    std::vector<fill::Point> m_neighbours;
    SpreadNarrator m_narrator;
};
