#pragma once

#include "libfill/formats/draft.h"
#include "libfill/limits.h"

// Pictures that are typed, as flood fill is taught: a matrix of small numbers, or a maze of characters.

namespace fill {

/// Numbers that are written together: a row of the matrix, several, or its size.
struct GridRow {
    std::span<const double> numbers;
    /// Above 0 if it holds several rows, each this long.
    int lineLength = 0;
    bool followsGap = false;
};

/// With more, even after the lines that give its size, it is past the limit.
inline constexpr std::size_t mostGridRows = limits::canvasSide + 3;

/// False unless the rows are alike and have a few small whole numbers.
bool readGrid(std::span<const GridRow> rows, Draft& draft);

/// Whether a grid's numbers are so small that they are unlikely to be coordinates.
bool looksLikeGrid(std::span<const GridRow> rows);

/// Nothing unless the text is lines of a few different characters, bare or in quotes.
std::optional<Draft> readMaze(QStringView text);

/// Each number has its own, and none is the colour of the fill.
QRgb colorOfCell(int cell);

} // namespace fill
