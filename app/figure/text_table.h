#pragma once

#include "libfill/trace/recording.h"

#include <QColor>
#include <QMap>
#include <QPainter>

namespace app {

struct Look;

/// A table of a trace, written out for a page or a terminal.
struct TextTable {
    struct Row {
        QStringList cells;
        bool isHighlighted = false;
        /// It is in the same bucket as the row above.
        bool continuesBucket = false;
        /// By column. A page shows these in place of their names.
        QMap<qsizetype, QColor> colors;
    };

    QString title;
    QStringList header;
    std::vector<Row> rows;

    /// A stack comes top first. Past `mostRows`, a last row says how many more there are.
    static TextTable of(const fill::Recording& recording, const fill::RecordedTable& table, int position,
                        const fill::Notation& notation, int mostRows = std::numeric_limits<int>::max());

    /// With aligned columns.
    QStringList lines() const;
    /// With its title, for a text browser.
    QString toHtml() const;

    QSizeF size(const Look& look) const;
    void draw(QPainter& painter, QPointF topLeft, const Look& look) const;

private:
    std::vector<double> columnWidths(const Look& look) const;
};

} // namespace app
