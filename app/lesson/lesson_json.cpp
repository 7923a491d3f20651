#include "app/lesson/lesson_json.h"

namespace app {

using namespace fill;

QJsonArray codeJson(const Lesson& lesson)
{
    QJsonArray code;
    for (const CodeLine& line : lesson.code())
        code.append(QJsonObject{{"line", code.size() + 1},
                                {"indent", line.indent},
                                {"text", Notation::forJson().write(line.text)}});
    return code;
}

QJsonObject stepJson(const Lesson& lesson, int number)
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
        if (!table.changesAt(number))
            continue;
        QJsonArray rows;
        QJsonArray marked;
        for (const RecordedTable::Row& row : rowsToList(table, number)) {
            QJsonObject cells;
            const std::vector<Value> values = recording.cells(row);
            for (std::size_t i = 0; i < std::min(values.size(), table.columns.size()); ++i)
                cells[table.columns[i].id] = valueJson(values[i], names);
            if (row.highlighted)
                marked.append(rows.size());
            rows.append(cells);
        }
        tables[table.id] = QJsonObject{{"count", table.rowCount(number)}, {"rows", rows}, {"marked", marked}};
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
