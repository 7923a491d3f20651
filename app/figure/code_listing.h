#pragma once

#include "app/figure/look.h"
#include "app/lesson/lesson.h"

class QPainter;

namespace app {

/// Numbered lines of code that never wrap, for the window and for slides.
///
/// Its type gets smaller, up to a point, until it fits. Past that a long line is cut, and a long listing
/// shows the part around its current line.
class CodeListing {
public:
    CodeListing() = default;
    explicit CodeListing(const std::vector<fill::CodeLine>& code);

    const QStringList& lines() const { return m_lines; }
    /// The size that shows all of it, or as much as this width can.
    QSizeF sizeWithin(double width, const QFont& font) const;
    /// `current` counts from 1.
    void draw(QPainter& painter, const QRectF& area, const std::vector<int>& current, const Look& look) const;

private:
    QFont fitted(QFont font, QSizeF room) const;
    double gutterWidth(const QFont& font) const;
    double widthIn(const QFont& font) const;

    /// With their indents.
    QStringList m_lines;
    QString m_widest;
};

} // namespace app
