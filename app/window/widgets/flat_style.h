#pragma once

#include <QProxyStyle>

namespace app {

/// Qt's Fusion without its gradients and bevels, so that controls are quiet and the pixels stand out.
/// It takes all its colours from the palette.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle();

    /// Gives a tool button the accent colour. A default push button has it anyway.
    static void makePrimary(QWidget* button);

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override;
};

} // namespace app
