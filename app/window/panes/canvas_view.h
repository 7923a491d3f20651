#pragma once

#include "app/window/model/session.h"

#include <QGraphicsView>

namespace app {

/// One pixel canvas. It shares zoom, pan and cursor with the others, and hands input to the current tool.
class CanvasView : public QGraphicsView {
    Q_OBJECT

public:
    /// `source` is asked for the content when it is next drawn after invalidate().
    CanvasView(Session& session, std::function<CanvasContent()> source);
    ~CanvasView() override;

    void invalidate();
    const CanvasContent& content();
    Viewport canvasViewport() const;
    void zoomAtCentre(double factor);

signals:
    void activated();

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Pointing pointingAt(QPointF position) const;
    void moveCursor(fill::Point offset, Qt::KeyboardModifiers modifiers);
    void redraw();

    Session& m_session;
    std::function<CanvasContent()> m_source;
    std::optional<CanvasContent> m_content;
    /// The drawn canvas, so that moving the cursor redraws only the marks over it.
    QPixmap m_drawn;
    /// After an edit the canvas is drawn once, with its new result, unless that keeps it waiting.
    QTimer m_lateResult;
    QPointF m_pressedAt;
    QPointF m_lastPosition;
    bool m_isDragging = false;
};

} // namespace app
