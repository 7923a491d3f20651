#include "app/window/widgets/plain_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace app {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

ElidedLabel::ElidedLabel()
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width());
    // A list loses whole items.
    if (shown != text() && shown.contains(" · "))
        shown = shown.section(" · ", 0, -2) + " …";
    // A few letters say nothing.
    if (shown != text() && shown.size() < 12)
        return;
    QPainter(this).drawText(contentsRect(), static_cast<int>(alignment()), shown);
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip
        && fontMetrics().horizontalAdvance(text()) > contentsRect().width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

void makeBold(QWidget* widget)
{
    // Only the weight is set, so the size still follows the parent's.
    QFont font;
    font.setBold(true);
    widget->setFont(font);
}

} // namespace app
