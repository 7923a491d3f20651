#include "app/practice/worked_rows.h"

#include "libfill/run/stepping.h"

#include <QCoreApplication>

namespace app {

using namespace fill;

namespace {

struct WorkedRows {
    Q_DECLARE_TR_FUNCTIONS(WorkedRows)
};

QString written(const Value& value)
{
    return Notation::forScreen().write(value);
}

Value xInTables(const Recording& recording, const ActiveEdge& active, int step)
{
    for (const RecordedTable& table : recording.tables()) {
        const std::optional<int> x = table.layout == TableLayout::Rows ? table.column("x") : std::nullopt;
        for (const RecordedTable::Row& row : x ? table.rows(step) : std::vector<RecordedTable::Row>()) {
            const std::vector<Value> cells = recording.cells(row);
            if (*x < std::ssize(cells) && std::ranges::count(cells, Value(active.edge)) > 0)
                return cells[*x];
        }
    }
    return *active.x;
}

/// With the exact x where a table has it. A row is visited once for each polygon on it.
QString activeOn(const Run& run, int y)
{
    const Recording& recording = run.recording;
    QStringList parts;
    for (const RowVisit& visit : recording.visits()) {
        const std::optional<int> step =
            visit.row == y ? recording.lastStepWithCrossings(visit) : std::nullopt;
        for (const ActiveEdge& active : step ? recording.activeEdges(*step) : std::vector<ActiveEdge>()) {
            if (active.x)
                parts << run.scene->names.of(active.edge) + ":\u00a0"
                             + written(xInTables(recording, active, *step));
        }
    }
    return parts.isEmpty() ? "—" : parts.join(";   ");
}

std::vector<QStringList> scanRows(const Run& run)
{
    std::vector<QStringList> rows;
    const Box box = run.scene->polygonBounds();
    const Recording& recording = run.recording;
    for (int y = box.yMin; y <= box.yMax; ++y) {
        QStringList spans;
        for (const ColorRun span : run.painting.row(y))
            spans << (span.first == span.last ? QString::number(span.first)
                                              : QString("%1–%2").arg(span.first).arg(span.last));
        rows.push_back({QString::number(y), activeOn(run, y), spans.isEmpty() ? "—" : spans.join(",  ")});
    }
    if (sweepDirection(recording) < 0)
        std::ranges::reverse(rows);
    rows.insert(rows.begin(), {WorkedRows::tr("Row"), WorkedRows::tr("Edges and their x"),
                               WorkedRows::tr("Pixels painted")});
    return rows;
}

std::vector<QStringList> stepRows(const Run& run)
{
    constexpr std::size_t mostSteps = 14;
    std::vector<QStringList> rows{{WorkedRows::tr("Step"), WorkedRows::tr("Pixels painted"),
                                   WorkedRows::tr("Size of the stack or queue")}};
    const Recording& recording = run.recording;
    for (int step = 1; step <= recording.stepCount() && rows.size() <= mostSteps; ++step) {
        for (const Paint& paint : recording.step(step).paints) {
            const QString first = written(Point{paint.first, paint.y});
            rows.push_back(
                {QString::number(rows.size()),
                 paint.first == paint.last ? first : first + " – " + written(Point{paint.last, paint.y}),
                 recording.tables().empty() ? "—"
                                            : QString::number(recording.tables().front().rowCount(step))});
        }
    }
    return rows;
}

} // namespace

std::vector<QStringList> workedRows(const Run& run)
{
    return run.kind() == Kind::Seed ? stepRows(run) : scanRows(run);
}

} // namespace app
