#pragma once

#include "app/figure/look.h"

#include <QImage>
#include <QPainter>

namespace app {

/// A short text that can be read over any pixels, such as a vertex's name.
class HaloText {
public:
    /// For this painter's scale. To render letters is slow, so the latest ones are remembered.
    HaloText(const QString& text, const QFont& font, const Look& look, const QPainter& painter);

    /// Of the letters alone.
    QSizeF size() const { return m_drawn.bounds.size(); }
    void draw(QPainter& painter, QPointF centre) const;

private:
    struct Drawn {
        /// From the start of the baseline.
        QRectF bounds;
        QImage image;
        /// In the painter's units.
        QSizeF imageSize;
    };

    Drawn render(double scale) const;

    QString m_text;
    QFont m_font;
    QColor m_ink;
    bool m_isVector;
    Drawn m_drawn;
};

} // namespace app
