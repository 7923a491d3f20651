#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/geometry/svg_outline.h"
#include "libfill/limits.h"

#include <QColor>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <QtMath>

namespace fill {

namespace {

/// What an element inherits.
struct Style {
    QTransform transform;
    QString fill = "black";
    QString color = "black";
    FillRule rule = FillRule::NonZero;
    bool hasClearFill = false;
    bool isVisible = true;
};

class SvgReader {
    Q_DECLARE_TR_FUNCTIONS(SvgReader)

public:
    explicit SvgReader(const QString& text)
        : m_xml(text.trimmed()),
          m_linesBefore(static_cast<int>(QStringView(text).left(text.indexOf('<')).count('\n')))
    {
        m_xml.setNamespaceProcessing(false);
    }

    Draft read()
    {
        m_draft.scene.yAxis = YAxis::Down;
        if (m_xml.readNextStartElement()) {
            readCanvasSize();
            readElement({}, 0);
        }
        if (m_xml.hasError())
            throw Draft::errorAt(line(), tr("The SVG is broken: %1").arg(m_xml.errorString()));

        if (m_draft.polygons.empty() && !m_unfilled.empty()) {
            m_draft.polygons = std::move(m_unfilled);
            m_draft.note(tr("No shape has a fill, so the unfilled ones were taken."));
        } else if (!m_unfilled.empty()) {
            m_draft.note(tr("Shapes with no fill were left out."));
        }
        if (m_draft.polygons.empty())
            throw Error(tr("The SVG has no polygon, rectangle, ellipse or path. Convert text and clones to "
                           "paths first."));
        return std::move(m_draft);
    }

private:
    int line() const { return static_cast<int>(m_xml.lineNumber()) + m_linesBefore; }
    QString attribute(const char* name) const
    {
        return m_xml.attributes().value(QLatin1String(name)).toString();
    }

    /// From the style attribute or else the attribute of that name. Empty if it is inherited.
    QString property(const char* name) const
    {
        QString value = attribute(name);
        const QString style = attribute("style");
        for (const QStringView declaration : QStringView(style).tokenize(u';')) {
            const qsizetype colon = declaration.indexOf(':');
            if (colon > 0 && declaration.first(colon).trimmed() == QLatin1String(name))
                value = declaration.sliced(colon + 1).toString();
        }
        value = value.remove("!important").trimmed();
        return value == "inherit" ? QString() : value;
    }

    std::optional<double> optionalLength(const char* name) const
    {
        static const QHash<QString, double> pixelsPerUnit{{"", 1},          {"px", 1},  {"pt", 96 / 72.0},
                                                          {"pc", 16},       {"in", 96}, {"mm", 96 / 25.4},
                                                          {"cm", 96 / 2.54}};
        const QString text = attribute(name).trimmed();
        const qsizetype digits = numberLength(text);
        const std::optional<double> number = parseNumber(text.first(digits));
        const QString unit = text.sliced(digits);
        if (number && unit == "%" && m_draft.hasSize) {
            const bool isVertical = QByteArray(name).endsWith('y') || QByteArray(name) == "height";
            return *number / 100 * (isVertical ? m_draft.scene.size.height() : m_draft.scene.size.width());
        }
        return number && pixelsPerUnit.contains(unit) ? std::optional(*number * pixelsPerUnit[unit])
                                                      : std::nullopt;
    }

    double length(const char* name, double byDefault = 0) const
    {
        const std::optional<double> value = attribute(name).isEmpty() ? byDefault : optionalLength(name);
        if (!value)
            throw Draft::errorAt(
                line(), tr("The length %1=“%2” cannot be read.").arg(name, Draft::excerpt(attribute(name))));
        return *value;
    }

    /// Coordinates are kept, so the canvas reaches from 0 to the far side of the view box.
    void readCanvasSize()
    {
        static const QRegularExpression separator("[\\s,]+");
        const QStringList box = attribute("viewBox").split(separator, Qt::SkipEmptyParts);
        const double width =
            box.size() == 4 ? box[0].toDouble() + box[2].toDouble() : optionalLength("width").value_or(0);
        const double height =
            box.size() == 4 ? box[1].toDouble() + box[3].toDouble() : optionalLength("height").value_or(0);
        const auto fits = [](double side) { return side >= 1 && side <= limits::canvasSide; };
        m_draft.hasSize = fits(width) && fits(height);
        if (m_draft.hasSize)
            m_draft.scene.size = {qCeil(width), qCeil(height)};
    }

    void readElement(Style style, int depth)
    {
        if (depth > limits::nesting)
            throw Draft::errorAt(
                line(), tr("Its elements are nested deeper than the limit of %1.").arg(limits::nesting));
        const QString name = m_xml.qualifiedName().toString().remove("svg:");
        const bool isShown =
            style.isVisible && property("display") != "none" && parseNumber(property("opacity")) != 0;
        if (isShown) {
            inherit(style);
            noteWhatIsIgnored(name, depth);
            readShape(name, style);
        }
        // Elements that only define things, such as defs and clipPath, are walked for the depth limit alone.
        style.isVisible = isShown && (name == "svg" || name == "g" || name == "a" || name == "switch");
        while (m_xml.readNextStartElement())
            readElement(style, depth + 1);
    }

