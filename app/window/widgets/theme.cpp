#include "app/window/widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QWidget>

namespace app::theme {

namespace {

/// Qt's own style outlines a check box in a darker shade, which cannot be seen in a dark palette.
class VisibleCheckBoxes : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || option->palette.color(QPalette::Base).lightness() > 128)
            return;
        painter->save();
        painter->setPen(Qt::gray);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& link)
{
    QPalette palette(window, window);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, tinted(base, text, 0.05F));
    palette.setColor(QPalette::Mid, tinted(window, text, 0.22F));
    palette.setColor(QPalette::Highlight, QColor(0x2a, 0x7a, 0xb9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::PlaceholderText, tinted(base, text, 0.65F));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, tinted(window, text, 0.4F));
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
    static const QPalette system = [] {
        QApplication::setStyle(new VisibleCheckBoxes);
        return QApplication::palette();
    }();
    QSettings().setValue("theme", id);
    if (id == "light")
        QApplication::setPalette(paletteOf(0xf1f2f4, Qt::white, 0x1c1c1c, 0x1b5f96));
    else if (id == "dark")
        QApplication::setPalette(paletteOf(0x43474e, 0x1f2125, 0xe8e8e8, 0x7dbcf0));
    else
        QApplication::setPalette(system);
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
    palette.setColor(QPalette::Window, tinted(QApplication::palette().color(QPalette::Base), color));
    widget->setPalette(palette);
    widget->setAutoFillBackground(true);
}

QColor tinted(const QColor& base, const QColor& color, float amount)
{
    const auto mix = [amount](float a, float b) { return a + (b - a) * amount; };
    return QColor::fromRgbF(mix(base.redF(), color.redF()), mix(base.greenF(), color.greenF()),
                            mix(base.blueF(), color.blueF()));
}

} // namespace app::theme
