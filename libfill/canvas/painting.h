#pragma once

#include "fill/geometry.h"
#include "libfill/canvas/bit_row.h"

#include <QSize>

#include <functional>
#include <optional>
#include <span>

namespace fill {

struct CanvasMemory;

/// Pixels of one row and one colour, both ends included.
struct ColorRun {
    std::uint16_t first = 0;
    std::uint16_t last = 0;
    Color color;

    static ColorRun of(int first, int last, Color color)
    {
        return {static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(last), color};
    }
    int length() const { return last - first + 1; }

    /// On a row of pixels and its painted bits.
    void paintOn(Color* pixels, std::uint64_t* painted) const
    {
        std::fill_n(pixels + first, length(), color);
        bit_row::set(painted, first, last);
    }

    friend bool operator==(ColorRun, ColorRun) = default;
};

/// A set of painted pixels with their colours, kept as the longest runs of each row.
/// A result is small this way, and quick to compare and to draw at any zoom.
class Painting {
public:
    Painting() = default;
    explicit Painting(QSize size) : m_size(size) {}

    static Painting ofPaintedPixels(const CanvasMemory& memory);
    /// `paintRow(y, pixels, painted)` paints on a blank row, and returns whether it painted anything.
    static Painting ofRows(QSize size, const std::function<bool(int, Color*, std::uint64_t*)>& paintRow);

    /// Runs must come in order of y and then x, on the canvas and without overlap.
    void append(int y, ColorRun run);

    QSize size() const { return m_size; }
    std::span<const ColorRun> row(int y) const;
    /// The runs of that row that reach between these two, whole.
    std::span<const ColorRun> row(int y, int xMin, int xMax) const;
    std::optional<Color> colorAt(Point pixel) const;
    std::int64_t pixelCount() const { return m_pixelCount; }
    std::size_t runCount() const { return m_runs.size(); }

    friend bool operator==(const Painting&, const Painting&) = default;

private:
    QSize m_size;
    std::vector<ColorRun> m_runs;
    /// Where each row starts in m_runs, up to the last row that has any.
    std::vector<std::uint32_t> m_rowStarts;
    std::int64_t m_pixelCount = 0;
};

/// Makes a Painting from spans in any order. It clips them, and a later one covers an earlier one.
class PaintingBuilder {
public:
    explicit PaintingBuilder(QSize size) : m_size(size), m_rows(size.height()) {}

    void add(int y, int first, int last, Color color);
    Painting finish() const;

private:
    QSize m_size;
    std::vector<std::vector<ColorRun>> m_rows;
};

} // namespace fill
