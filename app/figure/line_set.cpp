#include "app/figure/line_set.h"

#include "app/figure/canvas_drawing.h"
#include "app/figure/line_image.h"

namespace app {

std::optional<QLineF> clipped(const QLineF& line, const QRectF& rectangle)
{
    double enter = 0;
    double leave = 1;
    const auto keepBetween = [&](double start, double change, double low, double high) {
        if (change == 0)
            return start >= low && start <= high;
        const double a = (low - start) / change;
        const double b = (high - start) / change;
        enter = std::max(enter, std::min(a, b));
        leave = std::min(leave, std::max(a, b));
        return enter <= leave;
    };
    if (keepBetween(line.x1(), line.dx(), rectangle.left(), rectangle.right())
        && keepBetween(line.y1(), line.dy(), rectangle.top(), rectangle.bottom())) {
        return QLineF(line.pointAt(enter), line.pointAt(leave));
    }
    return std::nullopt;
}

void LineSet::add(QPointF from, QPointF to)
{
    const auto isInside = [this](QPointF p) {
        return p.x() >= m_area.left() && p.x() <= m_area.right() && p.y() >= m_area.top()
               && p.y() <= m_area.bottom();
    };
    if (const std::optional<QLineF> line =
            isInside(from) && isInside(to) ? QLineF(from, to) : clipped({from, to}, m_area)) {
        m_lines.push_back(*line);
        m_least = {std::min({m_least.x(), line->x1(), line->x2()}),
                   std::min({m_least.y(), line->y1(), line->y2()})};
        m_most = {std::max({m_most.x(), line->x1(), line->x2()}),
                  std::max({m_most.y(), line->y1(), line->y2()})};
        m_length += std::abs(line->dx()) + std::abs(line->dy());
    }
}

void LineSet::draw(QPainter& painter, const QColor& color, double width, const Look& look) const
{
    const auto count = static_cast<int>(m_lines.size());
    if (count == 0)
        return;
    const double timesAcross = m_length / (m_area.width() + m_area.height());
    const bool isBold = count <= 400 && timesAcross <= 40;
    if (look.isVector) {
        const auto drawLines = [&] { painter.drawLines(m_lines.data(), count); };
        if (isBold)
            return withHalo(painter, roundPen(color, width), drawLines);
        painter.setPen(QPen(color, 0.3));
        return drawLines();
    }

    const double scale = deviceScale(painter);
    const double inkWidth = isBold ? width * scale : 1;
    LineImage raster({m_least * scale, m_most * scale}, inkWidth / 2 + (isBold ? haloReach * scale : 0));
    const bool isSmooth = count <= 3000 && timesAcross <= 60;
    for (const QLineF& line : m_lines) {
        const QLineF onDevice(line.p1() * scale, line.p2() * scale);
        isSmooth ? raster.addSmooth(onDevice) : raster.addQuickly(onDevice);
    }
    const QRectF place = raster.place();
    painter.drawImage(QRectF(place.topLeft() / scale, place.size() / scale),
                      raster.image(color, inkWidth, isBold ? colors::haloOf(color) : Qt::transparent));
}

} // namespace app
