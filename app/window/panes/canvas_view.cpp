#include "app/window/panes/canvas_view.h"

#include "app/figure/canvas_drawing.h"
#include "app/figure/line_set.h"
#include "app/window/widgets/arrow_keys.h"
#include "app/window/widgets/theme.h"

#include <QMouseEvent>

namespace app {

using namespace fill;

namespace {

void outlinePixel(QPainter& painter, const Viewport& viewport, Point pixel, const QPen& pen)
{
    const QRectF cell = viewport.toDevice(Box::ofPixel(pixel));
    const double growth = std::max((7 - cell.width()) / 2, 0.0);
    painter.setBrush(Qt::NoBrush);
    withHalo(painter, pen, [&] { painter.drawRect(cell.adjusted(-growth, -growth, growth, growth)); });
}

} // namespace

CanvasView::CanvasView(Session& session, std::function<CanvasContent()> source)
    : m_session(session), m_source(std::move(source))
{
    setScene(new QGraphicsScene(this));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(FullViewportUpdate);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAcceptDrops(false);
    setAccessibleDescription(
        tr("Arrow keys move the cursor, Space clicks, and Shift with an arrow key drags."));
    viewport()->setMouseTracking(true);

    const auto repaintMarks = [this] { viewport()->update(); };
    connect(&session.camera, &Camera::changed, this, &CanvasView::redraw);
    m_lateResult.setSingleShot(true);
    m_lateResult.setInterval(50);
    connect(&m_lateResult, &QTimer::timeout, this, &CanvasView::invalidate);
    connect(&session.document, &Document::changed, this, [this] {
        m_content.reset();
        if (!m_lateResult.isActive())
            m_lateResult.start();
    });
    connect(&session.document, &Document::selectionChanged, this, repaintMarks);
    connect(&session.tools, &Toolbox::changed, this, [this] {
        viewport()->setCursor(m_session.tools.kind() == ToolKind::Select ? Qt::ArrowCursor : Qt::CrossCursor);
        viewport()->update();
    });
    session.cursor.watch(this, repaintMarks);
    session.litEdge.watch(this, repaintMarks);
    session.inspected.watch(this, repaintMarks);
}

CanvasView::~CanvasView()
{
    disconnect(&m_session.camera, nullptr, this, nullptr);
    m_session.camera.setArea(this, {});
}

void CanvasView::invalidate()
{
    m_lateResult.stop();
    m_content.reset();
    redraw();
}

void CanvasView::redraw()
{
    m_drawn = {};
    viewport()->update();
}

const CanvasContent& CanvasView::content()
{
    if (!m_content)
        m_content = m_source();
    return *m_content;
}

Viewport CanvasView::canvasViewport() const
{
    return m_session.camera.viewport(viewport()->rect(), *m_session.document.scene(), theme::lookOf(*this));
}

void CanvasView::zoomAtCentre(double factor)
{
    m_session.camera.zoom(canvasViewport(), QRectF(viewport()->rect()).center(), factor);
}

void CanvasView::drawBackground(QPainter* painter, const QRectF& /*exposed*/)
{
    if (m_drawn.isNull() || m_drawn.devicePixelRatio() != devicePixelRatio()) {
        const Look look = theme::lookOf(*this);
        m_drawn = QPixmap(viewport()->size() * devicePixelRatio());
        m_drawn.setDevicePixelRatio(devicePixelRatio());
        m_drawn.fill(look.paper);
        QPainter onPixmap(&m_drawn);
        drawCanvas(onPixmap, canvasViewport(), content(), look);
    }
    painter->save();
    painter->resetTransform();
    painter->drawPixmap(0, 0, m_drawn);
    painter->restore();
}

void CanvasView::drawForeground(QPainter* painter, const QRectF& /*exposed*/)
{
    const Viewport view = canvasViewport();
    const Look look = theme::lookOf(*this).on(*m_session.document.scene());
    const double weight = look.weight;
    painter->resetTransform();
    painter->setRenderHint(QPainter::Antialiasing);
    if (const std::optional<Edge>& edge = m_session.litEdge.get()) {
        if (const auto line = clipped({view.toDevice(edge->from), view.toDevice(edge->to)}, view.area)) {
            painter->setPen(roundPen(colors::ink, 5.5 * weight));
            painter->drawLine(*line);
            painter->setPen(roundPen(colors::attention, 3.2 * weight));
            painter->drawLine(*line);
        }
    }
    if (m_session.inspected.get())
        outlinePixel(*painter, view, *m_session.inspected.get(), roundPen(look.ink, 3 * weight));
    if (m_session.cursor.get())
        outlinePixel(*painter, view, *m_session.cursor.get(), roundPen(look.ink, 1.2 * weight));
    m_session.tools.current().paint(*painter, view);
}

void CanvasView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    m_session.camera.setArea(this, viewport()->rect());
}

void CanvasView::showEvent(QShowEvent* event)
{
    QGraphicsView::showEvent(event);
    m_session.camera.setArea(this, viewport()->rect());
}

