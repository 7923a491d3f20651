#pragma once

#include "app/figure/canvas_content.h"

#include <QImage>

namespace app {

/// An image of a box of the canvas, with one sample for each square of `stride` pixels. Its row 0 is yMin.
class Raster {
public:
    Raster(const CanvasContent& content, fill::Box box, int stride);

    const QImage& image() const { return m_image; }
    /// The same in the format that is quickest to draw.
    QImage quickImage() &&;

    /// Where the two results differ. A single pixel still shows when a sample stands for many.
    void paintDifferences(const fill::Painting& map);
    void tint(const std::vector<fill::SmallPoint>& pixels, QRgb color);
    void swapBlackAndWhite();

private:
    std::span<QRgb> samples() { return {m_samples, std::size_t(m_image.width()) * m_image.height()}; }
    QRgb* row(int y) { return m_samples + std::ptrdiff_t{(y - m_box.yMin) / m_stride} * m_image.width(); }
    /// It multiplies, because to divide for each of a million runs would take most of a frame.
    std::int64_t column(int x) const { return (x - m_box.xMin) * m_reciprocal >> 32; }

    void paintBackdrop(const fill::StartPicture& start);
    template <typename ColorOf>
    void paint(const fill::Painting& painting, ColorOf colorOf);

    fill::Box m_box;
    int m_stride;
    std::int64_t m_reciprocal = (std::int64_t{1} << 32) / m_stride + 1;
    QImage m_image;
    QRgb* m_samples;
};

/// Calls visit(rectangle, color) for each run of one colour in a row of a 32-bit image.
template <typename Visit>
void forEachRun(const QImage& image, Visit visit)
{
    for (int y = 0; y < image.height(); ++y) {
        const auto* const row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0, end = 0; x < image.width(); x = end) {
            while (end < image.width() && row[end] == row[x])
                ++end;
            visit(QRect(x, y, end - x, 1), row[x]);
        }
    }
}

} // namespace app
