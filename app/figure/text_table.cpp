#include "app/figure/text_table.h"

#include "app/figure/look.h"

#include <QFontMetricsF>

namespace app {

using namespace fill;

namespace {

QFont bold(QFont font)
{
    font.setBold(true);
    return font;
}

double rowHeight(const Look& look)
{
    return std::round(QFontMetricsF(look.font).height() * 1.3);
}

} // namespace

TextTable TextTable::of(const Recording& recording, const RecordedTable& table, int position,
                        const Notation& notation, int mostRows)
{
    TextTable result{notation.write(table.title)};
    for (const Column& column : table.columns)
        result.header << notation.write(column.title);

    std::vector<RecordedTable::Row> recorded =
        table.layout == TableLayout::Stack ? table.lastRows(position, mostRows) : table.rows(position);
    if (table.layout == TableLayout::Stack)
        std::ranges::reverse(recorded);
    const int count = table.rowCount(position);
    const int hidden = count > mostRows ? count - mostRows + 1 : 0;
    recorded.resize(count - hidden);

    std::optional<Value> bucket;
    for (const RecordedTable::Row& entry : recorded) {
        std::vector<Value> values = recording.cells(entry);
        values.resize(table.columns.size());
        Row row{{}, entry.highlighted != 0};
        for (const Value& value : values) {
            if (const Color* color = value.as<Color>())
                row.colors[row.cells.size()] = QColor::fromRgba(color->argb);
            row.cells << notation.write(value);
        }
        if (table.layout == TableLayout::Buckets && !values.empty()) {
            row.continuesBucket = bucket == values.front();
            bucket = values.front();
        }
        if (row.continuesBucket)
            row.cells.front().clear();
        result.rows.push_back(row);
    }
    if (hidden > 0)
        result.rows.push_back({{QString("+%L1").arg(hidden)}});
    return result;
}

QStringList TextTable::lines() const
{
    std::vector<Row> all{{header}};
    all.insert(all.end(), rows.begin(), rows.end());
    QStringList result;
    for (const Row& row : all)
        result << (row.isHighlighted ? "*" : " ");
    for (qsizetype column = 0; column < header.size(); ++column) {
        qsizetype width = 0;
        for (const Row& row : all)
            width = std::max(width, row.cells.value(column).size());
        for (std::size_t i = 0; i < all.size(); ++i)
            result[static_cast<qsizetype>(i)] +=
                (column == 0 ? " " : "  ") + all[i].cells.value(column).rightJustified(width);
    }
    return result;
}

QString TextTable::toHtml() const
{
    const auto line = [](const QStringList& cells, const QString& tag) {
        QString html = "<tr>";
        for (const QString& cell : cells)
            html += QString("<%1 align=center style='padding: 1px 7px; white-space: nowrap'>%2</%1>")
                        .arg(tag, cell.toHtmlEscaped());
        return html + "</tr>";
    };
    QString html = "<b>" + title.toHtmlEscaped()
                   + "</b><table border=1 style='border-collapse: collapse; border-style: solid; "
                     "border-color: gray; margin-top: 3px'>"
                   + line(header, "th");
    for (const Row& row : rows)
        html += line(row.cells, "td");
    return html + "</table>";
}

std::vector<double> TextTable::columnWidths(const Look& look) const
{
    const QFontMetricsF metrics(look.font);
    std::vector<double> widths;
    for (qsizetype column = 0; column < header.size(); ++column) {
        double width = std::max(metrics.horizontalAdvance(header[column]), 2.2 * metrics.height());
        for (const Row& row : rows)
            width = std::max(
                width, row.colors.contains(column) ? 0 : metrics.horizontalAdvance(row.cells.value(column)));
        widths.push_back(std::ceil(width + metrics.height()));
    }
    return widths;
}

QSizeF TextTable::size(const Look& look) const
{
    const std::vector<double> widths = columnWidths(look);
    return {std::max(std::reduce(widths.begin(), widths.end()),
                     QFontMetricsF(bold(look.font)).horizontalAdvance(title)),
            rowHeight(look) * static_cast<double>(rows.size() + (title.isEmpty() ? 1 : 2))};
}

void TextTable::draw(QPainter& painter, QPointF topLeft, const Look& look) const
{
    const std::vector<double> widths = columnWidths(look);
    const double height = rowHeight(look);
    QRectF line(topLeft, QSizeF(std::reduce(widths.begin(), widths.end()), height));
    if (!title.isEmpty()) {
        painter.setFont(bold(look.font));
        painter.setPen(look.text);
        painter.drawText(line, Qt::AlignVCenter | Qt::TextDontClip, title);
        line.translate(0, height);
    }

    painter.setFont(look.font);
    const double top = line.top();
    const QPen rule(Qt::gray, 0.7);
    const auto drawRow = [&](const Row& row, const QColor& background) {
        if (background.isValid())
            painter.fillRect(line, background);
        painter.setPen(rule);
        painter.drawLine(QLineF(line.left() + (row.continuesBucket ? widths.front() : 0), line.top(),
                                line.right(), line.top()));
        painter.setPen(look.text);
        QRectF cell(line.topLeft(), QSizeF(0, height));
        for (std::size_t column = 0; column < widths.size(); ++column) {
            cell = {cell.topRight(), QSizeF(widths[column], height)};
            if (const auto index = static_cast<qsizetype>(column); row.colors.contains(index))
                painter.fillRect(cell.adjusted(height / 2, height / 5, -height / 2, -height / 5),
                                 row.colors[index]);
            else
                painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, row.cells.value(index));
        }
        line.translate(0, height);
    };
    drawRow({header}, QColor(0xee, 0xee, 0xee));
    for (const Row& row : rows)
        drawRow(row, row.isHighlighted ? colors::attention.lighter(140) : QColor());

    painter.setPen(rule);
    painter.drawLine(QLineF(line.topLeft(), line.topRight()));
    double x = line.left();
    for (std::size_t column = 0; column <= widths.size(); ++column) {
        painter.drawLine(QLineF(x, top, x, line.top()));
        x += column < widths.size() ? widths[column] : 0;
    }
}

} // namespace app