void CanvasView::hideEvent(QHideEvent* /*event*/)
{
    // A canvas that is out of sight must not hold down the zoom of the others.
    m_session.camera.setArea(this, {});
}

void CanvasView::changeEvent(QEvent* event)
{
    QGraphicsView::changeEvent(event);
    redraw();
}

void CanvasView::focusInEvent(QFocusEvent* event)
{
    QGraphicsView::focusInEvent(event);
    const bool byTab = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    // The cursor shows that the keys now go to a canvas.
    if (byTab)
        moveCursor({}, {});
    if (byTab || event->reason() == Qt::MouseFocusReason)
        emit activated();
}

void CanvasView::leaveEvent(QEvent* /*event*/)
{
    m_session.cursor.set({});
    m_session.litEdge.set({});
}

void CanvasView::wheelEvent(QWheelEvent* event)
{
    constexpr double perNotch = 1.25;
    if (event->angleDelta().y() != 0)
        m_session.camera.zoom(canvasViewport(), event->position(),
                              std::pow(perNotch, event->angleDelta().y() / 120.0));
}

Pointing CanvasView::pointingAt(QPointF position) const
{
    constexpr double reachOnScreen = 6;
    const Viewport view = canvasViewport();
    return {withinLimits(view.pixelAt(position)), view.toCanvas(position),
            std::max(0.5, reachOnScreen / view.cell)};
}

void CanvasView::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = m_lastPosition = event->position();
    m_isDragging = false;
    emit activated();
    if (event->button() == Qt::LeftButton)
        m_session.tools.use([&](Tool& tool) { tool.press(pointingAt(event->position())); });
}

void CanvasView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_pressedAt = m_lastPosition = event->position();
    if (event->button() == Qt::LeftButton)
        m_session.tools.use([&](Tool& tool) { tool.doubleClick(pointingAt(event->position())); });
}

void CanvasView::mouseMoveEvent(QMouseEvent* event)
{
    const Pointing at = pointingAt(event->position());
    const bool isOfUse =
        m_session.document.scene()->bounds().contains(at.pixel) || m_session.tools.kind() != ToolKind::Select;
    m_session.cursor.set(isOfUse ? std::optional(at.pixel) : std::nullopt);
    if (event->buttons() == Qt::NoButton) {
        const bool lights = m_session.workspace.selected().isStepping();
        const auto edge = lights
                              ? nearestEdge(*m_session.document.scene(), at.exact.x(), at.exact.y(), at.reach)
                              : std::nullopt;
        return m_session.litEdge.set(edge ? std::optional(edge->edge) : std::nullopt);
    }

    // A click with an unsteady hand is still a click.
    constexpr double slack = 4;
    m_isDragging = m_isDragging || (event->position() - m_pressedAt).manhattanLength() > slack;
    if (!m_isDragging)
        return;
    bool isUsed = false;
    if (event->buttons() == Qt::LeftButton)
        m_session.tools.use([&](Tool& tool) { isUsed = tool.drag(at); });
    if (!isUsed)
        m_session.camera.pan(canvasViewport(), event->position() - m_lastPosition);
    m_lastPosition = event->position();
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        m_session.tools.use(
            [&](Tool& tool) { tool.release(pointingAt(m_isDragging ? event->position() : m_pressedAt)); });
}

void CanvasView::keyPressEvent(QKeyEvent* event)
{
    if (const std::optional<Point> offset = arrowOffset(event->key(), m_session.document.scene()->yAxis))
        return moveCursor(*offset, event->modifiers());

    if (event->key() == Qt::Key_Space && !m_session.cursor.get())
        return moveCursor({}, {});

    bool isUsed = false;
    m_session.tools.use([&](Tool& tool) {
        const std::optional<Point> cursor = m_session.cursor.get();
        isUsed = event->key() == Qt::Key_Space;
        if (isUsed) {
            const Pointing at{*cursor, QPointF(cursor->x, cursor->y)};
            tool.press(at);
            tool.release(at);
        } else {
            isUsed = tool.key(event->key());
        }
    });
    event->setAccepted(isUsed);
}

void CanvasView::moveCursor(Point offset, Qt::KeyboardModifiers modifiers)
{
    const Viewport view = canvasViewport();
    if (!m_session.cursor.get())
        return m_session.cursor.set(
            m_session.inspected.get().value_or(withinLimits(view.pixelAt(view.area.center()))));

    const int stride = modifiers.testFlag(Qt::ControlModifier) ? 10 : 1;
    const Point from = *m_session.cursor.get();
    const Point to = withinLimits(from + Point{offset.x * stride, offset.y * stride});
    m_session.cursor.set(to);
    if (!view.area.contains(view.toDevice(to)))
        m_session.camera.pan(view, view.area.center() - view.toDevice(to));
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        m_session.tools.use([&](Tool& tool) {
            tool.press({from, QPointF(from.x, from.y)});
            tool.drag({to, QPointF(to.x, to.y)});
            tool.release({to, QPointF(to.x, to.y)});
        });
    }
}

} // namespace app
