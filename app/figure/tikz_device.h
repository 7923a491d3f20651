#pragma once

#include "app/figure/vector_device.h"

namespace app {

/// Turns what a QPainter draws into a tikzpicture. Text stays text, in the document's sans-serif font.
/// The picture shrinks to fit the line and a Beamer frame, and needs no package but tikz.
class TikzDevice : public VectorDevice {
public:
    using VectorDevice::VectorDevice;

    QString code() const;
    /// Whether an image was drawn, which TikZ cannot hold.
    bool lacksImage() const { return m_lacksImage; }

    /// As LaTeX source that prints just this text.
    static QString escape(const QString& text);

private:
    void addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush) override;
    bool addLabel(const Label& label) override;
    void addImage(const QImage& image, const QTransform& transform) override;

    static QString coordinate(QPointF point);
    static QString pathCode(const QPainterPath& path);
    QString colorOption(const QString& role, const QColor& color);
    /// What is drawn in the same style as the last thing joins its \path.
    void add(const QString& style, const QString& code, bool mayJoin);

    QList<QRgb> m_colors;
    QString m_body;
    QString m_openStyle;
    bool m_lacksImage = false;
};

} // namespace app
