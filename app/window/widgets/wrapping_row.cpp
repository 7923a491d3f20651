#include "app/window/widgets/wrapping_row.h"

#include <QWidget>

namespace app {

WrappingRow::WrappingRow(QWidget* parent) : QLayout(parent)
{
    setContentsMargins({});
}

void WrappingRow::clear()
{
    for (const auto& item : std::exchange(m_items, {})) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    invalidate();
}

void WrappingRow::addItem(QLayoutItem* item)
{
    m_items.emplace_back(item);
    invalidate();
}

QLayoutItem* WrappingRow::itemAt(int index) const
{
    return index >= 0 && index < count() ? m_items[index].get() : nullptr;
}

QLayoutItem* WrappingRow::takeAt(int index)
{
    if (!itemAt(index))
        return nullptr;
    QLayoutItem* const item = m_items[index].release();
    m_items.erase(m_items.begin() + index);
    return item;
}

int WrappingRow::heightForWidth(int width) const
{
    const std::vector<QRect> places = arrange(width);
    return places.empty() ? 0 : places.back().bottom() + 1;
}

void WrappingRow::setGeometry(const QRect& rect)
{
    QLayout::setGeometry(rect);
    const std::vector<QRect> places = arrange(rect.width());
    for (std::size_t i = 0; i < places.size(); ++i)
        m_items[i]->setGeometry(places[i].translated(rect.topLeft()));
}

std::vector<QRect> WrappingRow::arrange(int width) const
{
    constexpr QSize gap(12, 3);
    int lineHeight = 0;
    for (const auto& item : m_items)
        lineHeight = std::max(lineHeight, item->sizeHint().height());

    std::vector<QRect> places;
    QPoint at;
    for (const auto& item : m_items) {
        const int itemWidth = std::min(item->sizeHint().width(), width);
        if (at.x() > 0 && at.x() + itemWidth > width)
            at = {0, at.y() + lineHeight + gap.height()};
        places.emplace_back(at, QSize(itemWidth, lineHeight));
        at.rx() += item->isEmpty() ? 0 : itemWidth + gap.width();
    }
    return places;
}

} // namespace app