    void inherit(Style& style) const
    {
        style.transform = parseSvgTransform(attribute("transform"), line()) * style.transform;
        if (const QString fill = property("fill"); !fill.isEmpty())
            style.fill = fill;
        if (const QString opacity = property("fill-opacity"); !opacity.isEmpty())
            style.hasClearFill = parseNumber(opacity) == 0;
        if (const QString color = property("color"); !color.isEmpty())
            style.color = color;
        if (const QString rule = property("fill-rule"); !rule.isEmpty())
            style.rule = rule == "evenodd" ? FillRule::EvenOdd : FillRule::NonZero;
    }

    void noteWhatIsIgnored(const QString& name, int depth)
    {
        if (QStringList{"use", "text", "image", "line", "flowRoot"}.contains(name))
            m_draft.note(tr("“%1” elements were left out.").arg(name));
        if (property("transform") != attribute("transform").trimmed() && property("transform") != "none")
            m_draft.note(tr("Transforms in “style” attributes were ignored."));
        if (name == "svg" && depth > 0)
            m_draft.note(tr("The position and size of an inner “svg” element were ignored."));
        for (const char* feature : {"clip-path", "mask", "class", "visibility", "transform-origin"}) {
            if (const QString value = property(feature);
                !value.isEmpty() && value != "none" && value != "visible")
                m_draft.note(tr("“%1” attributes were ignored.").arg(feature));
        }
    }

    void readShape(const QString& name, const Style& style)
    {
        SvgOutline outline(style.transform, line(), m_draft);
        if (name == "path") {
            outline.addPath(attribute("d"));
        } else if (name == "polygon" || name == "polyline") {
            outline.addPoints(attribute("points"));
        } else if (name == "rect") {
            addRectangle(outline, {length("x"), length("y"), length("width"), length("height")},
                         {length("rx", length("ry")), length("ry", length("rx"))});
        } else if (name == "circle" || name == "ellipse") {
            const QPointF centre(length("cx"), length("cy"));
            const QPointF radii(length("rx", length("r")), length("ry", length("r")));
            addRectangle(outline, {centre - radii, centre + radii}, radii);
        }

        DraftPolygon polygon{.rings = std::move(outline).rings(), .rule = style.rule};
        if (polygon.rings.empty())
            return;
        if (style.fill == "none" || style.fill == "transparent" || style.hasClearFill)
            return m_unfilled.push_back(std::move(polygon));
        polygon.color = colorOf(style.fill == "currentColor" ? style.color : style.fill);
        m_draft.polygons.push_back(std::move(polygon));
    }

    static void addRectangle(SvgOutline& outline, const QRectF& box, QPointF radii)
    {
        if (box.isEmpty())
            return;
        const bool isRounded = radii.x() > 0 && radii.y() > 0;
        const QPointF across(isRounded ? std::min(radii.x(), box.width() / 2) : 0, 0);
        const QPointF down(0, isRounded ? std::min(radii.y(), box.height() / 2) : 0);
        const auto turn = [&](QPointF corner, QPointF before, QPointF after) {
            outline.lineTo(corner + before);
            if (isRounded)
                outline.arcTo(across + down, 0, false, true, corner + after);
        };
        outline.moveTo(box.topLeft() + across);
        turn(box.topRight(), -across, down);
        turn(box.bottomRight(), -down, -across);
        turn(box.bottomLeft(), across, -down);
        turn(box.topLeft(), down, across);
    }

    Color colorOf(const QString& paint)
    {
        static const QRegularExpression channels(R"(^rgba?\(\s*([\d.]+)(%?)[\s,]+([\d.]+)%?[\s,]+([\d.]+))");
        if (const QRegularExpressionMatch match = channels.match(paint); match.hasMatch()) {
            const double scale = match.capturedLength(2) > 0 ? 2.55 : 1;
            const auto channel = [&](int group) {
                return qRound(std::min(match.captured(group).toDouble() * scale, 255.0));
            };
            return Color::fromRgb(channel(1), channel(3), channel(4));
        }
        // Qt would read the eight digits of #rrggbbaa with alpha first.
        if (const QColor color = QColor::fromString(paint.startsWith('#') ? paint.left(7) : paint);
            color.isValid())
            return {color.rgb()};
        m_draft.note(tr("The fill “%1” is not a plain colour, so the default colour was used.")
                         .arg(Draft::excerpt(paint)));
        return Polygon().color;
    }

    QXmlStreamReader m_xml;
    int m_linesBefore;
    Draft m_draft;
    std::vector<DraftPolygon> m_unfilled;
};

} // namespace

Draft readSvg(const QString& text)
{
    return SvgReader(text).read();
}

} // namespace fill
