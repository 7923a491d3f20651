#include "app/window/widgets/flat_style.h"

#include "app/figure/look.h"

#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace app {

namespace {

constexpr char primaryProperty[] = "isPrimary";

bool isPrimary(const QStyleOption* option, const QWidget* widget)
{
    const auto* const button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const bool isDefault = button && button->features.testFlag(QStyleOptionButton::DefaultButton);
    return option->state.testFlag(QStyle::State_Enabled)
           && (isDefault || (widget && widget->property(primaryProperty).toBool()));
}

void drawPlate(QPainter& painter, const QRect& rect, const QColor& fill, const QColor& border)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(border);
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.restore();
}

void drawButton(QPainter& painter, const QStyleOption& option, const QWidget* widget)
{
    const QPalette& palette = option.palette;
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    const auto is = [&option](QStyle::StateFlag flag) { return option.state.testFlag(flag); };
    const bool isQuiet = is(QStyle::State_AutoRaise);
    const bool isHovered = is(QStyle::State_MouseOver) && is(QStyle::State_Enabled);
    QColor fill = palette.color(isQuiet ? QPalette::Window : QPalette::Button);
    QColor border = isQuiet ? fill : palette.color(QPalette::Mid);
    if (isPrimary(&option, widget))
        border = fill = accent;
    else if (is(QStyle::State_On))
        fill = colors::mixed(fill, border = accent, 0.2F);
    if (is(QStyle::State_Sunken) || isHovered)
        fill = colors::mixed(fill, palette.color(QPalette::Text), is(QStyle::State_Sunken) ? 0.16F : 0.08F);
    if (is(QStyle::State_HasFocus) && is(QStyle::State_KeyboardFocusChange))
        border = palette.color(QPalette::Text);
    drawPlate(painter, option.rect, fill, border);
}

template <typename Option>
Option withAccentText(const QStyleOption* option)
{
    Option copy = *qstyleoption_cast<const Option*>(option);
    copy.palette.setColor(QPalette::ButtonText, copy.palette.color(QPalette::HighlightedText));
    return copy;
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle("Fusion") {}

void FlatStyle::makePrimary(QWidget* button)
{
    button->setProperty(primaryProperty, true);
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const QPalette& palette = option->palette;
    switch (element) {
    case PE_PanelButtonCommand:
    case PE_PanelButtonTool:
        return drawButton(*painter, *option, widget);
    case PE_FrameTabWidget:
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem:
        return;
    case PE_Frame:
        return drawPlate(*painter, option->rect, Qt::transparent, palette.color(QPalette::Mid));
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1,
                                 option->rect.height() - 12, palette.mid());
    case PE_IndicatorCheckBox:
        // Fusion's own outline cannot be seen in a dark palette.
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        painter->save();
        painter->setPen(Qt::gray);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        return painter->restore();
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const
{
    const QPalette& palette = option->palette;
    const QRect rect = option->rect;
    if (element == CE_ToolBar || element == CE_Splitter || element == CE_MenuBarEmptyArea)
        return painter->fillRect(rect, palette.window());
    if (element == CE_HeaderSection || element == CE_HeaderEmptyArea)
        return painter->fillRect(rect, palette.alternateBase());
    if (element == CE_TabBarTabShape) {
        const bool isSelected = option->state.testFlag(State_Selected);
        return painter->fillRect(
            rect.adjusted(0, rect.height() - (isSelected ? 3 : 1), 0, 0),
            palette.color(QPalette::Active, isSelected ? QPalette::Highlight : QPalette::Mid));
    }
    if (element == CE_MenuBarItem && !option->state.testFlag(State_Sunken)) {
        painter->fillRect(rect, palette.window());
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): Fusion's own would underline the bar.
        return QCommonStyle::drawControl(element, option, painter, widget);
    }
    if (element == CE_PushButtonLabel && isPrimary(option, widget)) {
        const auto label = withAccentText<QStyleOptionButton>(option);
        return QProxyStyle::drawControl(element, &label, painter, widget);
    }
    if (element == CE_ToolButtonLabel && isPrimary(option, widget)) {
        auto label = withAccentText<QStyleOptionToolButton>(option);
        label.icon =
            label.icon.pixmap(label.iconSize, painter->device()->devicePixelRatio(), QIcon::Selected);
        return QProxyStyle::drawControl(element, &label, painter, widget);
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    return metric == PM_ToolBarItemSpacing ? 2 : QProxyStyle::pixelMetric(metric, option, widget);
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    if (hint == SH_Table_GridLineColor && option)
        return static_cast<int>(
            colors::mixed(option->palette.color(QPalette::Base), option->palette.color(QPalette::Text), 0.12F)
                .rgb());
    return QProxyStyle::styleHint(hint, option, widget, data);
}

} // namespace app
