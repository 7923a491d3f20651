#include "app/window/widgets/color_button.h"

#include "libfill/canvas/color_name.h"

#include <QColorDialog>
#include <QMenu>
#include <QPainter>

namespace app {

using fill::Color;

namespace {

/// The hues are Okabe and Ito's, which colour-blind viewers can tell apart.
constexpr std::array<Color, 9> paletteColors{{{0xff2a7ab9},
                                              {0xffe69f00},
                                              {0xff009e73},
                                              {0xffcc79a7},
                                              {0xffd55e00},
                                              {0xff56b4e9},
                                              {0xfff0e442},
                                              {0xff000000},
                                              {0xffffffff}}};
constexpr int polygonColors = 7;

} // namespace

ColorButton::ColorButton(const QString& name, QWidget* parent) : QToolButton(parent)
{
    setText(name);
    setAccessibleName(name);
    setPopupMode(InstantPopup);
    setAutoRaise(true);
    setMenu(new QMenu(this));
    const QStringList names{tr("Blue"),     tr("Orange"), tr("Green"), tr("Pink"), tr("Red"),
                            tr("Sky blue"), tr("Yellow"), tr("Black"), tr("White")};
    for (int i = 0; i < names.size(); ++i)
        menu()->addAction(swatch(paletteColors.at(i)), names[i], this,
                          [this, i] { emit chosen(paletteColors.at(i)); });
    menu()->addSeparator();
    menu()->addAction(tr("Other…"), this, [this] {
        const QColor color = QColorDialog::getColor(QColor::fromRgba(m_color.value_or(Color()).argb), this,
                                                    text(), QColorDialog::ShowAlphaChannel);
        if (color.isValid())
            emit chosen({color.rgba()});
    });
}

void ColorButton::setColor(Color color)
{
    if (std::exchange(m_color, color) == color)
        return;
    setIcon(swatch(color));
    setToolTip(text() + ": " + fill::colorName(color));
}

Color ColorButton::forPolygon(int index)
{
    return paletteColors.at(index % polygonColors);
}

QIcon ColorButton::swatch(Color color)
{
    QPixmap pixmap(48, 48);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::gray, 3));
    painter.setBrush(QColor::fromRgba(color.argb));
    painter.drawRoundedRect(3, 3, 42, 42, 7, 7);
    painter.end();
    QIcon untinted(pixmap);
    untinted.addPixmap(pixmap, QIcon::Selected);
    return untinted;
}

} // namespace app
