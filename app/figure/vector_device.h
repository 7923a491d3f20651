#pragma once

#include <QFont>
#include <QPaintDevice>
#include <QPainterPath>
#include <QPen>

#include <memory>

namespace app {

/// Boils what a QPainter draws down to shapes, texts and images, for a vector format to write.
/// All places and sizes are those of the page, at 96 units to the inch. Clipping is left out.
class VectorDevice : public QPaintDevice {
public:
    explicit VectorDevice(QSizeF size);
    ~VectorDevice() override;

    QPaintEngine* paintEngine() const override;

protected:
    struct Label {
        QString text;
        QFont font;
        double fontSize = 0;
        QColor color;
        /// The left end of its baseline.
        QPointF start;
        double width = 0;
    };

    /// The pen and the brush are not both empty.
    virtual void addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush) = 0;
    /// False if the format cannot hold it as text. It is then added as a shape.
    virtual bool addLabel(const Label& label) = 0;
    /// The transform takes the image's pixels to the page.
    virtual void addImage(const QImage& image, const QTransform& transform) = 0;

    QSizeF size() const { return m_size; }
    /// To a hundredth, whatever the locale.
    static QString number(double value);
    static bool closesSubpath(const QPainterPath& path, int element, QPointF start);
    int metric(PaintDeviceMetric which) const override;

private:
    class Engine;

    QSizeF m_size;
    std::unique_ptr<Engine> m_engine;
};

} // namespace app
