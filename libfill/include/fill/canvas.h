#pragma once

#include "fill/geometry.h"

#include <span>

namespace fill {

struct CanvasMemory;
class TraceWriter;

/// The pixels that an algorithm paints: 0 ≤ x < width(), 0 ≤ y < height().
///
/// It is safe to read and write anywhere. The canvas clips, and counts what was asked of it.
class Canvas {
public:
    Canvas(CanvasMemory& memory, TraceWriter& writer);
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    int width() const { return m_width; }
    int height() const { return m_height; }
    Box bounds() const { return {0, 0, m_width - 1, m_height - 1}; }
    bool contains(int x, int y) const { return x >= 0 && x < m_width && y >= 0 && y < m_height; }

    void setPixel(int x, int y, Color color);
    /// Paints row y from `first` to `last`, both included; nothing if first > last.
    void fillSpan(int y, int first, int last, Color color);

    /// The same as fillSpan() on row y and on each row after it, but quicker. Each pair is a first and a
    /// last.
    void fillSpans(int y, std::span<const std::pair<int, int>> spans, Color color);

    /// Paints many pixels of a box at once. Each row of the box starts a new word of `bits`, and its pixel
    /// xMin + i is bit i % 64 of word i / 64. Bits past xMax are ignored.
    /// Throws std::invalid_argument if the box leaves the canvas or the bits are too few.
    void fillMask(Box box, std::span<const std::uint64_t> bits, Color color);

    /// Off the canvas this is transparent black.
    Color pixel(int x, int y) const;
    /// Whether this run has painted the pixel, in any colour. It does not count as a read.
    bool isPainted(int x, int y) const;

    /// A whole row, for code that scans many pixels at once; empty off the canvas.
    /// The canvas cannot see these reads, so report them with countReads().
    std::span<const Color> row(int y) const;
    void countReads(std::int64_t count) const;
    void countReadsOutside(std::int64_t count) const;

private:
    int m_width;
    int m_height;
    CanvasMemory* m_memory;
    TraceWriter* m_writer;
};

} // namespace fill
