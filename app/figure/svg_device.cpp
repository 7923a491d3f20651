#include "app/figure/svg_device.h"

#include "app/figure/export.h"

#include <QFontInfo>

namespace app {

SvgDevice::SvgDevice(QSizeF page) : VectorDevice(page)
{
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(0);
    m_xml.writeStartDocument();
    m_xml.writeStartElement("svg");
    m_xml.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    m_xml.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    m_xml.writeAttribute("width", number(page.width()));
    m_xml.writeAttribute("height", number(page.height()));
    m_xml.writeAttribute("viewBox", "0 0 " + number(page.width()) + ' ' + number(page.height()));
    m_xml.writeTextElement("title", "Fillscope");
}

QByteArray SvgDevice::finish()
{
    m_xml.writeEndDocument();
    return m_bytes;
}

QString SvgDevice::pathData(const QPainterPath& path)
{
    QString data;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        const QString point = number(element.x) + ',' + number(element.y);
        if (element.isMoveTo()) {
            start = element;
            data += 'M' + point;
        } else if (element.isLineTo()) {
            data += closesSubpath(path, i, start) ? "Z" : 'L' + point;
        } else {
            data += (element.isCurveTo() ? 'C' : ' ') + point;
        }
    }
    return data;
}

void SvgDevice::writePaint(const QString& role, const QColor& color)
{
    m_xml.writeAttribute(role, color.name());
    if (color.alpha() < 255)
        m_xml.writeAttribute(role + "-opacity", number(color.alphaF()));
}

void SvgDevice::writeStroke(const QPen& pen)
{
    const Qt::PenCapStyle cap = pen.capStyle();
    const Qt::PenJoinStyle join = pen.joinStyle();
    writePaint("stroke", pen.color());
    m_xml.writeAttribute("stroke-width", number(pen.widthF()));
    m_xml.writeAttribute("stroke-linecap", cap == Qt::FlatCap    ? "butt"
                                           : cap == Qt::RoundCap ? "round"
                                                                 : "square");
    m_xml.writeAttribute("stroke-linejoin", join == Qt::BevelJoin   ? "bevel"
                                            : join == Qt::RoundJoin ? "round"
                                                                    : "miter");
    QStringList dashes;
    for (const double length : pen.dashPattern())
        dashes << number(length * pen.widthF());
    if (!dashes.isEmpty())
        m_xml.writeAttribute("stroke-dasharray", dashes.join(' '));
}

void SvgDevice::addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush)
{
    m_xml.writeEmptyElement("path");
    if (brush.style() == Qt::NoBrush) {
        m_xml.writeAttribute("fill", "none");
    } else {
        writePaint("fill", brush.color());
        if (path.fillRule() == Qt::OddEvenFill)
            m_xml.writeAttribute("fill-rule", "evenodd");
    }
    if (pen.style() != Qt::NoPen)
        writeStroke(pen);
    m_xml.writeAttribute("d", pathData(path));
}

bool SvgDevice::addLabel(const Label& label)
{
    const QFontInfo font(label.font);
    m_xml.writeStartElement("text");
    m_xml.writeAttribute("x", number(label.start.x()));
    m_xml.writeAttribute("y", number(label.start.y()));
    // A computer that lacks the font fits its own into the same width.
    m_xml.writeAttribute("textLength", number(label.width));
    m_xml.writeAttribute("font-family",
                         '\'' + font.family() + (font.fixedPitch() ? "', monospace" : "', sans-serif"));
    m_xml.writeAttribute("font-size", number(label.fontSize));
    if (label.font.bold())
        m_xml.writeAttribute("font-weight", "bold");
    if (label.font.italic())
        m_xml.writeAttribute("font-style", "italic");
    writePaint("fill", label.color);
    m_xml.writeAttribute("xml:space", "preserve");
    // XML has no way to write them.
    QString text = label.text;
    std::ranges::replace_if(
        text, [](QChar c) { return c.category() == QChar::Other_Control || c.isNonCharacter(); }, u' ');
    m_xml.writeCharacters(text);
    m_xml.writeEndElement();
    return true;
}

void SvgDevice::addImage(const QImage& image, const QTransform& transform)
{
    QStringList matrix;
    for (const double entry :
         {transform.m11(), transform.m12(), transform.m21(), transform.m22(), transform.dx(), transform.dy()})
        matrix << QString::number(entry, 'g', 8);
    m_xml.writeEmptyElement("image");
    m_xml.writeAttribute("width", QString::number(image.width()));
    m_xml.writeAttribute("height", QString::number(image.height()));
    m_xml.writeAttribute("transform", "matrix(" + matrix.join(' ') + ')');
    // Pixels stay square: the attribute is for editors, and the style for browsers.
    m_xml.writeAttribute("image-rendering", "optimizeSpeed");
    m_xml.writeAttribute("style", "image-rendering:pixelated");
    m_xml.writeAttribute("xlink:href", "data:image/png;base64," + Export::toPng(image).toBase64());
}

} // namespace app
