#include "app/figure/tikz_device.h"

#include <QHash>
#include <QRegularExpression>

namespace app {

namespace {

constexpr double pointsPerUnit = 0.75;

/// As QPainterPath::addRect() makes one.
bool startsRectangle(const QPainterPath& path, int first)
{
    if (first + 4 >= path.elementCount()
        || (first + 5 < path.elementCount() && !path.elementAt(first + 5).isMoveTo()))
        return false;
    const QRectF box(path.elementAt(first), QPointF(path.elementAt(first + 2)));
    const std::array corners{box.topRight(), box.bottomRight(), box.bottomLeft(), box.topLeft()};
    for (int i = 0; i < 4; ++i) {
        if (const QPainterPath::Element element = path.elementAt(first + 1 + i);
            !element.isLineTo() || QPointF(element) != corners.at(i))
            return false;
    }
    return true;
}

} // namespace

QString TikzDevice::coordinate(QPointF point)
{
    return '(' + number(point.x()) + ',' + number(point.y()) + ')';
}

QString TikzDevice::colorOption(const QString& role, const QColor& color)
{
    if (!m_colors.contains(color.rgb()))
        m_colors << color.rgb();
    const QString option = QString("%1=fs%2").arg(role).arg(m_colors.indexOf(color.rgb()));
    return color.alpha() == 255 ? option
                                : option + QString(",%1 opacity=%2").arg(role, number(color.alphaF()));
}

QString TikzDevice::pathCode(const QPainterPath& path)
{
    const QRectF box = path.boundingRect();
    QPainterPath ellipse;
    ellipse.addEllipse(box);
    if (path.elementCount() > 1 && path == ellipse)
        return QString(" %1 ellipse (%2 and %3)")
            .arg(coordinate(box.center()), number(box.width() / 2), number(box.height() / 2));

    QString code;
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (element.isMoveTo()) {
            start = element;
            code += ' ' + coordinate(element);
            if (startsRectangle(path, i)) {
                code += " rectangle " + coordinate(path.elementAt(i + 2));
                i += 4;
            }
        } else if (element.isLineTo()) {
            code += "--" + (closesSubpath(path, i, start) ? "cycle" : coordinate(element));
        } else {
            code += QString(" .. controls %1 and %2 .. %3")
                        .arg(coordinate(element), coordinate(path.elementAt(i + 1)),
                             coordinate(path.elementAt(i + 2)));
            i += 2;
        }
    }
    return code;
}

void TikzDevice::add(const QString& style, const QString& code, bool mayJoin)
{
    if (!mayJoin || style != m_openStyle)
        m_body += (m_body.isEmpty() ? "\\path[" : ";\n\\path[") + style + ']';
    m_openStyle = mayJoin ? style : QString();
    // TeX reads lines of a limited length.
    constexpr qsizetype longestLine = 400;
    for (const QString& piece : code.split(" (", Qt::SkipEmptyParts))
        m_body += (m_body.size() - m_body.lastIndexOf('\n') > longestLine ? "\n  (" : " (") + piece;
}

void TikzDevice::addShape(const QPainterPath& path, const QPen& pen, const QBrush& brush)
{
    QStringList options;
    const bool isFilled = brush.style() != Qt::NoBrush;
    if (isFilled)
        options << colorOption("fill", brush.color());
    // A rectangle alone has no inside to argue about.
    const bool isSimple = path.elementCount() <= 13;
    if (isFilled && !isSimple && path.fillRule() == Qt::OddEvenFill)
        options << "even odd rule";
    if (pen.style() != Qt::NoPen) {
        options << colorOption("draw", pen.color())
                << "line width=" + number(pen.widthF() * pointsPerUnit) + "pt";
        if (pen.style() != Qt::SolidLine)
            options << "dashed";
    }
    add(options.join(','), pathCode(path), !isFilled || isSimple);
}

bool TikzDevice::addLabel(const Label& label)
{
    // What pdflatex has with no fontenc. Anything else, such as the α or ₁ of a vertex's name, is drawn.
    static const QRegularExpression unknown("[^ -~¡¿À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ“”‘’–—]");
    const QString escaped = escape(label.text);
    if (escaped.contains(unknown))
        return false;
    // TeX's font is narrower than ours. A short text is a number in a cell, and stays centred; a long one is
    // a line, and keeps its left end.
    constexpr int longestCentred = 8;
    constexpr double widening = 1.06;
    const bool isCentred = label.text.size() <= longestCentred;
    const QString style = QString("%1,nodes={anchor=base%2,scale=%3%4}")
                              .arg(colorOption("text", label.color), isCentred ? "" : " west",
                                   number(label.fontSize * pointsPerUnit * widening / 10),
                                   label.font.bold() ? ",font=\\bfseries" : "");
    add(style,
        QString(" %1 node{%2}")
            .arg(coordinate(label.start + QPointF(isCentred ? label.width / 2 : 0, 0)), escaped),
        true);
    return true;
}

void TikzDevice::addImage(const QImage& /*image*/, const QTransform& /*transform*/)
{
    m_lacksImage = true;
}

QString TikzDevice::code() const
{
    QString colors;
    for (qsizetype i = 0; i < m_colors.size(); ++i)
        colors +=
            QString("\\definecolor{fs%1}{HTML}{%2}").arg(i).arg(QColor(m_colors[i]).name().mid(1).toUpper())
            + (i % 4 == 3 ? "%\n" : "");
    const QSizeF points = size() * pointsPerUnit;
    // Beamer would take a group in braces for the frame's subtitle.
    return "% Needs \\usepackage{tikz}. It shrinks to fit the line, and a Beamer frame with a "
           "title.\n\\begingroup"
           + colors + "%\n"
           + QString("\\pgfmathsetmacro\\fillscopescale{min(1, 0.99*\\linewidth/%1, 0.78*\\textheight/%2)}")
                 .arg(number(points.width()), number(points.height()))
           + "%\n\\scalebox{\\fillscopescale}{\\sffamily\\fontsize{10}{12}\\selectfont\n"
           + QString("\\begin{tikzpicture}[x=%1pt,y=-%1pt,line cap=round,line join=round,inner sep=0]\n")
                 .arg(pointsPerUnit)
           + "\\useasboundingbox (0,0) rectangle " + coordinate({size().width(), size().height()}) + ";\n"
           + m_body + ";\n\\end{tikzpicture}}\\endgroup\n";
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
                                                {u'…', "\\ldots{}"},
                                                {u'«', "\\raisebox{0.2ex}{$\\scriptscriptstyle\\ll$}"},
                                                {u'»', "\\raisebox{0.2ex}{$\\scriptscriptstyle\\gg$}"},
                                                {u'①', "\\textcircled{\\scriptsize 1}"},
                                                {u'②', "\\textcircled{\\scriptsize 2}"},
                                                {u'③', "\\textcircled{\\scriptsize 3}"},
                                                {u'④', "\\textcircled{\\scriptsize 4}"}};
    QString result;
    for (const QChar c : text) {
        if (QStringView(u"#$%&_{}").contains(c))
            result += '\\';
        result += c.isSpace() && c != QChar::Nbsp ? " " : commands.value(c, c.isPrint() ? QString(c) : "?");
    }
    return result;
}

} // namespace app
