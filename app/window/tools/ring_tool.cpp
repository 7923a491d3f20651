#include "app/window/tools/ring_tool.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/model/palette.h"

namespace app {

using namespace fill;

void RingTool::press(const Pointing& at)
{
    if (m_makes == Makes::Hole && !session.document.selectedPolygon())
        return;
    if (m_ring.size() > 1
        && QLineF(at.exact, QPointF(m_ring.front().x, m_ring.front().y)).length() <= at.reach)
        close();
    else if (m_ring.empty() || m_ring.back() != at.pixel)
        m_ring.push_back(at.pixel);
}

bool RingTool::key(int key)
{
    if (m_ring.empty())
        return false;
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        close();
    else if (key == Qt::Key_Backspace)
        m_ring.pop_back();
    else if (key == Qt::Key_Escape)
        reset();
    else
        return false;
    return true;
}

void RingTool::leave()
{
    close();
    reset();
}

void RingTool::close()
{
    Document& document = session.document;
    if (validityOf({m_ring}) == Validity::TooFewVertices)
        return;
    const Ring ring = std::exchange(m_ring, {});
    int index = static_cast<int>(document.scene()->polygons.size());
    if (m_makes == Makes::Hole && document.selectedPolygon()) {
        index = polygonAt(*document.scene(), ring.front()).value_or(document.selectedPolygon()->index);
        document.edit([&](Scene& scene) { addRing(scene, index, ring); });
    } else {
        document.edit([&](Scene& scene) { scene.polygons.push_back({{ring}, paletteHue(index)}); });
    }
    document.selectPolygon(index);
}

void RingTool::paint(QPainter& painter, const Viewport& viewport) const
{
    if (m_ring.empty())
        return;
    QPolygonF points;
    for (const Point vertex : m_ring)
        points << viewport.toDevice(vertex);
    withHalo(painter, roundPen(colors::active, 2), [&] { painter.drawPolyline(points); });
    if (const std::optional<Point> cursor = session.cursor.get())
        withHalo(painter, QPen(colors::active, 1.5, Qt::DashLine),
                 [&] { painter.drawLine(points.back(), viewport.toDevice(*cursor)); });

    painter.setPen(QPen(colors::ink, 1.5));
    painter.setBrush(colors::active);
    for (const QPointF point : points)
        painter.drawEllipse(point, 2.5, 2.5);
    painter.setBrush(Qt::white);
    painter.drawEllipse(points.front(), 7, 7);
    painter.setBrush(colors::active);
    painter.drawRect(QRectF(points.back() - QPointF(4, 4), QSizeF(8, 8)));
}

QString RingTool::hint() const
{
    if (m_makes == Makes::Hole && !session.document.selectedPolygon())
        return tr("A hole needs a polygon. Draw one first.");
    if (m_ring.empty())
        return m_makes == Makes::Hole ? tr("Click inside a polygon to place the hole's first vertex.")
                                      : tr("Click to place the first vertex.");
    const Validity validity = validityOf({m_ring});
    const QString next = validity == Validity::TooFewVertices
                             ? tr("Not closed. Click to add vertices; Backspace removes one, Esc cancels.")
                             : tr("Not closed. Click the first vertex or press Enter to close it.");
    return validity == Validity::Valid ? next : next + ' ' + describe(validity);
}

QString RingTool::describe(Validity validity)
{
    switch (validity) {
    case Validity::TooFewVertices:
        return tr("Fewer than three distinct vertices.");
    case Validity::AllOnOneLine:
        return tr("All vertices are on one line.");
    case Validity::SelfIntersecting:
        return tr("It crosses or touches itself, which is allowed.");
    case Validity::TooLargeToCheck:
        return tr("Too many edges to check for crossings.");
    case Validity::Valid:
        break;
    }
    return tr("Valid polygon.");
}

} // namespace app
