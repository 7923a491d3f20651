#include "app/figure/vector_device.h"

#include <QPaintEngine>

namespace app {

class VectorDevice::Engine : public QPaintEngine {
public:
    explicit Engine(VectorDevice& device) : QPaintEngine(AllFeatures), m_device(device) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}

    void drawPath(const QPainterPath& path) override { add(path, painter()->pen(), painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        add(path, painter()->pen(), mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawPixmap(const QRectF& to, const QPixmap& pixmap, const QRectF& from) override
    {
        const QTransform placing = QTransform::fromTranslate(to.x(), to.y())
                                       .scale(to.width() / from.width(), to.height() / from.height());
        m_device.addImage(pixmap.copy(from.toRect()).toImage(), placing * painter()->transform());
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override
    {
        const QColor color = painter()->pen().color();
        if (m_device.addLabel({item.text(), item.font(), item.font().pixelSize() * scale(), color,
                               painter()->transform().map(baseline), item.width() * scale()}))
            return;
        QPainterPath outline;
        outline.addText(baseline, item.font(), item.text());
        outline.setFillRule(Qt::WindingFill);
        add(outline, Qt::NoPen, color);
    }

private:
    double scale() const { return std::abs(painter()->transform().m11()); }

    void add(const QPainterPath& path, QPen pen, const QBrush& brush)
    {
        constexpr double hairline = 0.3;
        pen.setWidthF(std::max(pen.widthF(), hairline) * scale());
        if (!path.isEmpty() && (pen.style() != Qt::NoPen || brush.style() != Qt::NoBrush))
            m_device.addShape(painter()->transform().map(path), pen, brush);
    }

    VectorDevice& m_device;
};

VectorDevice::VectorDevice(QSizeF size) : m_size(size), m_engine(std::make_unique<Engine>(*this)) {}

VectorDevice::~VectorDevice() = default;

QPaintEngine* VectorDevice::paintEngine() const
{
    return m_engine.get();
}

QString VectorDevice::number(double value)
{
    return QString::number(std::round(value * 100) / 100, 'g', 8);
}

bool VectorDevice::closesSubpath(const QPainterPath& path, int element, QPointF start)
{
    const bool isLast = element + 1 == path.elementCount() || path.elementAt(element + 1).isMoveTo();
    return isLast && QPointF(path.elementAt(element)) == start;
}

int VectorDevice::metric(PaintDeviceMetric which) const
{
    switch (which) {
    case PdmWidth:
        return qCeil(m_size.width());
    case PdmHeight:
        return qCeil(m_size.height());
    case PdmDepth:
        return 32;
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return 96;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    default:
        return 1;
    }
}

} // namespace app
