#include "app/window/teaching/answer_canvas.h"

#include "app/figure/canvas_drawing.h"
#include "app/window/widgets/arrow_keys.h"
#include "app/window/widgets/theme.h"

#include <QMouseEvent>

namespace app {

using namespace fill;

AnswerCanvas::AnswerCanvas()
{
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 300);
    setAccessibleName(tr("Your answer"));
    setAccessibleDescription(tr("Arrow keys move the cursor, and Space marks a pixel."));
}

void AnswerCanvas::ask(CanvasContent content, Choice choice)
{
    m_content = std::move(content);
    m_choice = choice;
    m_chosen.clear();
    m_wrong.clear();
    m_cursor = m_content.markedPixels.empty() ? Point{m_cursor.x, m_content.row.value_or(m_cursor.y)}
                                              : m_content.markedPixels.front();
    update();
}

void AnswerCanvas::showWrong(std::vector<Point> pixels)
{
    m_choice = Choice::None;
    m_wrong = std::move(pixels);
    update();
}

Viewport AnswerCanvas::viewport() const
{
    return fittedViewport(rect(), *m_content.scene, theme::lookOf(*this));
}

void AnswerCanvas::paintEvent(QPaintEvent* /*event*/)
{
    PaintingBuilder builder(m_content.scene->size);
    for (int y = 0; m_content.painting && y < m_content.scene->size.height(); ++y) {
        for (const ColorRun run : m_content.painting->row(y))
            builder.add(y, run.first, run.last, run.color);
    }
    for (const Point pixel : m_chosen)
        builder.add(pixel.y, pixel.x, pixel.x, {colors::of(Overlap::OnlyB).rgb()});
    CanvasContent shown = m_content;
    shown.painting = std::make_shared<Painting>(builder.finish());

    QPainter painter(this);
    const Look look = theme::lookOf(*this);
    const Viewport view = viewport();
    painter.fillRect(rect(), look.paper);
    drawCanvas(painter, view, shown, look);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Point pixel : m_wrong) {
        const double inset = view.cell / 4;
        const QRectF cell = view.toDevice(Box::ofPixel(pixel)).adjusted(inset, inset, -inset, -inset);
        withHalo(painter, roundPen(colors::ink, 3), [&] {
            painter.setBrush(Qt::NoBrush);
            if (!isChosen(pixel))
                return painter.drawEllipse(cell);
            painter.drawLines(
                QList<QLineF>{{cell.topLeft(), cell.bottomRight()}, {cell.topRight(), cell.bottomLeft()}});
        });
    }
    if (hasFocus() && m_choice != Choice::None)
        withHalo(painter, roundPen(colors::ink, 1.5),
                 [&] { painter.drawRect(view.toDevice(Box::ofPixel(m_cursor))); });
}

void AnswerCanvas::mousePressEvent(QMouseEvent* event)
{
    m_draggedFrom = viewport().pixelAt(event->position());
    m_dragChooses = !isChosen(m_draggedFrom);
    mouseMoveEvent(event);
}

void AnswerCanvas::mouseMoveEvent(QMouseEvent* event)
{
    // A quick drag passes several pixels between two events.
    const Point to = viewport().pixelAt(event->position());
    for (const Point pixel : linePixels(m_draggedFrom, to, m_content.scene->bounds()))
        choose(pixel, m_dragChooses);
    m_draggedFrom = to;
    choose(to, m_dragChooses);
}

void AnswerCanvas::keyPressEvent(QKeyEvent* event)
{
    const std::optional<Point> offset = arrowOffset(event->key(), m_content.scene->yAxis);
    if (event->key() == Qt::Key_Space)
        choose(m_cursor, !isChosen(m_cursor));
    else if (!offset)
        event->ignore();
    else if (m_content.scene->bounds().contains(m_cursor + *offset))
        m_cursor = m_cursor + *offset;
    update();
}

void AnswerCanvas::choose(Point pixel, bool chosen)
{
    if (m_choice == Choice::None || !m_content.scene->bounds().contains(pixel)
        || pixel.y != m_content.row.value_or(pixel.y))
        return;
    m_cursor = pixel;
    std::erase_if(m_chosen, [&](Point other) { return other == pixel || m_choice == Choice::One; });
    if (chosen)
        m_chosen.push_back(pixel);
    update();
}

} // namespace app
