#include "app/window/panes/pane_frame.h"

#include <QEvent>
#include <QPainter>

namespace app {

PaneFrame::PaneFrame(Session& paneSession, std::function<CanvasContent()> source)
    : session(paneSession),
      m_header(createStrip()),
      m_view(new CanvasView(session, std::move(source))),
      m_footer(createStrip())
{
    m_view->setParent(this);
    header().setAlignment(Qt::AlignTop);
    connect(&session.workspace, &Workspace::selectionChanged, this, qOverload<>(&QWidget::update));
}

QWidget* PaneFrame::createStrip()
{
    auto* strip = new QWidget(this);
    auto* column = new QVBoxLayout(strip);
    column->setContentsMargins({});
    column->setSpacing(3);

    column->setSizeConstraint(QLayout::SetNoConstraint);
    strip->installEventFilter(this);
    return strip;
}

QList<QWidget*> PaneFrame::tabStops() const
{
    QList<QWidget*> stops = m_header->findChildren<QWidget*>()
                            << m_view << m_footer->findChildren<QWidget*>();
    stops.removeIf([this](const QWidget* widget) {
        return (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy()
               || widget->window() != window();
    });
    return stops;
}

std::pair<int, int> PaneFrame::neededHeights(int cardWidth) const
{
    const auto heightOf = [inner = cardWidth - 2 * padding](const QLayout& strip) {
        return strip.hasHeightForWidth() ? strip.totalHeightForWidth(inner) : strip.totalSizeHint().height();
    };
    return {heightOf(header()), heightOf(footer())};
}

void PaneFrame::setHeights(std::pair<int, int> heights)
{
    const QRect inner = rect().adjusted(padding, rim + 1, -padding, -rim - 1);
    const auto [top, bottom] = heights;
    m_header->setGeometry(inner.left(), inner.top(), inner.width(), top);
    m_view->setGeometry(rect().adjusted(rim, rim + 1 + top, -rim, -rim - (bottom > 0 ? bottom + 2 : 0)));
    m_footer->setGeometry(inner.left(), inner.bottom() + 1 - bottom, inner.width(), bottom);
}

void PaneFrame::placeWordsBeside(int columnWidth)
{
    const int top = neededHeights(columnWidth + padding).first;
    m_header->setGeometry(padding, padding, columnWidth - padding, top);
    m_footer->setGeometry(padding, padding + top + 3, columnWidth - padding,
                          height() - 2 * padding - top - 3);
    m_view->setGeometry(rect().adjusted(columnWidth, rim, -rim, -rim));
}

void PaneFrame::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double width = isSelected() ? 2 : 1;
    painter.setPen(
        QPen(palette().color(QPalette::Active, isSelected() ? QPalette::Highlight : QPalette::Mid), width));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(width / 2, width / 2, -width / 2, -width / 2), 5, 5);
}

bool PaneFrame::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest)
        emit needsLayout();
    return false;
}

} // namespace app
