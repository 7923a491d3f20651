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
        if (std::exchange(kind, description.kind).value_or(description.kind) != description.kind)
            insertSeparator(count());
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
    // A name that does not fit first loses the English name in brackets, and then its start, which many
    // share.
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const int room =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this).width() - 4;
    if (fontMetrics().horizontalAdvance(option.currentText) > room) {
        const QString name = Captions::shortName(option.currentText);
        const QString elided = fontMetrics().elidedText(name, Qt::ElideLeft, room);
        option.currentText = elided != name && elided.contains(' ') ? "… " + elided.section(' ', 1) : elided;
    }
    QStylePainter painter(this);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

} // namespace app
