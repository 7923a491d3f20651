#include "word_flood.h"

namespace {

/// The runs of `open` that hold a pixel of `seeds`. It stands for:
///
///     do seeds |= (seeds << 1 | seeds >> 1) & open; while (that added any);
constexpr std::uint64_t runsOf(std::uint64_t seeds, std::uint64_t open)
{
    // Upwards, the carry of an addition runs through each. Downwards, the reach is doubled six times.
    const std::uint64_t upwards = ((open + seeds) ^ open) & open;
#pragma GCC unroll 6
    for (int reach = 1; reach < 64; reach *= 2) {
        seeds |= seeds >> reach & open;
        open &= open >> reach;
    }
    return seeds | upwards;
}

} // namespace

[[gnu::flatten]] void WordFlood::spread(std::span<const Run> from, OpenPixels& open, QSize canvas,
                                        bool crossesCorners)
{
    m_open = &open;
    m_crossesCorners = crossesCorners;
    m_waiting.assign(static_cast<std::size_t>(open.stride()) * (canvas.height() + 2), 0);
    // Each word is in it at most once, so it can wrap round.
    m_queue.resize(std::bit_ceil(m_waiting.size() + 1));
    m_queued = 0;
    for (const Run run : from) {
        for (int index = run.first >> 6; index <= run.last >> 6; ++index) {
            offerNeighbours(run.y - 1, index, run.pixelsIn(index));
            offerNeighbours(run.y + 1, index, run.pixelsIn(index));
        }
    }
    for (std::size_t next = 0; next < m_queued; ++next)
        flood(m_queue[next & (m_queue.size() - 1)]);
}

void WordFlood::flood(Word word)
{
    std::uint64_t& open = m_open->wordsOf(word.y)[word.index];
    std::uint64_t& waiting = m_waiting[m_open->indexOf(word.y, word.index)];
    const std::uint64_t taken = runsOf(waiting & open, open);
    waiting = 0;
    open ^= taken;
    offer(word.y, word.index - 1, taken << 63);
    offer(word.y, word.index + 1, taken >> 63);
    offerNeighbours(followCorridor(word, taken, -1), word.index, taken);
    offerNeighbours(followCorridor(word, taken, 1), word.index, taken);
}

void WordFlood::offer(int y, int index, std::uint64_t pixels)
{
    // With no branch, as none could be predicted: the word is always written, but not always counted.
    pixels &= m_open->wordsOf(y)[index];
    std::uint64_t& waiting = m_waiting[m_open->indexOf(y, index)];
    m_queue[m_queued & (m_queue.size() - 1)] = {static_cast<std::int16_t>(y),
                                                static_cast<std::int16_t>(index)};
    m_queued += (waiting == 0) & (pixels != 0);
    waiting |= pixels;
}

void WordFlood::offerNeighbours(int y, int index, std::uint64_t pixels)
{
    if (m_crossesCorners) {
        offer(y, index - 1, pixels << 63);
        offer(y, index + 1, pixels >> 63);
        pixels |= pixels << 1 | pixels >> 1;
    }
    offer(y, index, pixels);
}

int WordFlood::followCorridor(Word from, std::uint64_t pixels, int direction)
{
    const std::uint64_t withWalls = pixels | pixels << 1 | pixels >> 1;
    const std::ptrdiff_t step = direction * m_open->stride();
    std::uint64_t* word = &m_open->wordsOf(from.y)[from.index] + step;
    int y = from.y + direction;
    for (; pixels != 0 && (*word & withWalls) == pixels
           && ((word[-1] & pixels << 63) | (word[1] & pixels >> 63)) == 0;
         word += step) {
        *word ^= pixels;
        y += direction;
    }
    return y;
}
