#include "app/window/widgets/picture_button.h"

#include "app/window/widgets/theme.h"

#include <QPainter>

namespace app {

namespace {

constexpr int pictureGap = 6;

} // namespace

PictureButton::PictureButton(const QString& caption, QSize pictureSize, Caption place, Draw draw)
    : m_pictureSize(pictureSize), m_place(place), m_draw(std::move(draw))
{
    setText(caption);
    setCheckable(true);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
}

QSize PictureButton::sizeHint() const
{
    const QSize words(fontMetrics().horizontalAdvance(text()), fontMetrics().height());
    if (m_place == Caption::Beside)
        return {m_pictureSize.width() + words.width() + 4 * pictureGap,
                m_pictureSize.height() + 2 * pictureGap};
    return {std::max(m_pictureSize.width(), words.width()) + 2 * pictureGap,
            m_pictureSize.height() + words.height() + 3 * pictureGap};
}

void PictureButton::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    const QColor base = palette().color(QPalette::Base);
    const double border = isChecked() ? 2 : 1;
    const bool isLit = isChecked() || underMouse() || hasFocus();
    painter.setPen(QPen(isLit ? accent : palette().color(QPalette::Mid), border));
    painter.setBrush(isChecked() ? colors::mixed(base, accent, hasFocus() ? 0.25F : 0.12F) : base);
    painter.drawRoundedRect(QRectF(rect()).adjusted(border / 2, border / 2, -border / 2, -border / 2), 4, 4);

    const bool isBeside = m_place == Caption::Beside;
    const QRect picture({isBeside ? pictureGap : (width() - m_pictureSize.width()) / 2, pictureGap},
                        m_pictureSize);
    painter.setPen(palette().color(QPalette::Text));
    if (isBeside)
        painter.drawText(rect().adjusted(picture.right() + 2 * pictureGap, 0, 0, 0), Qt::AlignVCenter,
                         text());
    else
        painter.drawText(rect().adjusted(0, picture.bottom(), 0, 0), Qt::AlignCenter, text());
    m_draw(painter, picture);
}

} // namespace app
