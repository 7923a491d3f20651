#include "app/window/widgets/color_button.h"

#include "app/window/widgets/icons.h"

#include "app/window/model/palette.h"
#include "libfill/canvas/color_name.h"

#include <QColorDialog>
#include <QMenu>
#include <QPainter>

namespace app {

using fill::Color;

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
    if (m_color == color)
        return;
    m_color = color;
    setIcon(swatch(color));
    setToolTip(text() + ": " + fill::colorName(color));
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
    return untintedIcon(pixmap);
}

} // namespace app
