#include "libfill/formats/svg/svg_outline.h"

#include <QLineF>
#include <QtMath>

namespace fill {

namespace {

double listedNumber(Scanner& scanner)
{
    const double number = scanner.number();
    scanner.accept(',');
    return number;
}

QPointF listedPoint(Scanner& scanner)
{
    const double x = listedNumber(scanner);
    return {x, listedNumber(scanner)};
}

/// One digit, which may have the next number right behind it.
bool listedFlag(Scanner& scanner)
{
    const bool isSet = scanner.accept('1');
    if (!isSet)
        scanner.expect('0');
    scanner.accept(',');
    return isSet;
}

} // namespace

void SvgOutline::moveTo(QPointF point)
{
    m_start = m_current = point;
    m_isRingOpen = false;
}

void SvgOutline::lineTo(QPointF point)
{
    const auto add = [this](QPointF own) {
        const QPointF mapped = m_transform.map(own);
        m_draft.countVertices(1);
        m_rings.back().push_back({mapped.x(), mapped.y(), m_line});
    };
    if (!m_isRingOpen) {
        m_isRingOpen = true;
        m_rings.emplace_back();
        add(m_start);
    }
    add(point);
    m_current = point;
}

int SvgOutline::piecesFor(double length)
{
    if (!m_draft.mergesRepeats)
        m_draft.note(tr("Curves were replaced by straight edges."));
    m_draft.mergesRepeats = true;
    const double pieces = 1.5 * std::sqrt(length * std::sqrt(std::abs(m_transform.determinant())));
    return std::isfinite(pieces) ? static_cast<int>(std::clamp(pieces, 12.0, 256.0)) : 1;
}

void SvgOutline::cubicTo(QPointF first, QPointF second, QPointF end)
{
    const QPointF start = m_current;
    const int pieces = piecesFor(QLineF(start, first).length() + QLineF(first, second).length()
                                 + QLineF(second, end).length());
    for (int i = 1; i < pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        const double u = 1 - t;
        lineTo(u * u * u * start + 3 * u * u * t * first + 3 * u * t * t * second + t * t * t * end);
    }
    lineTo(end);
}

void SvgOutline::arcTo(QPointF radii, double rotation, bool largeArc, bool sweep, QPointF end)
{
    // Work where the ellipse is a circle of radius 1, or as much larger as it takes to span the chord.
    const QTransform fromCircle =
        QTransform().rotate(rotation).scale(std::abs(radii.x()), std::abs(radii.y()));
    if (!fromCircle.isInvertible() || end == m_current)
        return lineTo(end);
    const QPointF from = fromCircle.inverted().map(m_current);
    const QPointF half = (fromCircle.inverted().map(end) - from) / 2;
    const double halfChord = std::hypot(half.x(), half.y());
    const double radius = std::max(halfChord, 1.0);
    const double apothem = std::sqrt(radius * radius - halfChord * halfChord) * (largeArc == sweep ? -1 : 1);
    const QPointF centre = from + half + QPointF(-half.y(), half.x()) * (apothem / halfChord);

    const double shortTurn = 2 * std::asin(halfChord / radius);
    const double turn = (largeArc ? 2 * M_PI - shortTurn : shortTurn) * (sweep ? 1 : -1);
    const double startAngle = std::atan2(from.y() - centre.y(), from.x() - centre.x());
    const int pieces =
        2 * piecesFor(std::abs(turn) * radius * std::max(std::abs(radii.x()), std::abs(radii.y())));
    for (int i = 1; i < pieces; ++i) {
        const double angle = startAngle + turn * i / pieces;
        lineTo(fromCircle.map(centre + radius * QPointF(std::cos(angle), std::sin(angle))));
    }
    lineTo(end);
}

void SvgOutline::addRectangle(const QRectF& box, QPointF radii)
{
    if (box.isEmpty())
        return;
    const bool isRounded = radii.x() > 0 && radii.y() > 0;
    const QPointF across(isRounded ? std::min(radii.x(), box.width() / 2) : 0, 0);
    const QPointF down(0, isRounded ? std::min(radii.y(), box.height() / 2) : 0);
    const auto turn = [&](QPointF corner, QPointF before, QPointF after) {
        lineTo(corner + before);
        if (isRounded)
            arcTo(across + down, 0, false, true, corner + after);
    };
    moveTo(box.topLeft() + across);
    turn(box.topRight(), -across, down);
    turn(box.bottomRight(), -down, -across);
    turn(box.bottomLeft(), across, -down);
    turn(box.topLeft(), down, across);
}

void SvgOutline::addPath(QStringView data)
{
    Scanner scanner(data.trimmed() == u"none" ? QStringView() : data, m_line);
    QChar command;
    QChar previous;
    QPointF control;
    while (!scanner.atEnd()) {
        const bool mayBeCommand =
            previous.isNull() ? scanner.peek().toUpper() == 'M' : scanner.peek().isLetter();
        if (mayBeCommand) {
            command = scanner.peek();
            scanner.advance(1);
        } else if (previous == 'M') {
            command = command == 'M' ? 'L' : 'l';
        } else if (previous == 'Z') {
            command = QChar();
        }

        const QChar kind = command.toUpper();
        const QPointF origin = command.isLower() ? m_current : QPointF();
        const auto point = [&] { return origin + listedPoint(scanner); };
        const auto reflected = [&](QStringView after) {
            return after.contains(previous) ? 2 * m_current - control : m_current;
        };
        if (kind == 'M') {
            moveTo(point());
        } else if (kind == 'L') {
            lineTo(point());
        } else if (kind == 'H') {
            lineTo({origin.x() + listedNumber(scanner), m_current.y()});
        } else if (kind == 'V') {
            lineTo({m_current.x(), origin.y() + listedNumber(scanner)});
        } else if (kind == 'C' || kind == 'S') {
            const QPointF first = kind == 'C' ? point() : reflected(u"CS");
            control = point();
            cubicTo(first, control, point());
        } else if (kind == 'Q' || kind == 'T') {
            control = kind == 'Q' ? point() : reflected(u"QT");
            const QPointF end = point();
            cubicTo((m_current + 2 * control) / 3, (end + 2 * control) / 3, end);
        } else if (kind == 'A') {
            const QPointF radii = listedPoint(scanner);
            const double rotation = listedNumber(scanner);
            const bool largeArc = listedFlag(scanner);
            const bool sweep = listedFlag(scanner);
            arcTo(radii, rotation, largeArc, sweep, point());
        } else if (kind == 'Z') {
            if (m_isRingOpen)
                m_closedRings.push_back(m_rings.size() - 1);
            moveTo(m_start);
        } else {
            throw Draft::errorAt(
                m_line, tr("The path has no valid command before “%1”.").arg(Draft::excerpt(scanner.rest())));
        }
        previous = kind;
    }
}

void SvgOutline::addPoints(QStringView points)
{
    Scanner scanner(points, m_line);
    if (!scanner.atEnd())
        moveTo(listedPoint(scanner));
    while (!scanner.atEnd())
        lineTo(listedPoint(scanner));
}

std::vector<DraftRing> SvgOutline::rings() &&
{
    for (DraftRing& ring : m_rings)
        Draft::dropClosingVertex(ring);
    return std::move(m_rings);
}

QPainterPath SvgOutline::painterPathOf(QStringView data)
{
    Draft draft;
    SvgOutline outline({}, 0, draft);
    outline.addPath(data);
    QPainterPath path;
    for (std::size_t i = 0; i < outline.m_rings.size(); ++i) {
        QPolygonF points;
        for (const DraftPoint& point : outline.m_rings[i])
            points << QPointF(point.x, point.y);
        path.addPolygon(points);
        if (std::ranges::binary_search(outline.m_closedRings, i))
            path.closeSubpath();
    }
    return path;
}

QTransform parseSvgTransform(QStringView text, int line)
{
    QTransform result;
    for (Scanner scanner(text, line); !scanner.atEnd() && text.trimmed() != u"none"; scanner.accept(',')) {
        const QStringView name = scanner.word();
        scanner.expect('(');
        QList<double> n;
        while (n.size() <= 6 && !scanner.accept(')'))
            n << listedNumber(scanner);

        if (name == u"matrix" && n.size() == 6) {
            result = QTransform(n[0], n[1], n[2], n[3], n[4], n[5]) * result;
        } else if (name == u"translate" && (n.size() == 1 || n.size() == 2)) {
            result.translate(n[0], n.value(1));
        } else if (name == u"scale" && (n.size() == 1 || n.size() == 2)) {
            result.scale(n[0], n.value(1, n[0]));
        } else if (name == u"rotate" && (n.size() == 1 || n.size() == 3)) {
            result.translate(n.value(1), n.value(2)).rotate(n[0]).translate(-n.value(1), -n.value(2));
        } else if ((name == u"skewX" || name == u"skewY") && n.size() == 1) {
            const double slant = std::tan(qDegreesToRadians(n[0]));
            result.shear(name == u"skewX" ? slant : 0, name == u"skewY" ? slant : 0);
        } else {
            throw Draft::errorAt(
                line, SvgOutline::tr("The transform “%1” is not valid.").arg(Draft::excerpt(text)));
        }
    }
    return result;
}

} // namespace fill
