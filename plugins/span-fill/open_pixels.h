#pragma once

#include <fill/canvas.h>

#include <bit>

/// Pixels of one row, both ends included.
struct Run {
    int y = 0;
    int first = 0;
    int last = 0;

    /// As bits of the row's word with this index, which it must reach.
    std::uint64_t pixelsIn(int index) const
    {
        constexpr std::uint64_t all = ~std::uint64_t{0};
        return all << std::max(first - 64 * index, 0) & all >> std::max(64 * index + 63 - last, 0);
    }
};

/// The pixels that match the seed's colour and have not been taken yet, as one bit each.
/// A row is read from the canvas once, when it is first needed; after that 64 pixels are tested at a time.
class OpenPixels {
public:
    void reset(const fill::Canvas& canvas, fill::Color color, int tolerance);

    /// Takes each run of row y that has a pixel in from…to, and calls visit(run, that pixel's x).
    /// The rows just off the canvas have none.
    template <typename Visit>
    void takeRuns(int y, int from, int to, Visit visit)
    {
        std::uint64_t* const row = wordsOf(y);
        std::uint64_t range = all << (from & 63);
        for (int index = from >> 6; index <= to >> 6; ++index, range = all) {
            range &= index == to >> 6 ? all >> (63 - (to & 63)) : all;
            while (const std::uint64_t found = row[index] & range) {
                const int bit = std::countr_zero(found);
                visit(take(row, y, index, bit), index * 64 + bit);
            }
        }
    }

    /// The words of row y, from -1 to the height. An empty word lies before them and after them.
    std::uint64_t* wordsOf(int y)
    {
        if (!m_isRead[y + 1])
            read(y);
        return &m_open[start(y)];
    }
    int indexOf(int y, int word) const { return start(y) + word; }
    /// From a word to the one on the next row, which is empty until that row is read.
    int stride() const { return m_stride; }

    /// Paints a run that was taken while its pixels are still in the cache, and not at the end.
    void paintNow(Run run, fill::Canvas& canvas, fill::Color color);
    /// Paints all else that was taken, a whole row at a time.
    void paintTaken(fill::Canvas& canvas, fill::Color color);

private:
    static constexpr std::uint64_t all = ~std::uint64_t{0};

    /// Stands for: while (isOpen(first - 1)) --first; while (isOpen(last + 1)) ++last; close(first, last);
    static Run take(std::uint64_t* row, int y, int index, int bit)
    {
        const std::uint64_t word = row[index];
        const int low = bit + 1 - std::countl_one(word << (63 - bit));
        const int high = bit - 1 + std::countr_one(word >> bit);
        row[index] = word & ~(all << low & all >> (63 - high));
        Run run{y, index * 64 + low, index * 64 + high};
        if (low == 0) {
            std::uint64_t* next = row + index - 1;
            for (; *next == all; --next, run.first -= 64)
                *next = 0;
            run.first -= std::countl_one(*next);
            *next &= all >> std::countl_one(*next);
        }
        if (high == 63) {
            std::uint64_t* next = row + index + 1;
            for (; *next == all; ++next, run.last += 64)
                *next = 0;
            run.last += std::countr_one(*next);
            *next &= all << std::countr_one(*next);
        }
        return run;
    }

    /// An empty word before and after each row stops every search.
    int start(int y) const { return (y + 1) * m_stride + 1; }
    void read(int y);

    const fill::Canvas* m_canvas = nullptr;
    fill::Color m_color;
    int m_tolerance = 0;
    int m_stride = 0;
    std::vector<std::uint64_t> m_open;
    /// Each row as it was read.
    std::vector<std::uint64_t> m_matched;
    std::vector<int> m_isRead;
};
