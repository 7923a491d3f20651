#include "app/figure/tikz_device.h"

#include <QHash>

namespace app {

namespace {

constexpr double pointsPerUnit = 0.75;

} // namespace

QString TikzDevice::coordinate(QPointF point)
{
    return '(' + number(point.x()) + ',' + number(point.y()) + ')';
}

QString TikzDevice::colorOption(const QString& role, const QColor& color)
{
    const QString option = QString("%1={rgb,255:red,%2;green,%3;blue,%4}")
                               .arg(role)
                               .arg(color.red())
                               .arg(color.green())
                               .arg(color.blue());
    return color.alpha() == 255 ? option
                                : option + QString(", %1 opacity=%2").arg(role, number(color.alphaF()));
}

QString TikzDevice::pathCode(const QPainterPath& path)
{
    QString code;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (element.isMoveTo()) {
            start = element;
            code += "\n  " + coordinate(element);
        } else if (element.isLineTo()) {
            code += " -- " + (closesSubpath(path, i, start) ? "cycle" : coordinate(element));
        } else {
            code += QString(" .. controls %1 and %2 .. %3")
                        .arg(coordinate(element), coordinate(path.elementAt(i + 1)),
                             coordinate(path.elementAt(i + 2)));
            i += 2;
        }
    }
    return code;
}

void TikzDevice::addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush)
{
    QStringList options;
    if (brush.style() != Qt::NoBrush)
        options << colorOption("fill", brush.color())
                << (path.fillRule() == Qt::OddEvenFill ? "even odd rule" : "nonzero rule");
    if (pen.style() != Qt::NoPen) {
        options << colorOption("draw", pen.color())
                << "line width=" + number(pen.widthF() * pointsPerUnit) + "pt";
        if (pen.style() != Qt::SolidLine)
            options << "dashed";
    }
    m_body += "\\path[" + options.join(", ") + ']' + pathCode(path) + ";\n";
}

bool TikzDevice::addLabel(const Label& label)
{
    // pdflatex has no letter for the α or ₁ of a vertex's name.
    const QString escaped = escape(label.text);
    if (!std::ranges::all_of(
            escaped, [](QChar c) { return c.unicode() < 0x180 || QStringView(u"“”‘’–—").contains(c); }))
        return false;
    // Anchored at its middle, so that a font of another width keeps it centred.
    m_body += QString("\\node[anchor=base, inner sep=0, %1, font=\\sffamily%2\\fontsize{%3}{%3}\\selectfont] "
                      "at %4 {%5};\n")
                  .arg(colorOption("text", label.color), label.font.bold() ? "\\bfseries" : "",
                       number(label.fontSize * pointsPerUnit),
                       coordinate(label.start + QPointF(label.width / 2, 0)), escaped);
    return true;
}

void TikzDevice::addImage(const QImage& /*image*/, const QTransform& /*transform*/)
{
    m_lacksImage = true;
}

QString TikzDevice::code() const
{
    return QString("% Needs \\usepackage{tikz}. To scale it: \\resizebox{\\linewidth}{!}{\\input{...}}\n"
                   "\\begin{tikzpicture}[x=%1pt, y=-%1pt, line cap=round, line join=round]\n")
               .arg(pointsPerUnit)
           + m_body + "\\end{tikzpicture}\n";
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

} // namespace app
