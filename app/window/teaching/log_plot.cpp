#include "app/window/teaching/log_plot.h"

#include "app/window/model/palette.h"

#include <QPainter>

namespace app {

namespace {

QColor colorOf(int curve)
{
    return paletteHue(curve).argb;
}

void drawMarker(QPainter& painter, int curve, QPointF at)
{
    const QList<QPolygonF> shapes{{{-4, -4}, {4, -4}, {4, 4}, {-4, 4}},
                                  {{0, -6}, {5.5, 4}, {-5.5, 4}},
                                  {{0, -6}, {5, 0}, {0, 6}, {-5, 0}},
                                  {{0, 6}, {5.5, -4}, {-5.5, -4}}};
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colorOf(curve));
    painter.drawPolygon(shapes[curve % shapes.size()].translated(at));
    painter.restore();
}

QString powerOfTen(int exponent)
{
    return QLocale().toString(std::pow(10.0, exponent), 'f', std::max(-exponent, 0));
}

} // namespace

void LogPlot::setCurves(QList<QPolygonF> curves, const QString& xTitle, const QString& yTitle)
{
    for (QPolygonF& curve : curves) {
        curve.removeIf([](QPointF point) { return !(point.x() > 0 && point.y() > 0); });
        for (QPointF& point : curve)
            point = {std::log10(point.x()), std::log10(point.y())};
    }
    m_curves = std::move(curves);
    m_xTitle = xTitle;
    m_yTitle = yTitle;
    setAccessibleName(yTitle + " / " + xTitle);
    update();
}

LegendEntry LogPlot::legendEntry(int curve, const QString& text)
{
    return {[curve](QPainter& painter, const QRectF& cell) { drawMarker(painter, curve, cell.center()); },
            text};
}

void LogPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    QPolygonF all;
    for (const QPolygonF& curve : m_curves)
        all << curve;
    if (all.isEmpty())
        return;

    const QRectF extent = all.boundingRect();
    const QPoint low(qFloor(extent.left()), qFloor(extent.top()));
    const QPoint high(qFloor(extent.right()) + 1, qFloor(extent.bottom()) + 1);
    const int line = fontMetrics().height();
    const int labels = std::max(fontMetrics().horizontalAdvance(powerOfTen(high.y())),
                                fontMetrics().horizontalAdvance(powerOfTen(low.y())));
    const QRectF plot = rect().adjusted(labels + line, 2 * line, -2 * line, -3 * line);
    const QTransform toDevice =
        QTransform::fromTranslate(plot.left(), plot.bottom())
            .scale(plot.width() / (high.x() - low.x()), -plot.height() / (high.y() - low.y()))
            .translate(-low.x(), -low.y());
    const auto drawRule = [&](const QLineF& rule, const QRectF& box, Qt::Alignment alignment, int exponent) {
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawLine(rule);
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(box, static_cast<int>(alignment | Qt::TextDontClip), powerOfTen(exponent));
    };
    for (int x = low.x(); x <= high.x(); ++x) {
        const QLineF rule = toDevice.map(QLineF(x, low.y(), x, high.y()));
        drawRule(rule, {rule.x1(), plot.bottom() + 4, 0, 0}, Qt::AlignHCenter | Qt::AlignTop, x);
    }
    for (int y = low.y(); y <= high.y(); ++y) {
        const QLineF rule = toDevice.map(QLineF(low.x(), y, high.x(), y));
        drawRule(rule, {plot.left() - 6, rule.y1(), 0, 0}, Qt::AlignRight | Qt::AlignVCenter, y);
    }
    painter.drawText(QRectF(6, 4, width(), line), m_yTitle);
    painter.drawText(QRectF(plot.left(), height() - line - 6, plot.width(), line), Qt::AlignCenter, m_xTitle);

    painter.setRenderHint(QPainter::Antialiasing);
    for (int curve = 0; curve < m_curves.size(); ++curve) {
        const QPolygonF points = toDevice.map(m_curves[curve]);
        painter.setPen(QPen(colorOf(curve), 2));
        painter.drawPolyline(points);
        for (const QPointF point : points)
            drawMarker(painter, curve, point);
    }
}

} // namespace app
