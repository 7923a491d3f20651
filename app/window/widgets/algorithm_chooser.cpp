#include "app/window/widgets/algorithm_chooser.h"

#include "app/figure/captions.h"
#include "app/window/widgets/plain_text.h"

#include <QAbstractItemView>
#include <QStylePainter>

namespace app {

AlgorithmChooser::AlgorithmChooser()
{
    setAccessibleName(tr("Algorithm"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(6);
    setMaxVisibleItems(24);
}

void AlgorithmChooser::setChoices(const Catalog& catalog, const QString& currentId)
{
    clear();
    std::optional<fill::Kind> kind;
    for (const fill::PluginPtr& plugin : catalog.plugins()) {
        const fill::Description& description = plugin->description;
        if (kind && kind != description.kind)
            insertSeparator(count());
        kind = description.kind;
        const QString name = description.name.translated();
        addItem(name, description.id);
        setItemData(count() - 1, plainToolTip(name + '\n' + description.summary.translated()),
                    Qt::ToolTipRole);
    }
    if (findData(currentId) < 0)
        addItem(currentId.left(64), currentId);
    setCurrentIndex(findData(currentId));
    setToolTip(currentData(Qt::ToolTipRole).toString());
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 40);
}

void AlgorithmChooser::paintEvent(QPaintEvent* /*event*/)
{
    // A name that does not fit first loses the English name in brackets, and then its end.
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const int room =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this).width() - 4;
    if (fontMetrics().horizontalAdvance(option.currentText) > room)
        option.currentText =
            fontMetrics().elidedText(Captions::shortName(option.currentText), Qt::ElideRight, room);
    QStylePainter painter(this);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

AlgorithmTitle::AlgorithmTitle()
{
    makeBold(this);
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void AlgorithmTitle::setDetails(const QString& details, Lines lines)
{
    m_details = details;
    m_lines = lines;
    updateGeometry();
    update();
}

QString AlgorithmTitle::text() const
{
    const QString name = Captions::shortName(currentText()).left(120);
    return m_details.isEmpty() ? name : name + " · " + m_details;
}

QSize AlgorithmTitle::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(text()) + arrowWidth() + 8, fontMetrics().height() + 2};
}

int AlgorithmTitle::heightForWidth(int width) const
{
    const QRect room(0, 0, width - arrowWidth() - 4, 0);
    return m_lines == Lines::One ? sizeHint().height()
                                 : fontMetrics().boundingRect(room, Qt::TextWordWrap, text()).height() + 2;
}

void AlgorithmTitle::paintEvent(QPaintEvent* /*event*/)
{
    QStylePainter painter(this);
    QStyleOption option;
    option.initFrom(this);
    option.state |= QStyle::State_AutoRaise;
    if (underMouse() || (hasFocus() && option.state.testFlag(QStyle::State_KeyboardFocusChange)))
        painter.drawPrimitive(QStyle::PE_PanelButtonTool, option);

    const QRect room = rect().adjusted(2, 0, -arrowWidth() - 2, 0);
    // What tells two panes of one algorithm apart is at the end.
    const QString shown = m_lines == Lines::One ? fontMetrics().elidedText(
                              text(), m_details.isEmpty() ? Qt::ElideRight : Qt::ElideMiddle, room.width())
                                                : text();
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(room, Qt::AlignVCenter | Qt::TextWordWrap, shown);
    option.rect = QRect(room.right() + 2, 0, arrowWidth() - 2, height()).marginsRemoved({1, 0, 1, 0});
    painter.drawPrimitive(QStyle::PE_IndicatorArrowDown, option);
}

} // namespace app
