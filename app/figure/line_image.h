#pragma once

#include <QImage>
#include <QLineF>

#include <vector>

namespace app {

/// Turns lines into an image, by keeping for each pixel how far away the nearest is. QPainter outlines each
/// line first, and takes many frames over a few hundred. All is measured in the device's own pixels.
class LineImage {
public:
    /// The lines will lie in `bounds`, and ink no pixel that is farther from them than `reach`.
    LineImage(const QRectF& bounds, double reach);

    QRect place() const { return m_place; }

    void addSmooth(const QLineF& line);
    /// One pixel wide and jagged, by the DDA algorithm.
    void addQuickly(const QLineF& line);

    /// The halo reaches as far as it may.
    QImage image(const QColor& color, double width, const QColor& halo) const;

private:
    /// As a share of m_farthest, from 0 to 255.
    std::uint8_t* distancesInRow(int y) { return m_distances.data() + std::ptrdiff_t{y} * m_place.width(); }

    /// Half a pixel more than the reach, as a pixel is shaded once the ink touches it.
    double m_farthest;
    QRect m_place;
    std::vector<std::uint8_t> m_distances;
};

} // namespace app
