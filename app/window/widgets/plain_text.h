#pragma once

#include <QLabel>

// Qt takes text that looks like HTML for HTML. Text from files and plugins goes through these instead.

namespace app {

/// It wraps, and never makes its parent wider.
QLabel* plainLabel(const QString& text = {});

/// One line, cut with an ellipsis. The tooltip has all of it.
class ElidedLabel : public QLabel {
public:
    ElidedLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
};

QString plainToolTip(const QString& text);
/// For a menu, a check box or a buddy label, where & would mark a shortcut key.
QString withoutMnemonic(QString text);
void makeBold(QWidget* widget);

} // namespace app
