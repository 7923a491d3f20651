#include "app/window/panels/trace_table.h"

#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QApplication>
#include <QHeaderView>

namespace app {

using namespace fill;

class TraceTableModel : public QAbstractTableModel {
public:
    TraceTableModel(Session& session, QObject* parent) : QAbstractTableModel(parent), m_session(session) {}

    void showMoment(const RunPtr& run, const RecordedTable& table, int position)
    {
        // Nobody scrolls further, and a stack may hold millions.
        constexpr int mostRows = 2000;
        beginResetModel();
        m_run = run;
        m_table = &table;
        m_total = table.rowCount(position);
        m_rows =
            table.layout == TableLayout::Stack ? table.lastRows(position, mostRows) : table.rows(position);
        m_rows.resize(std::min(m_total, mostRows));
        if (table.layout == TableLayout::Stack)
            std::ranges::reverse(m_rows);
        endResetModel();
    }

    void showNothing()
    {
        beginResetModel();
        m_run.reset();
        m_table = nullptr;
        m_rows.clear();
        endResetModel();
    }

    int rowCount(const QModelIndex& /*parent*/ = {}) const override
    {
        return static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override
    {
        return m_table ? static_cast<int>(m_table->columns.size()) : 0;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole || !m_table)
            return {};
        if (orientation == Qt::Horizontal)
            return m_table->columns[section].title.translated();
        return m_table->layout == TableLayout::Stack ? m_total - section : section + 1;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::TextAlignmentRole)
            return (m_table->id == variablesTable || m_table->id == callsTable
                        ? Qt::AlignLeft | Qt::AlignVCenter
                        : Qt::Alignment(Qt::AlignCenter))
                .toInt();
        if (role == Qt::BackgroundRole)
            return background(index.row());
        if (role == Qt::FontRole && (m_rows[index.row()].highlighted || isBucketCell(index))) {
            QFont font;
            font.setBold(true);
            return font;
        }
        if (role != Qt::DisplayRole && role != Qt::DecorationRole && role != Qt::ToolTipRole)
            return {};

        const Value value = cell(index.row(), index.column());
        if (const Color* color = value.as<Color>())
            return role == Qt::DecorationRole ? QColor::fromRgba(color->argb) : QVariant();
        const QString text = m_session.notation().write(value);
        return role == Qt::DecorationRole ? QVariant()
                                          : (role == Qt::ToolTipRole ? plainToolTip(text) : text);
    }

    Value cell(int row, int column) const
    {
        const std::vector<Value> cells = m_run->recording.cells(m_rows[row]);
        return column < std::ssize(cells) ? cells[column] : Value();
    }

    std::optional<int> firstHighlighted() const
    {
        const auto found =
            std::ranges::find_if(m_rows, [](const RecordedTable::Row& row) { return row.highlighted != 0; });
        return found == m_rows.end() ? std::nullopt : std::optional(static_cast<int>(found - m_rows.begin()));
    }

    std::optional<Edge> edgeOf(int row) const
    {
        for (const Value& value : m_run->recording.cells(m_rows[row])) {
            if (const Edge* edge = value.as<Edge>())
                return *edge;
        }
        return std::nullopt;
    }

private:
    bool isBucketCell(const QModelIndex& index) const
    {
        return m_table->layout == TableLayout::Buckets && index.column() == 0;
    }

    QVariant background(int row) const
    {
        const QColor base = QApplication::palette().color(QPalette::Base);
        if (m_session.litEdge.get() && edgeOf(row) == m_session.litEdge.get())
            return colors::mixed(base, colors::attention, colors::isDark(base) ? 0.35F : 0.7F);
        return m_rows[row].highlighted ? colors::mixed(base, colors::active) : QVariant();
    }

    Session& m_session;
    RunPtr m_run;
    const RecordedTable* m_table = nullptr;
    std::vector<RecordedTable::Row> m_rows;
    int m_total = 0;
};

TraceTable::TraceTable(Session& session, Height height)
    : m_session(session), m_height(height), m_model(new TraceTableModel(session, this))
{
    setModel(m_model);
    setMouseTracking(true);
    setTabKeyNavigation(false);
    setSelectionMode(NoSelection);
    setWordWrap(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    horizontalHeader()->setMinimumSectionSize(10);
    horizontalHeader()->setResizeContentsPrecision(20);
    horizontalHeader()->setSectionsClickable(false);
    verticalHeader()->setMinimumSectionSize(10);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);

    const auto light = [this](const QModelIndex& index) {
        if (!index.isValid())
            return;
        m_session.litEdge.set(m_model->edgeOf(index.row()));
        const Value first = m_model->cell(index.row(), 0);
        if (const Point* pixel = first.as<Point>())
            m_session.cursor.set(withinLimits(*pixel));
    };
    connect(this, &QTableView::entered, this, light);
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, light);
    session.litEdge.watch(viewport(), qOverload<>(&QWidget::update));
}

void TraceTable::showMoment(const RunPtr& run, const RecordedTable& table, int position)
{
    m_model->showMoment(run, table, position);
    setObjectName(table.id);
    setAccessibleName(table.title.translated());
    verticalHeader()->setVisible(table.isStackOrQueue());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);

    clearSpans();
    const int rows = m_model->rowCount();
    for (int first = 0, end = 0; table.layout == TableLayout::Buckets && first < rows; first = end) {
        const Value bucket = m_model->cell(first, 0);
        for (end = first + 1; end < rows && m_model->cell(end, 0) == bucket;)
            ++end;
        if (end - first > 1)
            setSpan(first, 0, end - first, 1);
    }

    constexpr int mostRowsShown = 10;
    if (m_height == Height::OfItsRows)
        setFixedHeight(horizontalHeader()->sizeHint().height()
                       + std::min(rows, mostRowsShown) * verticalHeader()->defaultSectionSize()
                       + 2 * frameWidth());
    shareWidth();
    if (const std::optional<int> row = m_model->firstHighlighted(); row && run->program())
        scrollTo(m_model->index(*row, 0));
}

void TraceTable::showNothing()
{
    m_model->showNothing();
}

void TraceTable::leaveEvent(QEvent* /*event*/)
{
    m_session.litEdge.set({});
    m_session.cursor.set({});
}

void TraceTable::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    shareWidth();
}

/// Each column gets what its contents need, and an equal part of what is left.
void TraceTable::shareWidth()
{
    const int columns = m_model->columnCount();
    std::vector<int> widths(columns);
    for (int column = 0; column < columns; ++column)
        widths[column] = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
    int spare = viewport()->width() - std::reduce(widths.begin(), widths.end());
    // What is missing comes off the titles' margins, and then off the widest column, which holds words. So no
    // number loses a digit.
    for (int column = 0; column < columns && spare < 0; ++column) {
        const int title = fontMetrics().horizontalAdvance(
                              m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString())
                          + 4;
        const int tight = std::min(widths[column], std::max(sizeHintForColumn(column), title));
        spare += widths[column] - tight;
        widths[column] = tight;
    }
    for (; spare < 0 && columns > 0; ++spare)
        --*std::ranges::max_element(widths);
    for (int column = 0; column < columns; ++column) {
        const int share = spare / (columns - column);
        setColumnWidth(column, widths[column] + share);
        spare -= share;
    }
}

} // namespace app
