#pragma once

#include "fill/color.h"

#include <QToolButton>

namespace app {

/// Shows a colour, and offers a palette and a picker.
class ColorButton : public QToolButton {
    Q_OBJECT

public:
    explicit ColorButton(const QString& name, QWidget* parent = nullptr);

    void setColor(fill::Color color);

    static QIcon swatch(fill::Color color);

signals:
    void chosen(fill::Color color);

private:
    std::optional<fill::Color> m_color;
};

} // namespace app
