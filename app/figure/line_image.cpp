#include "app/figure/line_image.h"

#include <QtMath>

#include <array>

namespace app {

LineImage::LineImage(const QRectF& bounds, double reach)
    : m_farthest(reach + 0.5),
      m_place(bounds.marginsAdded(QMarginsF() + m_farthest + 1).toAlignedRect()),
      m_distances(std::size_t(m_place.width()) * m_place.height(), 255)
{}

void LineImage::addSmooth(const QLineF& line)
{
    // From here on, the centre of a pixel has whole coordinates.
    const QPointF start = line.p1() - m_place.topLeft() - QPointF(0.5, 0.5);
    const QPointF along = line.p2() - line.p1();
    const double perLength = along.isNull() ? 0 : 1 / QPointF::dotProduct(along, along);
    const auto xAt = [&](double y, double ifLevel) {
        const double share = along.y() == 0 ? ifLevel : std::clamp((y - start.y()) / along.y(), 0.0, 1.0);
        return start.x() + share * along.x();
    };
    const auto [top, bottom] = std::minmax({start.y(), start.y() + along.y()});
    for (int y = qCeil(top - m_farthest); y <= bottom + m_farthest; ++y) {
        const auto [left, right] = std::minmax({xAt(y - m_farthest, 0), xAt(y + m_farthest, 1)});
        std::uint8_t* const distances = distancesInRow(y);
        for (int x = qCeil(left - m_farthest); x <= right + m_farthest; ++x) {
            const QPointF offset = QPointF(x, y) - start;
            const QPointF gap =
                offset - along * std::clamp(QPointF::dotProduct(offset, along) * perLength, 0.0, 1.0);
            const double distance = std::sqrt(QPointF::dotProduct(gap, gap)) * (255 / m_farthest);
            distances[x] = static_cast<std::uint8_t>(std::min<double>(distances[x], distance));
        }
    }
}

void LineImage::addQuickly(const QLineF& line)
{
    const int steps = static_cast<int>(std::max(std::abs(line.dx()), std::abs(line.dy()))) + 1;
    const QPointF step = (line.p2() - line.p1()) / steps;
    std::uint8_t* const distances = m_distances.data();
    const std::ptrdiff_t width = m_place.width();
    QPointF at = line.p1() - m_place.topLeft();
    for (int i = 0; i <= steps; ++i, at += step)
        distances[static_cast<int>(at.y()) * width + static_cast<int>(at.x())] = 0;
}

QImage LineImage::image(const QColor& color, double width, const QColor& halo) const
{
    std::array<QRgb, 256> shades{};
    for (std::size_t i = 0; i < shades.size(); ++i) {
        const double distance = static_cast<double>(i) * m_farthest / 255;
        const double ofInk = std::clamp(width / 2 + 0.5 - distance, 0.0, 1.0);
        const double ofHalo = std::min(m_farthest - distance, 1.0) * halo.alphaF() * (1 - ofInk);
        const auto mix = [=](int ink, int round) { return qRound(ink * ofInk + round * ofHalo); };
        shades.at(i) = qRgba(mix(color.red(), halo.red()), mix(color.green(), halo.green()),
                             mix(color.blue(), halo.blue()), mix(255, 255));
    }
    QImage result(m_place.size(), QImage::Format_ARGB32_Premultiplied);
    std::ranges::transform(m_distances, reinterpret_cast<QRgb*>(result.bits()),
                           [&shades](std::uint8_t distance) { return shades[distance]; });
    return result;
}

} // namespace app
