#include "app/figure/tikz_device.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace app {

namespace {

constexpr double pointsPerUnit = 0.75;

QString number(double value)
{
    return QString::number(std::round(value * 100) / 100, 'g', 8);
}

QString coordinate(QPointF point)
{
    return '(' + number(point.x()) + ',' + number(point.y()) + ')';
}

QString colorOption(const QString& role, const QColor& color)
{
    const QString option = QString("%1={rgb,255:red,%2;green,%3;blue,%4}")
                               .arg(role)
                               .arg(color.red())
                               .arg(color.green())
                               .arg(color.blue());
    return color.alpha() == 255 ? option
                                : option + QString(", %1 opacity=%2").arg(role, number(color.alphaF()));
}

QString pathCode(const QPainterPath& path)
{
    QString code;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (element.isMoveTo()) {
            start = element;
            code += "\n  " + coordinate(element);
        } else if (element.isLineTo()) {
            const bool isLast = i + 1 == path.elementCount() || path.elementAt(i + 1).isMoveTo();
            code += " -- " + (isLast && QPointF(element) == start ? "cycle" : coordinate(element));
        } else {
            code += QString(" .. controls %1 and %2 .. %3")
                        .arg(coordinate(element), coordinate(path.elementAt(i + 1)),
                             coordinate(path.elementAt(i + 2)));
            i += 2;
        }
    }
    return code;
}

} // namespace

class TikzEngine : public QPaintEngine {
public:
    TikzEngine() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override
    {
        lacksImage = true;
    }

    void drawPath(const QPainterPath& path) override { write(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        write(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override
    {
        // What pdflatex has no letter for, such as the α or ₁ of a vertex's name, is drawn as an outline.
        const QString escaped = TikzDevice::escape(item.text());
        const auto isTypeset = [](QChar c) {
            return c.unicode() < 0x180 || QStringView(u"“”‘’–—").contains(c);
        };
        if (!std::ranges::all_of(escaped, isTypeset)) {
            QPainterPath outline;
            outline.addText(baseline, item.font(), item.text());
            body += "\\path[" + colorOption("fill", painter()->pen().color()) + ", nonzero rule]"
                    + pathCode(painter()->transform().map(outline)) + ";\n";
            return;
        }
        // Anchored at its middle, so that a font of another width keeps it centred.
        const QString size = number(item.font().pixelSize() * scale() * pointsPerUnit);
        body +=
            QString("\\node[anchor=base, inner sep=0, %1, font=\\sffamily%2\\fontsize{%3}{%3}\\selectfont] "
                    "at %4 {%5};\n")
                .arg(colorOption("text", painter()->pen().color()), item.font().bold() ? "\\bfseries" : "",
                     size, coordinate(painter()->transform().map(baseline + QPointF(item.width() / 2, 0))),
                     escaped);
    }

    QString body;
    bool lacksImage = false;

private:
    double scale() const { return std::abs(painter()->transform().m11()); }

    void write(const QPainterPath& path, const QBrush& brush)
    {
        QStringList options;
        if (brush.style() != Qt::NoBrush)
            options << colorOption("fill", brush.color())
                    << (path.fillRule() == Qt::OddEvenFill ? "even odd rule" : "nonzero rule");
        if (const QPen pen = painter()->pen(); pen.style() != Qt::NoPen) {
            options << colorOption("draw", pen.color())
                    << "line width=" + number(std::max(pen.widthF(), 0.3) * scale() * pointsPerUnit) + "pt";
            if (pen.style() != Qt::SolidLine)
                options << "dashed";
        }
        if (!options.isEmpty() && !path.isEmpty())
            body += "\\path[" + options.join(", ") + ']' + pathCode(painter()->transform().map(path)) + ";\n";
    }
};

TikzDevice::TikzDevice(QSizeF size) : m_size(size), m_engine(std::make_unique<TikzEngine>()) {}

TikzDevice::~TikzDevice() = default;

QString TikzDevice::code() const
{
    return QString("% Needs \\usepackage{tikz}. To scale it: \\resizebox{\\linewidth}{!}{\\input{...}}\n"
                   "\\begin{tikzpicture}[x=%1pt, y=-%1pt, line cap=round, line join=round]\n")
               .arg(pointsPerUnit)
           + m_engine->body + "\\end{tikzpicture}\n";
}

bool TikzDevice::lacksImage() const
{
    return m_engine->lacksImage;
}

QPaintEngine* TikzDevice::paintEngine() const
{
    return m_engine.get();
}

QString TikzDevice::escape(const QString& text)
{
    static const QHash<QChar, QString> commands{{'\\', "\\textbackslash{}"},
                                                {'^', "\\textasciicircum{}"},
                                                {'~', "\\textasciitilde{}"},
                                                {'<', "$<$"},
                                                {'>', "$>$"},
                                                {'|', "$|$"},
                                                {'"', "''"},
                                                {QChar::Nbsp, "~"},
                                                {u'−', "$-$"},
                                                {u'≤', "$\\le$"},
                                                {u'≥', "$\\ge$"},
                                                {u'×', "$\\times$"},
                                                {u'←', "$\\gets$"},
                                                {u'Δ', "$\\Delta$"},
                                                {u'µ', "$\\mu$"},
                                                {u'·', "$\\cdot$"},
                                                {u'⌈', "$\\lceil$"},
                                                {u'⌉', "$\\rceil$"},
                                                {u'⌊', "$\\lfloor$"},
                                                {u'⌋', "$\\rfloor$"},
                                                {u'…', "\\ldots{}"}};
    QString result;
    for (const QChar c : text) {
        if (QStringView(u"#$%&_{}").contains(c))
            result += '\\';
        result += c.isSpace() && c != QChar::Nbsp ? " " : commands.value(c, c.isPrint() ? QString(c) : "?");
    }
    return result;
}

int TikzDevice::metric(PaintDeviceMetric which) const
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
