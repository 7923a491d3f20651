#pragma once

#include "open_pixels.h"

#include <QSize>

/// Floods a word of 64 pixels at a time, which is quicker where runs are many and short. It stands for:
///
///     while (a pixel is waiting)
///         take it, and let its open neighbours wait
class WordFlood {
public:
    /// Takes all the open pixels that can be reached from these runs, which have been taken already.
    void spread(std::span<const Run> from, OpenPixels& open, QSize canvas, bool crossesCorners);

private:
    struct Word {
        std::int16_t y = 0;
        std::int16_t index = 0;
    };

    void flood(Word word);
    /// Lets the open ones among these pixels wait.
    void offer(int y, int index, std::uint64_t pixels);
    /// The same for their neighbours on row y, which is above or below them.
    void offerNeighbours(int y, int index, std::uint64_t pixels);
    /// Takes these pixels on row after row, for as long as they are walled in. Returns the first row left.
    int followCorridor(Word from, std::uint64_t pixels, int direction);

    OpenPixels* m_open = nullptr;
    bool m_crossesCorners = false;
    /// Laid out as the open pixels are. A word is in the queue if any of its pixels is waiting.
    std::vector<std::uint64_t> m_waiting;
    /// First in, first out, so that a word gathers pixels from all sides before its turn.
    std::vector<Word> m_queue;
    std::size_t m_queued = 0;
};
