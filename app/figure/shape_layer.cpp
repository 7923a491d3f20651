#include "app/figure/canvas_drawing.h"
#include "app/figure/halo_text.h"
#include "app/figure/line_set.h"

#include <QFontMetricsF>
#include <QtMath>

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
    enum class Of : std::uint8_t { Vertex, Edge };

    /// A vertex, or the middle of an edge.
    QPointF anchor;
    QPointF direction;
    QString text;
    Of of = Of::Vertex;
};

/// Empty if there are more than can be read.
std::vector<Label> vertexLabels(const Viewport& viewport, const Scene& scene, std::size_t most)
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
                                  scene.names.of(Vertex{number})});
            }
        }
    }
    return labels;
}

/// For the edges that have a name of their own, outside their ring. Empty if there are more than can be read.
std::vector<Label> edgeLabels(const Viewport& viewport, const Scene& scene, std::size_t most)
{
    const QList<Names::Given>& given = scene.names.given();
    if (std::ranges::all_of(given, &QString::isEmpty, &Names::Given::edge))
        return {};
    std::vector<Label> labels;
    for (const Polygon& polygon : scene.polygons) {
        for (const std::vector<Edge>& ring : polygon.edgesByRing()) {
            double area = 0;
            for (const Edge& edge : ring) {
                const QLineF line(viewport.toDevice(edge.from), viewport.toDevice(edge.to));
                area += line.x1() * line.y2() - line.x2() * line.y1();
            }
            for (const Edge& edge : ring) {
                const QLineF line(viewport.toDevice(edge.from), viewport.toDevice(edge.to));
                const QString name = given.value(edge.fromVertex.number).edge;
                const QPointF outwards = unit({line.dy(), -line.dx()}) * (area < 0 ? -1 : 1);
                if (!name.isEmpty() && viewport.area.contains(line.center()))
                    labels.push_back({line.center(), outwards, name, Label::Of::Edge});
            }
        }
    }
    return labels.size() <= most ? labels : std::vector<Label>();
}

/// Puts each letter as near to its best direction as it can be read, and be taken for no other vertex's.
class LabelPlacer {
public:
    LabelPlacer(std::span<const Label> labels, const QRectF& area, const QRectF& besideRulers,
                double dotRadius)
        : m_labels(labels), m_area(area), m_besideRulers(besideRulers), m_gap(dotRadius + 3)
    {}

    /// Returns the letter's centre.
    QPointF place(const Label& label, QSizeF size)
    {
        QRectF best;
        int fewestFaults = INT32_MAX;
        for (const int degrees : {0, 45, -45, 90, -90, 135, -135, 180}) {
            const QPointF direction = QTransform().rotate(degrees).map(label.direction) * 1.15;
            QRectF box({}, size);
            box.moveCenter(label.anchor
                           + QPointF(direction.x() * (size.width() / 2 + m_gap),
                                     direction.y() * (size.height() / 2 + m_gap)));
            if (const int faults = faultsOf(box, label); faults < fewestFaults) {
                fewestFaults = faults;
                best = box;
            }
            if (fewestFaults == 0)
                break;
        }
        m_taken.push_back(best.adjusted(-1, -1, 1, 1));
        return best.center();
    }

private:
    int faultsOf(const QRectF& box, const Label& own) const
    {
        const auto squaredDistanceTo = [centre = box.center()](const Label& label) {
            return QPointF::dotProduct(label.anchor - centre, label.anchor - centre);
        };
        const double tooNear = 1.2 * 1.2 * squaredDistanceTo(own);
        const bool misleads = std::ranges::any_of(m_labels, [&](const Label& other) {
            return squaredDistanceTo(other) < tooNear && other.anchor != own.anchor;
        });
        const bool overlaps =
            std::ranges::any_of(m_taken, [&box](const QRectF& other) { return other.intersects(box); });
        return (m_besideRulers.contains(box) ? 0 : 1) + (misleads ? 2 : 0) + (m_area.contains(box) ? 0 : 4)
               + (overlaps ? 4 : 0);
    }

    std::span<const Label> m_labels;
    QRectF m_area;
    QRectF m_besideRulers;
    double m_gap;
    std::vector<QRectF> m_taken;
};

} // namespace

void drawEdges(QPainter& painter, const Viewport& viewport, const Scene& scene, const Look& look)
{
    Viewport padded = viewport;
    padded.area.adjust(-4, -4, 4, 4);
    const Box inView = padded.visiblePixels();
    const auto passesBy = [inView](Point a, Point b) {
        return std::max(a.x, b.x) < inView.xMin || std::min(a.x, b.x) > inView.xMax
               || std::max(a.y, b.y) < inView.yMin || std::min(a.y, b.y) > inView.yMax;
    };
    // Edges shorter than two pixels of the screen are merged.
    const int shortest = qCeil(2 / viewport.cell);
    LineSet lines(padded.area);
    for (const Polygon& polygon : scene.polygons) {
        for (const Ring& ring : polygon.rings) {
            Point from = ring.empty() ? Point() : ring.back();
            for (const Point& to : ring) {
                if (std::abs(to.x - from.x) + std::abs(to.y - from.y) < shortest && &to != &ring.back())
                    continue;
                if (!passesBy(from, to))
                    lines.add(viewport.toDevice(from), viewport.toDevice(to));
                from = to;
            }
        }
    }
    lines.draw(painter, look.ink, 1.3 * look.weight, look);
}

void drawVertices(QPainter& painter, const Viewport& viewport, const Scene& scene, const Look& look)
{
    const QRectF shown = viewport.toDevice(scene.bounds()) & viewport.area;
    QFont font = look.font;
    font.setBold(true);
    // The large type of a presentation would leave a small canvas no room for any letter.
    constexpr double smallestType = 13;
    if (const double largest = std::max(std::min(shown.width(), shown.height()) / 12, smallestType);
        QFontInfo(font).pixelSize() > largest)
        font.setPixelSize(qRound(largest));
    const auto most = static_cast<std::size_t>(
        std::min(shown.width() * shown.height() / std::pow(2.2 * QFontMetricsF(font).height(), 2), 80.0));

    std::vector<Label> labels = vertexLabels(viewport, scene, most);
    const double radius = 2.6 * look.weight;
    // Two discs are much quicker to draw than one with an outline.
    painter.setPen(Qt::NoPen);
    for (const auto& [color, growth] :
         {std::pair(colors::haloOf(look.ink), 0.5), std::pair(look.ink, -0.5)}) {
        painter.setBrush(color);
        for (const Label& label : labels)
            painter.drawEllipse(label.anchor, radius + growth, radius + growth);
    }
    std::ranges::copy(edgeLabels(viewport, scene, most - labels.size()), std::back_inserter(labels));

    // The numbers of the axes start a little way from the canvas.
    constexpr double slack = 4;
    QRectF besideRulers = viewport.area;
    besideRulers.setLeft(shown.left() - slack);
    scene.yAxis == YAxis::Up ? besideRulers.setBottom(shown.bottom() + slack)
                             : besideRulers.setTop(shown.top() - slack);
    LabelPlacer placer(labels, viewport.area, besideRulers, radius);
    for (const Label& label : labels) {
        font.setItalic(label.of == Label::Of::Edge);
        const HaloText letters(label.text, font, look, painter);
        letters.draw(painter, placer.place(label, letters.size()));
    }
}

} // namespace app
