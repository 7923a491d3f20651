#include "app/figure/canvas_drawing.h"

#include <QFontMetricsF>
#include <QPainterPath>

namespace app {

using namespace fill;

namespace {

QPointF unit(QPointF vector)
{
    const double length = std::hypot(vector.x(), vector.y());
    return length > 0 ? vector / length : vector;
}

/// Away from both edges, which is where there is most room for a letter.
QPointF awayFromEdges(QPointF previous, QPointF vertex, QPointF next)
{
    const QPointF back = unit(vertex - previous);
    const QPointF sum = back + unit(vertex - next);
    if (sum.manhattanLength() > 1e-3)
        return unit(sum);
    return back.isNull() ? QPointF(0, -1) : QPointF(back.y(), -back.x());
}

struct Label {
    QPointF vertex;
    QPointF direction;
    int number;
};

/// Empty if there are more than can be read.
std::vector<Label> visibleLabels(const Viewport& viewport, const Scene& scene, std::size_t most)
{
    const Box visible = viewport.visiblePixels();
    std::vector<Label> labels;
    int number = 0;
    for (const Polygon& polygon : scene.polygons) {
        for (const Ring& ring : polygon.rings) {
            for (std::size_t i = 0; i < ring.size(); ++i, ++number) {
                if (!visible.contains(ring[i]))
                    continue;
                if (labels.size() == most)
                    return {};
                const QPointF at = viewport.toDevice(ring[i]);
                const QPointF previous = viewport.toDevice(ring[(i + ring.size() - 1) % ring.size()]);
                labels.push_back({at,
                                  awayFromEdges(previous, at, viewport.toDevice(ring[(i + 1) % ring.size()])),
                                  number});
            }
        }
    }
    return labels;
}

} // namespace

void drawEdges(QPainter& painter, const Viewport& viewport, const Scene& scene, const Look& look)
{
    const QRectF area = viewport.area.adjusted(-4, -4, 4, 4);
    QList<QLineF> lines;
    double length = 0;
    for (const Polygon& polygon : scene.polygons) {
        for (const Ring& ring : polygon.rings) {
            QPointF from = ring.empty() ? QPointF() : viewport.toDevice(ring.back());
            for (const Point& vertex : ring) {
                // Edges shorter than a device pixel are merged.
                const QPointF to = viewport.toDevice(vertex);
                if ((to - from).manhattanLength() < 1.5 && &vertex != &ring.back())
                    continue;
                if (const std::optional<QLineF> line = clipped({from, to}, area)) {
                    lines.append(*line);
                    length += std::abs(line->dx()) + std::abs(line->dy());
                }
                from = to;
            }
        }
    }

    // Wide pens are some 60 times slower than hairlines, and would hide the pixels of a dense outline.
    const bool isDense = lines.size() > 400 || length > 40 * (area.width() + area.height());
    if (!isDense)
        return withHalo(painter, roundPen(colors::ink, 1.3 * look.weight), [&] { painter.drawLines(lines); });
    painter.setRenderHint(QPainter::Antialiasing, length < 200'000);
    painter.setPen(QPen(colors::ink, look.isVector ? 0.3 : 0));
    painter.drawLines(lines);
    painter.setRenderHint(QPainter::Antialiasing);
}

void drawVertices(QPainter& painter, const Viewport& viewport, const Scene& scene, const Look& look)
{
    QFont font = look.font;
    font.setBold(true);
    const QFontMetricsF metrics(font);
    const QRectF shown = viewport.toDevice(scene.bounds()) & viewport.area;
    const auto most = static_cast<std::size_t>(
        std::min(shown.width() * shown.height() / std::pow(2.2 * metrics.height(), 2), 80.0));

    QList<QRectF> taken;
    for (const Label& label : visibleLabels(viewport, scene, most)) {
        const double radius = 2.6 * look.weight;
        painter.setPen(QPen(colors::halo, 1));
        painter.setBrush(colors::ink);
        painter.drawEllipse(label.vertex, radius, radius);

        QPainterPath letters;
        letters.addText(0, 0, font, vertexName({label.number}));
        QRectF box = letters.boundingRect();
        const QPointF reach(box.width() / 2 + radius + 3, box.height() / 2 + radius + 3);
        box.moveCenter(label.vertex
                       + QPointF(label.direction.x() * reach.x(), label.direction.y() * reach.y()) * 1.15);
        // Vertices that coincide get their letters side by side.
        for (int tries = 0;
             tries < 3
             && std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); });
             ++tries)
            box.translate((label.direction.x() < 0 ? -1 : 1) * (box.width() + 3), 0);
        taken.append(box.adjusted(-1, -1, 1, 1));
        letters.translate(box.topLeft() - letters.boundingRect().topLeft());
        painter.strokePath(letters, roundPen(colors::halo, 3));
        painter.fillPath(letters, colors::ink);
    }
}

} // namespace app
