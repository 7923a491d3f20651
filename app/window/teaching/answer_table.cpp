#include "app/window/teaching/answer_table.h"

#include "app/window/widgets/icons.h"
#include "app/window/widgets/theme.h"

#include <QHeaderView>

namespace app {

AnswerTable::AnswerTable()
{
    setAccessibleName(tr("Your answer"));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    connect(this, &QTableWidget::itemChanged, this,
            [this](QTableWidgetItem* cell) { setWrong(*cell, false); });
}

void AnswerTable::ask(const fill::RecordedTable& table, int rows)
{
    QStringList titles;
    for (const fill::Column& column : table.columns)
        titles << column.title.translated();
    clear();
    setColumnCount(static_cast<int>(titles.size()));
    setRowCount(rows);
    setHorizontalHeaderLabels(titles);
    setCurrentCell(0, 0);
}

std::vector<QStringList> AnswerTable::typedRows() const
{
    std::vector<QStringList> typed(rowCount());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column)
            typed[row] << model()->index(row, column).data().toString();
    }
    return typed;
}

void AnswerTable::showWrong(const std::vector<Quiz::Cell>& cells)
{
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            if (!item(row, column))
                setItem(row, column, new QTableWidgetItem);
            setWrong(*item(row, column), std::ranges::count(cells, Quiz::Cell{row, column}) > 0);
        }
    }
    if (!cells.empty())
        setCurrentCell(cells.front().row, cells.front().column, QItemSelectionModel::Clear);
}

void AnswerTable::setWrong(QTableWidgetItem& cell, bool isWrong)
{
    const QSignalBlocker blocker(this);
    cell.setBackground(isWrong ? QBrush(colors::mixed(palette().color(QPalette::Base), colors::active, 0.3F))
                               : QBrush());
    cell.setIcon(isWrong ? icon("close") : QIcon());
    cell.setData(Qt::AccessibleDescriptionRole, isWrong ? tr("Wrong") : QString());
}

} // namespace app
