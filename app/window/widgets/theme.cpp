#include "app/window/widgets/theme.h"
#include "app/window/widgets/flat_style.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QWidget>

namespace app::theme {

namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& link)
{
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Button, base);
    palette.setColor(QPalette::AlternateBase, colors::mixed(base, text, 0.05F));
    palette.setColor(QPalette::Mid, colors::mixed(window, text, 0.18F));
    palette.setColor(QPalette::Highlight, QColor(0x2a, 0x7a, 0xb9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::PlaceholderText, colors::mixed(base, text, 0.65F));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, colors::mixed(window, text, 0.4F));
    }
    return palette;
}

} // namespace

QStringList ids()
{
    return {"system", "light", "dark"};
}

void use(const QString& id)
{
    static const bool isSystemDark = [] {
        const bool isDark = colors::isDark(QApplication::palette().color(QPalette::Window));
        QApplication::setStyle(new FlatStyle);
        return isDark;
    }();
    QSettings().setValue("theme", id);
    if (id == "dark" || (id != "light" && isSystemDark))
        QApplication::setPalette(paletteOf(0x2b3038, 0x20242b, 0xe9ebee, 0x7dbcf0));
    else
        QApplication::setPalette(paletteOf(0xf1f3f5, Qt::white, 0x1c1c1c, 0x1b5f96));
}

QString current()
{
    return QSettings().value("theme", "system").toString();
}

Look lookOf(const QWidget& widget)
{
    // Lines grow with the type, as in a presentation.
    const double weight = std::max(widget.font().pointSizeF() / QApplication::font().pointSizeF(), 1.0);
    return {widget.font(), widget.palette().color(QPalette::Text), widget.palette().color(QPalette::Base),
            weight};
}

void tint(QWidget* widget, const QColor& color)
{
    QPalette palette;
    palette.setColor(QPalette::Window, colors::mixed(QApplication::palette().color(QPalette::Base), color));
    widget->setPalette(palette);
    widget->setAutoFillBackground(true);
}

void setInk(QWidget* widget, Ink ink)
{
    const QPalette usual = QApplication::palette();
    const bool isDark = colors::isDark(usual.color(QPalette::Window));
    QPalette palette;
    palette.setColor(QPalette::WindowText,
                     ink == Ink::Quiet
                         ? colors::mixed(usual.color(QPalette::Window), usual.color(QPalette::Text), 0.72F)
                         : QColor(isDark ? 0xffae70 : 0xa34400));
    widget->setPalette(palette);
}

void scaleType(QWidget* widget, double factor)
{
    QFont font = widget->font();
    font.setPointSizeF(QApplication::font().pointSizeF() * factor);
    widget->setFont(font);
}

} // namespace app::theme
