#include "app/window/widgets/legend.h"

#include <QPainter>

namespace app {

Legend::Legend()
{
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void Legend::setEntries(std::vector<LegendEntry> entries)
{
    const std::pair before(heightForWidth(width()), sizeHint());
    m_entries = std::move(entries);
    QStringList texts;
    for (const LegendEntry& entry : m_entries)
        texts << entry.text;
    setAccessibleName(texts.join(", "));
    if (std::pair(heightForWidth(width()), sizeHint()) != before)
        updateGeometry();
    update();
}

int Legend::heightForWidth(int width) const
{
    return m_entries.empty() ? 0 : arrange(width).back().bottom() + 2;
}

std::vector<QRect> Legend::arrange(int width) const
{
    const int line = fontMetrics().height();
    std::vector<QRect> places;
    QRect place(0, 0, 0, line);
    for (const LegendEntry& entry : m_entries) {
        place.setWidth(line + 3 + fontMetrics().horizontalAdvance(entry.text));
        if (place.left() > 0 && place.right() > width)
            place.moveTo(0, place.top() + line + 2);
        places.push_back(place);
        place.moveLeft(place.right() + 10);
    }
    return places;
}

void Legend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const std::vector<QRect> places = arrange(width());
    for (std::size_t i = 0; i < places.size(); ++i) {
        const int side = places[i].height();
        m_entries[i].drawSwatch(painter, QRectF(places[i].left(), places[i].top() + 1, side - 1, side - 1));
        painter.drawText(places[i].adjusted(side + 3, 0, 2, 0), Qt::AlignVCenter, m_entries[i].text);
    }
}

} // namespace app
