#pragma once

#include "fill/trace.h"

#include <QJsonValue>

#include <optional>

namespace app {

/// A list of records, or a map from rows to such lists, as a lecturer would draw it.
struct VariableTable {
    /// Holds the key or index under which each record stands.
    static constexpr auto keyColumn = "[]";

    QStringList columns;
    std::vector<std::vector<fill::Value>> rows;
    fill::TableLayout layout = fill::TableLayout::Rows;
};

/// A program's variable at one moment.
class Variable {
public:
    /// `tree` is a value as docs/programs.md describes it. Nothing in it is trusted.
    Variable(QString name, QJsonValue tree);

    const QString& name() const { return m_name; }
    /// On one short line, as its language would write it.
    const QString& text() const { return m_text; }
    /// The same, but a whole number stays one.
    fill::Value cell() const;
    const std::optional<VariableTable>& table() const { return m_table; }

    bool hasValueOf(const Variable& other) const { return this == &other || m_tree == other.m_tree; }

private:
    QString m_name;
    QJsonValue m_tree;
    QString m_text;
    std::optional<VariableTable> m_table;
};

} // namespace app
