#pragma once

#include <fill/canvas.h>

#include <bit>

/// Pixels of one row, both ends included.
struct Run {
    int y = 0;
    int first = 0;
    int last = 0;
};

/// The pixels that match the seed's colour and have not been taken yet, as one bit each.
/// A row is read from the canvas once, when it is first needed; after that 64 pixels are tested at a time.
class OpenPixels {
public:
    void reset(const fill::Canvas& canvas, fill::Color color, int tolerance);

    /// The first open pixel of row y in from…to, or else something beyond `to`.
    int find(int y, int from, int to)
    {
        const std::uint64_t* const open = row(y);
        for (int x = from; x <= to; x = (x | 63) + 1) {
            if (const std::uint64_t rest = open[x >> 6] >> (x & 63))
                return x + std::countr_zero(rest);
        }
        return to + 1;
    }

    /// Takes the whole run around the open pixel (x, y).
    Run take(int x, int y);

private:
    std::uint64_t* row(int y)
    {
        if (!m_isRead[y])
            read(y);
        return &m_open[y * m_stride + 1];
    }
    void read(int y);

    const fill::Canvas* m_canvas = nullptr;
    fill::Color m_color;
    int m_tolerance = 0;
    /// Each row has an empty word at both ends, which stops every search.
    std::ptrdiff_t m_stride = 0;
    std::vector<std::uint64_t> m_open;
    std::vector<char> m_isRead;
};
