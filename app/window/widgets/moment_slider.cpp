#include "app/window/widgets/moment_slider.h"

#include "app/figure/look.h"
#include "app/window/widgets/plain_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace app {

namespace {

/// Within a square from -1 to 1. Each kind has a shape of its own, so colour is not needed to tell them
/// apart.
QPolygonF shapeOf(KeyMoment::Kind kind)
{
    using Kind = KeyMoment::Kind;
    if (kind == Kind::EdgeEnters)
        return QList<QPointF>{{0, -0.6}, {0.8, 0.8}, {-0.8, 0.8}};
    if (kind == Kind::EdgeLeaves)
        return QList<QPointF>{{0, 0.8}, {0.8, -0.6}, {-0.8, -0.6}};
    if (kind == Kind::EdgesSwap)
        return QList<QPointF>{{-1, -0.8}, {1, 0.8}, {1, -0.8}, {-1, 0.8}};
    if (kind == Kind::Leak)
        return QList<QPointF>{{0, -1.2}, {0.85, 0.2}, {0.6, 0.9}, {0, 1.1}, {-0.6, 0.9}, {-0.85, 0.2}};
    return QList<QPointF>{{0, -1.1}, {1.1, 0}, {0, 1.1}, {-1.1, 0}};
}

} // namespace

MomentSlider::MomentSlider() : QSlider(Qt::Horizontal)
{
    setFocusPolicy(Qt::TabFocus);
}

void MomentSlider::setMarks(std::vector<KeyMoment> marks, const fill::Notation& notation)
{
    m_marks = std::move(marks);
    m_notation = notation;
    update();
}

QRectF MomentSlider::track() const
{
    const double unit = height() / 24.0;
    return {8 * unit, 15 * unit, width() - 16 * unit, 4 * unit};
}

double MomentSlider::xOf(int position) const
{
    return track().left() + track().width() * position / std::max(maximum(), 1);
}

std::vector<KeyMoment> MomentSlider::marksAt(QPointF point) const
{
    std::vector<KeyMoment> near;
    std::ranges::copy_if(m_marks, std::back_inserter(near), [&](const KeyMoment& mark) {
        return point.y() < track().top() && std::abs(xOf(mark.position) - point.x()) <= height() / 4.0;
    });
    return near;
}

bool MomentSlider::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QSlider::event(event);
    const auto* const help = static_cast<QHelpEvent*>(event);
    QStringList sentences;
    for (const KeyMoment& mark : marksAt(help->pos()))
        sentences << mark.sentence.toString(m_notation);
    QToolTip::showText(help->globalPos(), plainToolTip(sentences.mid(0, 6).join('\n')), this);
    return true;
}

void MomentSlider::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const QRectF whole = track();
    const double radius = whole.height() / 2;
    const QColor accent =
        isEnabled() ? palette().color(QPalette::Active, QPalette::Highlight) : palette().color(QPalette::Mid);
    const QPointF handle(xOf(value()), whole.center().y());
    painter.setBrush(palette().mid());
    painter.drawRoundedRect(whole, radius, radius);
    painter.setBrush(accent);
    painter.drawRoundedRect(QRectF(whole.topLeft(), QPointF(handle.x(), whole.bottom())), radius, radius);

    const double size = height() / 5.5;
    for (const KeyMoment& mark : m_marks) {
        painter.setBrush(mark.isMajor() ? colors::active
                                        : colors::mixed(palette().color(QPalette::Window),
                                                        palette().color(QPalette::Text), 0.55F));
        painter.drawPolygon(
            QTransform(size, 0, 0, size, xOf(mark.position), size * 1.3).map(shapeOf(mark.kind)));
    }
    painter.setPen(QPen(palette().color(hasFocus() ? QPalette::Text : QPalette::Base), 1.5));
    painter.setBrush(accent);
    painter.drawEllipse(handle, 3 * radius, 3 * radius);
}

void MomentSlider::mousePressEvent(QMouseEvent* event)
{
    const std::vector<KeyMoment> near = marksAt(event->position());
    near.empty() ? mouseMoveEvent(event) : setValue(near.front().position);
}

void MomentSlider::mouseMoveEvent(QMouseEvent* event)
{
    setValue(
        qRound(std::clamp((event->position().x() - track().left()) / track().width(), 0.0, 1.0) * maximum()));
}

} // namespace app
