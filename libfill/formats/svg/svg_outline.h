#pragma once

#include "libfill/formats/geometry/scanner.h"

#include <QPainterPath>
#include <QTransform>

namespace fill {

/// Collects the rings of one SVG shape. It takes the shape's own coordinates, and flattens curves.
class SvgOutline {
    Q_DECLARE_TR_FUNCTIONS(SvgOutline)

public:
    SvgOutline(const QTransform& transform, int line, Draft& draft)
        : m_transform(transform), m_line(line), m_draft(draft)
    {}

    void moveTo(QPointF point);
    void lineTo(QPointF point);
    void cubicTo(QPointF first, QPointF second, QPointF end);
    /// As SVG's "A" command has it. The rotation is in degrees.
    void arcTo(QPointF radii, double rotation, bool largeArc, bool sweep, QPointF end);

    /// With radii above 0 its corners are rounded, up to an ellipse.
    void addRectangle(const QRectF& box, QPointF radii);
    /// The value of a "d" attribute.
    void addPath(QStringView data);
    /// The value of a "points" attribute.
    void addPoints(QStringView points);

    std::vector<DraftRing> rings() &&;

    /// The value of a "d" attribute as something to draw, in which an open line stays open.
    static QPainterPath painterPathOf(QStringView data);

private:
    /// How many straight pieces a curve of this length, in the shape's coordinates, needs to look smooth.
    int piecesFor(double length);

    QTransform m_transform;
    int m_line;
    Draft& m_draft;
    std::vector<DraftRing> m_rings;
    std::vector<std::size_t> m_closedRings;
    QPointF m_start;
    QPointF m_current;
    bool m_isRingOpen = false;
};

/// The value of a "transform" attribute.
QTransform parseSvgTransform(QStringView text, int line);

} // namespace fill
