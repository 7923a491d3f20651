#pragma once

#include "app/lesson/lesson.h"

#include <QJsonArray>
#include <QJsonObject>

// A lesson as "trace --format json" gives it: in English, with exact numbers.
namespace app {

/// Whole tables make the JSON grow with the square of the input, and their changes only in step with it.
enum class TablesAs : std::uint8_t { Whole, Changes };

QJsonArray codeJson(const Lesson& lesson);
/// With the tables that the step changed.
QJsonObject stepJson(const Lesson& lesson, int number, TablesAs form = TablesAs::Whole);
QJsonArray keyMomentsJson(const Lesson& lesson);

QJsonArray pointJson(fill::Point point);
QJsonValue valueJson(const fill::Value& value, const fill::Names& names);

/// Of a stack or a queue the newest rows alone, as one of a million cannot be listed at each of its steps.
std::vector<fill::RecordedTable::Row> rowsToList(const fill::RecordedTable& table, int position);

} // namespace app
