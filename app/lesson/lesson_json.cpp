#include "app/lesson/lesson_json.h"

namespace app {

using namespace fill;

namespace {

QJsonObject rowsJson(const Run& run, const RecordedTable& table, std::span<const RecordedTable::Row> rows)
{
    QJsonArray all;
    QJsonArray marked;
    for (const RecordedTable::Row& row : rows) {
        QJsonObject cells;
        const std::vector<Value> values = run.recording.cells(row);
        for (std::size_t i = 0; i < std::min(values.size(), table.columns.size()); ++i)
            cells[table.columns[i].id] = valueJson(values[i], run.scene->names);
        if (row.highlighted)
            marked.append(all.size());
        all.append(cells);
    }
    return {{"rows", all}, {"marked", marked}};
}

QJsonObject wholeJson(const Run& run, const RecordedTable& table, int step)
{
    QJsonObject json = rowsJson(run, table, rowsToList(table, step));
    json["count"] = table.rowCount(step);
    return json;
}

QJsonObject changesJson(const Run& run, const RecordedTable& table, int step)
{
    using Rows = std::span<const RecordedTable::Row>;
    QJsonArray changes;
    const auto replace = [&](qsizetype at, qsizetype removed, Rows added) {
        if (removed == 0 && added.empty())
            return;
        QJsonObject change = rowsJson(run, table, added);
        change["at"] = at;
        change["remove"] = removed;
        changes.append(change);
    };
    const RecordedTable::Change change = table.changeAt(step);
    replace(0, change.removedFirst, {});

    // A plugin may empty a table and fill it again with mostly the same rows.
    const auto isSame = [&run](const RecordedTable::Row& a, const RecordedTable::Row& b) {
        return a.highlighted == b.highlighted && run.recording.cells(a) == run.recording.cells(b);
    };
    Rows old = change.removedLast;
    Rows added = change.added;
    qsizetype at = table.rowCount(step) - std::ssize(added);
    while (!old.empty() && !added.empty() && isSame(old.back(), added.back())) {
        old = old.first(old.size() - 1);
        added = added.first(added.size() - 1);
    }
    while (!old.empty() || !added.empty()) {
        const auto same = std::ranges::mismatch(old, added, isSame).in1 - old.begin();
        const auto [oldEnd, addedEnd] =
            std::ranges::mismatch(old.subspan(same), added.subspan(same), std::not_fn(isSame));
        const bool isRest = oldEnd == old.end() || addedEnd == added.end();
        const Rows replaced(old.begin() + same, isRest ? old.end() : oldEnd);
        const Rows replacing(added.begin() + same, isRest ? added.end() : addedEnd);
        replace(at + same, std::ssize(replaced), replacing);
        at += same + std::ssize(replacing);
        old = old.subspan(same + replaced.size());
        added = added.subspan(same + replacing.size());
    }
    return {{"count", table.rowCount(step)}, {"changes", changes}};
}

} // namespace

QJsonArray codeJson(const Lesson& lesson)
{
    QJsonArray code;
    for (const CodeLine& line : lesson.code())
        code.append(QJsonObject{{"line", code.size() + 1},
                                {"indent", line.indent},
                                {"text", Notation::forJson().write(line.text)}});
    return code;
}

QJsonObject stepJson(const Lesson& lesson, int number, TablesAs form)
{
    const Run& run = *lesson.run();
    const Recording& recording = run.recording;
    const Names& names = run.scene->names;
    const Step step = recording.step(number);
    QJsonArray lines;
    for (const int line : lesson.linesAt(number))
        lines.append(line);
    QJsonObject json{{"step", number},
                     {"lines", lines},
                     {"text", step.sentence.toString(Notation::forJson().with(names))}};
    if (const std::optional<int> row = lesson.rowAt(number))
        json["row"] = *row;

    QJsonArray paints;
    for (const Paint& paint : step.paints)
        paints.append(QJsonArray{paint.y, paint.first, paint.last});
    json["paints"] = paints;

    QJsonObject tables;
    for (const RecordedTable& table : recording.tables()) {
        if (table.changesAt(number))
            tables[table.id] =
                form == TablesAs::Whole ? wholeJson(run, table, number) : changesJson(run, table, number);
    }
    json["tables"] = tables;
    return json;
}

QJsonArray keyMomentsJson(const Lesson& lesson)
{
    constexpr std::array ids{"edge-leaves", "edge-enters", "edges-swap", "leak", "first-difference"};
    QJsonArray moments;
    for (const KeyMoment& moment : lesson.keyMoments())
        moments.append(QJsonObject{
            {"step", moment.position},
            {"kind", ids.at(static_cast<std::size_t>(moment.kind))},
            {"text", moment.sentence.toString(Notation::forJson().with(lesson.run()->scene->names))}});
    return moments;
}

QJsonArray pointJson(Point point)
{
    return {point.x, point.y};
}

QJsonValue valueJson(const Value& value, const Names& names)
{
    if (value == Value())
        return {};
    if (const auto* integer = value.as<std::int64_t>())
        return qint64{*integer};
    if (const auto* single = value.as<float>())
        return double{*single};
    if (const auto* real = value.as<double>())
        return *real;
    if (const auto* point = value.as<Point>())
        return pointJson(*point);
    return Notation::forJson().with(names).write(value);
}

std::vector<RecordedTable::Row> rowsToList(const RecordedTable& table, int position)
{
    constexpr int newest = 8;
    return table.isStackOrQueue() ? table.lastRows(position, newest) : table.rows(position);
}

} // namespace app
