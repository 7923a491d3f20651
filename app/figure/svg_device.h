#pragma once

#include "app/figure/vector_device.h"

#include <QXmlStreamWriter>

namespace app {

/// Turns what a QPainter draws into SVG. Text stays text.
class SvgDevice : public VectorDevice {
public:
    explicit SvgDevice(QSizeF page);

    /// Call it once, after the painter has ended.
    QByteArray finish();

private:
    void addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush) override;
    bool addLabel(const Label& label) override;
    void addImage(const QImage& image, const QTransform& transform) override;

    void writePaint(const QString& role, const QColor& color);
    void writeStroke(const QPen& pen);
    static QString pathData(const QPainterPath& path);

    QByteArray m_bytes;
    QXmlStreamWriter m_xml{&m_bytes};
};

} // namespace app
