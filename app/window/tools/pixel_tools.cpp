#include "app/window/tools/pixel_tools.h"

#include "app/figure/look.h"
#include "libfill/geometry/circle.h"
#include "libfill/limits.h"

#include <QPainter>

namespace app {

using namespace fill;

void SeedTool::press(const Pointing& at)
{
    m_gesture = session.document.newGesture();
    drag(at);
}

bool SeedTool::drag(const Pointing& at)
{
    session.document.edit([&](Scene& scene) { scene.seed = at.pixel; }, m_gesture);
    return true;
}

QString SeedTool::hint() const
{
    return session.workspace.hasSeedFill()
               ? tr("Click where seed fills should start.")
               : tr("No pane uses the seed. Choose a boundary, flood or span fill in one.");
}

void FreehandTool::press(const Pointing& at)
{
    m_gesture = session.document.newGesture();
    m_last = at.pixel;
    drag(at);
}

bool FreehandTool::drag(const Pointing& at)
{
    const std::vector<Point> pixels = linePixels(m_last, at.pixel, session.document.scene()->bounds());
    m_last = at.pixel;
    session.document.edit(
        [&](Scene& scene) {
            m_mode == Mode::Draw ? drawPixels(scene, pixels, session.pencilColor())
                                 : erasePixels(scene, pixels);
        },
        m_gesture);
    return true;
}

/// A polygon fill paints over the drawing, which must stay in sight while it is being drawn.
void FreehandTool::paint(QPainter& painter, const Viewport& viewport) const
{
    constexpr double smallestCell = 6;
    const Scene& scene = *session.document.scene();
    if (session.workspace.hasSeedFill() || viewport.cell < smallestCell)
        return;
    const Box visible = viewport.visiblePixels().intersected(scene.bounds());
    const double inset = viewport.cell / 4;
    painter.setPen(QPen(colors::halo, 1));
    for (const Stroke& stroke : scene.drawing) {
        painter.setBrush(QColor::fromRgba(stroke.color.argb));
        for (const Span span : stroke.spans) {
            const Box box = Box::ofSpan(span.y, span.first, span.last).intersected(visible);
            for (int x = box.xMin; x <= box.xMax && !box.isEmpty(); ++x)
                painter.drawRect(
                    viewport.toDevice(Box::ofPixel({x, span.y})).adjusted(inset, inset, -inset, -inset));
        }
    }
}

QString FreehandTool::hint() const
{
    return m_mode == Mode::Draw ? tr(
               "Drag to draw pixels in the pencil's colour. Ctrl+F then finds the rule that paints them.")
                                : tr("Drag to erase drawn pixels. Polygons and the image stay.");
}

void ShapeTool::press(const Pointing& at)
{
    if (!m_anchor)
        m_anchor = at.pixel;
}

void ShapeTool::release(const Pointing& at)
{
    if (!m_anchor || at.pixel == m_anchor)
        return;
    session.document.edit(
        [&](Scene& scene) { drawPixels(scene, pixelsTo(at.pixel), session.pencilColor()); });
    reset();
}

bool ShapeTool::key(int key)
{
    if (key != Qt::Key_Escape || !m_anchor)
        return false;
    m_anchor.reset();
    return true;
}

std::vector<Point> ShapeTool::pixelsTo(Point end) const
{
    if (m_shape == Shape::Line)
        return linePixels(*m_anchor, end, session.document.scene()->bounds());
    const double radius = std::hypot(end.x - m_anchor->x, end.y - m_anchor->y);
    return circlePixels(*m_anchor, std::min(qRound(radius), 4 * limits::canvasSide));
}

void ShapeTool::paint(QPainter& painter, const Viewport& viewport) const
{
    if (!m_anchor)
        return;
    QColor color = QColor::fromRgba(session.pencilColor().argb);
    color.setAlpha(140);
    for (const Point pixel : pixelsTo(session.cursor.get().value_or(*m_anchor))) {
        const QRectF cell = viewport.toDevice(Box::ofPixel(pixel));
        if (session.document.scene()->bounds().contains(pixel))
            painter.fillRect(QRectF(cell.topLeft(), cell.size().expandedTo({1, 1})), color);
    }
}

QString ShapeTool::hint() const
{
    if (m_shape == Shape::Line)
        return m_anchor ? tr("Now choose the other end. Esc cancels.")
                        : tr("Drag, or click both ends, to draw a Bresenham line.");
    return m_anchor ? tr("Now choose a point on the circle. Esc cancels.")
                    : tr("Drag from the centre to draw a midpoint circle.");
}

} // namespace app
