#include "app/window/tools/select_tool.h"

#include "app/figure/canvas_drawing.h"

namespace app {

using namespace fill;

void SelectTool::press(const Pointing& at)
{
    Document& document = session.document;
    const Scene& scene = *document.scene();
    m_gesture = document.newGesture();
    m_last = at.pixel;
    m_hasMoved = false;
    m_grip = Grip::Nothing;

    const auto isOnSeed = [&] {
        const Point seed = scene.effectiveSeed();
        return QLineF(at.exact, QPointF(seed.x, seed.y)).length() <= at.reach;
    };
    if (session.workspace.hasSeedFill() && isOnSeed()) {
        m_grip = Grip::Seed;
    } else if (const auto vertex = nearestVertex(scene, at.exact.x(), at.exact.y(), at.reach)) {
        m_grip = Grip::Vertex;
        // Of vertices that coincide, keep the one in hand.
        const std::optional<VertexIndex> held = document.selectedVertex();
        if (!held || held->in(scene) != vertex->edge.from)
            document.selectVertex(vertex->index);
    } else if (const std::optional<int> polygon = polygonAt(scene, at.pixel)) {
        m_grip = Grip::Polygon;
        document.selectPolygon(*polygon);
    } else if (document.selectedVertex()) {
        document.selectPolygon(document.selectedVertex()->polygon);
    }
}

bool SelectTool::drag(const Pointing& at)
{
    m_hasMoved = m_hasMoved || m_grip == Grip::Nothing || at.pixel != m_last;
    if (m_grip == Grip::Nothing || at.pixel == m_last)
        return m_grip != Grip::Nothing;

    Document& document = session.document;
    const Point offset = at.pixel - m_last;
    m_last = at.pixel;
    document.edit(
        [&](Scene& scene) {
            if (m_grip == Grip::Seed)
                scene.seed = at.pixel;
            else if (m_grip == Grip::Vertex && document.selectedVertex())
                document.selectedVertex()->in(scene) = at.pixel;
            else if (m_grip == Grip::Polygon && document.selectedPolygon())
                movePolygon(scene.polygons[document.selectedPolygon()->index], offset);
        },
        m_gesture);
    return true;
}

void SelectTool::release(const Pointing& /*at*/)
{
    if (!m_hasMoved) {
        // Cleared first, so that asking again about the same pixel brings its answer back to the front.
        session.inspected.set({});
        if (session.document.scene()->bounds().contains(m_last))
            session.inspected.set(m_last);
    }
    reset();
}

void SelectTool::doubleClick(const Pointing& at)
{
    press(at);
    Document& document = session.document;
    const auto edge = nearestEdge(*document.scene(), at.exact.x(), at.exact.y(), at.reach);
    if (!edge || m_grip == Grip::Vertex || m_grip == Grip::Seed)
        return;
    document.edit([&](Scene& scene) { insertVertex(scene, edge->index, at.pixel); }, m_gesture);
    document.selectVertex({edge->index.polygon, edge->index.ring, edge->index.vertex + 1});
    m_grip = Grip::Vertex;
    m_hasMoved = true;
}

bool SelectTool::key(int key)
{
    if (key != Qt::Key_Escape || !session.inspected.get() || session.presenting.get())
        return false;
    session.inspected.set({});
    return true;
}

void SelectTool::paint(QPainter& painter, const Viewport& viewport) const
{
    if (const std::optional<VertexIndex> vertex = session.document.selectedVertex()) {
        constexpr double radius = 5;
        painter.setPen(QPen(colors::ink, 1.5));
        painter.setBrush(Qt::white);
        painter.drawEllipse(viewport.toDevice(vertex->in(*session.document.scene())), radius, radius);
    }
}

QString SelectTool::hint() const
{
    const Scene& scene = *session.document.scene();
    if (scene.polygons.empty() && scene.drawing.empty() && scene.image.isNull())
        return tr("The scene is empty. Choose the Polygon tool, or open an example.");
    return tr("Click a pixel to ask why. Drag a vertex, a polygon or the seed. Double-click an edge to add a "
              "vertex.");
}

} // namespace app
