#include "libfill/formats/pictures/grid.h"

#include "libfill/formats/pictures/picture.h"

#include <QSet>

namespace fill {

namespace {

struct Grid {
    Q_DECLARE_TR_FUNCTIONS(Grid)
};

constexpr int largestCell = 255;

/// The rows of the matrix, without the size before it. Empty if they are not alike.
std::vector<std::span<const double>> linesOf(std::span<const GridRow> rows)
{
    const GridRow& last = rows.back();
    const std::size_t width = last.lineLength > 0 ? last.lineLength : last.numbers.size();
    std::vector<double> stated;
    std::vector<std::span<const double>> lines;
    for (const GridRow& row : rows) {
        const bool fits = row.numbers.size() == width || std::cmp_equal(row.lineLength, width);
        if (!fits && lines.empty() && stated.size() + row.numbers.size() <= 2) {
            stated.insert(stated.end(), row.numbers.begin(), row.numbers.end());
            continue;
        }
        if (!fits || (!lines.empty() && (row.followsGap || row.lineLength > 0)))
            return {};
        for (std::size_t at = 0; at < row.numbers.size(); at += width)
            lines.push_back(row.numbers.subspan(at, width));
    }
    const std::vector size{static_cast<double>(lines.size()), static_cast<double>(width)};
    const bool isStatedRightly = stated.empty() || (stated.size() == 1 && stated[0] == size[0])
                                 || std::ranges::is_permutation(stated, size);
    return isStatedRightly ? lines : decltype(lines)();
}

} // namespace

QRgb colorOfCell(int cell)
{
    static constexpr std::array<QRgb, 10> first{0xffffffff, 0xff000000, 0xffe69f00, 0xff009e73, 0xffcc79a7,
                                                0xffd55e00, 0xfff0e442, 0xff7f7f7f, 0xff8c564b, 0xff9467bd};
    return cell < std::ssize(first) ? first.at(cell)
                                    : qRgb(largestCell - cell, largestCell - cell, largestCell - cell + 1);
}

bool readGrid(std::span<const GridRow> rows, Draft& draft)
{
    const std::vector<std::span<const double>> lines = linesOf(rows);
    if (lines.size() < 2 || lines.front().size() < 2)
        return false;
    QSet<int> different;
    for (const std::span<const double> line : lines) {
        for (const double cell : line) {
            if (cell < 0 || cell > largestCell || cell != std::floor(cell))
                return false;
            different.insert(static_cast<int>(cell));
        }
    }
    // A picture has regions. Rows of up to four numbers may be vertices that no layout fits.
    const QSize size(static_cast<int>(lines.front().size()), static_cast<int>(lines.size()));
    const bool hasRegions = 2 * different.size() <= qsizetype{size.width()} * size.height();
    const bool hasDigits = (std::ranges::max(different) <= 9 && different.size() <= 4)
                           || (different.size() == 2 && different.contains(largestCell));
    if (!hasRegions || (size.width() <= 4 && !hasDigits)
        || (size.width() == 2 && size.height() > limits::canvasSide))
        return false;

    QImage picture = blankPicture(size, QImage::Format_ARGB32);
    for (int y = 0; y < size.height(); ++y)
        std::ranges::transform(lines[y], reinterpret_cast<QRgb*>(picture.scanLine(y)),
                               [](double cell) { return colorOfCell(static_cast<int>(cell)); });
    draft.setPicture(picture);
    draft.note(Grid::tr("The numbers were taken as the pixels of a picture: 0 is white, 1 is black, and each "
                        "other number has its own colour."));
    return true;
}

bool looksLikeGrid(std::span<const GridRow> rows)
{
    const std::vector<std::span<const double>> lines = linesOf(rows);
    return std::ranges::all_of(lines, [](std::span<const double> line) {
        return line.size() > 2 && std::ranges::max(line) <= (line.size() > 4 ? 9 : 2);
    });
}

} // namespace fill
