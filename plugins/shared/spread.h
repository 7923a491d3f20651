#pragma once

#include "shared/spread_narrator.h"

#include <array>
#include <deque>

/// In the order of the recursive calls. A 4-connected fill uses the first four.
inline constexpr std::array<fill::Point, 8> neighbourOffsets{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};

/// Paints the seed and every pixel connected to it in which `obstacleAt(pixel)` finds no obstacle.
///
/// This is the textbook's recursion with its call stack made explicit, so that a large region cannot
/// overflow the real one. A call is a pixel and how many of its neighbours have been tried. Working on the
/// oldest call instead of the newest turns the stack into a queue.
template <typename Test>
void spread(const fill::Job& job, int connectivity, fill::Canvas& canvas, fill::Trace& trace, Test obstacleAt)
{
    struct Call {
        fill::Point pixel;
        int neighboursTried = 0;
    };
    const Order order = job.option("order") == "queue" ? Order::Queue : Order::Stack;
    SpreadNarrator narrator(job, trace, canvas, order, connectivity);
    std::deque<Call> calls;

    const auto visit = [&](fill::Point pixel, fill::Point from) {
        const Obstacle obstacle = canvas.contains(pixel.x, pixel.y) ? obstacleAt(pixel) : Obstacle::Border;
        if (obstacle != Obstacle::None)
            return narrator.stopped(pixel, from, obstacle);
        canvas.setPixel(pixel.x, pixel.y, job.fillColor);
        calls.push_back({pixel});
        narrator.painted(pixel, from, calls.size());
    };

    visit(job.seed, job.seed);
    while (!calls.empty()) {
        Call& call = order == Order::Stack ? calls.back() : calls.front();
        if (call.neighboursTried < connectivity) {
            visit(call.pixel + neighbourOffsets[call.neighboursTried++], call.pixel);
        } else {
            order == Order::Stack ? calls.pop_back() : calls.pop_front();
            narrator.removed();
        }
    }
    narrator.finish();
}
