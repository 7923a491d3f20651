#include "app/figure/convention_picture.h"

#include "app/figure/look.h"
#include "app/figure/viewport.h"

namespace app {

using namespace fill;

namespace {

constexpr QColor paintedColor(0xa8, 0xd2, 0xf4);

/// Draws the blank cells, and returns where they are.
Viewport drawBlank(QPainter& painter, const QRectF& area, QSize cells, YAxis yAxis)
{
    Viewport viewport{area, area.width() / cells.width(), {}, yAxis};
    const double half = viewport.cell / 2;
    viewport.origin = {area.left() + half, yAxis == YAxis::Up ? area.bottom() - half : area.top() + half};
    painter.fillRect(area, Qt::white);
    return viewport;
}

void drawCellBorders(QPainter& painter, const Viewport& viewport, QSize cells)
{
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(QColor(0x84, 0x84, 0x84), 0));
    painter.setBrush(Qt::NoBrush);
    for (int y = 0; y < cells.height(); ++y) {
        for (int x = 0; x < cells.width(); ++x)
            painter.drawRect(viewport.toDevice(Box::ofPixel({x, y})));
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void drawSpan(QPainter& painter, const Viewport& viewport, QPointF left, QPointF right)
{
    const QLineF line(viewport.toDevice(left), viewport.toDevice(right));
    painter.setPen(QPen(colors::ink, 1.2));
    painter.drawLine(line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors::ink);
    for (const QPointF end : {line.p1(), line.p2()})
        painter.drawEllipse(end, viewport.cell / 5.5, viewport.cell / 5.5);
}

} // namespace

void drawEndsPicture(QPainter& painter, const QRectF& area, Convention convention)
{
    const std::array<std::pair<Fraction, Fraction>, 3> spans{{{1, 5}, {{5, 4}, {19, 4}}, {{3, 2}, {9, 2}}}};
    const Viewport viewport = drawBlank(painter, area, endsPictureCells, YAxis::Down);
    for (int y = 0; y < std::ssize(spans); ++y) {
        const auto [left, right] = spans.at(y);
        painter.fillRect(
            viewport.toDevice(Box::ofSpan(y, convention.firstPixel(left), convention.lastPixel(right))),
            paintedColor);
    }
    drawCellBorders(painter, viewport, endsPictureCells);
    for (int y = 0; y < std::ssize(spans); ++y)
        drawSpan(painter, viewport, QPointF(spans.at(y).first.toDouble(), y),
                 QPointF(spans.at(y).second.toDouble(), y));
}

void drawRowsPicture(QPainter& painter, const QRectF& area, Convention convention, YAxis yAxis)
{
    using enum Convention::UpperEnd;
    constexpr Point valley{2, 0};
    constexpr Point passing{6, 2};
    constexpr Point peak{0, 4};
    const std::array<std::pair<Edge, Convention::UpperEnd>, 3> edges{
        {{{peak, valley}, Peak}, {{valley, passing}, Passing}, {{passing, peak}, Peak}}};

    const Viewport viewport = drawBlank(painter, area, rowsPictureCells, yAxis);
    const double lift = convention.rows == Convention::Rows::Centres ? 0.5 : 0;
    std::vector<std::vector<QPointF>> crossings(rowsPictureCells.height());
    for (int y = 0; y < rowsPictureCells.height(); ++y) {
        for (const auto& [edge, upperEnd] : edges) {
            if (convention.activeRows(edge, upperEnd).contains(y))
                crossings[y].emplace_back(convention.crossing(edge, y).toDouble(), y + lift);
        }
        if (!crossings[y].empty())
            painter.fillRect(viewport.toDevice(Box::ofSpan(y, 0, rowsPictureCells.width() - 1)),
                             paintedColor);
    }
    drawCellBorders(painter, viewport, rowsPictureCells);
    painter.setPen(QPen(colors::active, 1.4));
    for (const auto& [edge, upperEnd] : edges)
        painter.drawLine(viewport.toDevice(edge.from), viewport.toDevice(edge.to));
    for (const std::vector<QPointF>& row : crossings) {
        if (!row.empty())
            drawSpan(painter, viewport, row.front(), row.back());
    }
}

} // namespace app
