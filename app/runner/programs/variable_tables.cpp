#include "app/runner/programs/variable_tables.h"

namespace app {

using namespace fill;

const Scope::Entry* Scope::find(const QString& name) const
{
    const auto found =
        std::ranges::find(entries, name, [](const Entry& entry) { return entry.variable->name(); });
    return found == entries.end() ? nullptr : &*found;
}

void Scope::update(const std::vector<VariablePtr>& variables)
{
    std::vector<Entry> updated;
    for (const VariablePtr& variable : variables) {
        const Entry* const old = find(variable->name());
        if (old && old->variable->hasValueOf(*variable))
            updated.push_back(*old);
        else
            updated.push_back({variable, true, old ? old->variable : nullptr});
    }
    entries = std::move(updated);
}

void Scope::settle()
{
    for (Entry& entry : entries)
        entry = {entry.variable};
}

void VariableTables::show(const Scope& scope)
{
    if (m_entries == scope.entries)
        return;
    m_entries = scope.entries;
    Table all =
        m_trace.table(variablesTable, tr("Variables"), {{"name", tr("Variable")}, {"value", tr("Value")}});
    all.clear();
    for (const Scope::Entry& entry : scope.entries) {
        all.add(entry.variable->name(), entry.variable->cell());
        if (entry.hasChanged)
            all.highlightLast();
    }

    for (auto list = m_lists.begin(); list != m_lists.end();) {
        const Scope::Entry* const entry = scope.find(list->first);
        if (entry && *entry == list->second.entry) {
            ++list;
        } else {
            list->second.table.clear();
            list = m_lists.erase(list);
        }
    }
    for (const Scope::Entry& entry : scope.entries) {
        if (entry.variable->table() && !m_lists.contains(entry.variable->name()))
            showList(entry);
    }
}

void VariableTables::showList(const Scope::Entry& entry)
{
    Table table = tableFor(*entry.variable);
    const VariableTable none;
    const VariableTable& before = entry.before && entry.before->table() ? *entry.before->table() : none;
    for (const std::vector<Value>& row : entry.variable->table()->rows) {
        table.addCells(row);
        if (entry.hasChanged && std::ranges::find(before.rows, row) == before.rows.end())
            table.highlightLast();
    }
    m_lists[entry.variable->name()] = {table, entry};
}

Table VariableTables::tableFor(const Variable& variable)
{
    const VariableTable& shape = *variable.table();
    const QStringList key =
        QStringList{variable.name(), QString::number(static_cast<int>(shape.layout))} + shape.columns;
    if (const auto known = m_tables.find(key); known != m_tables.end())
        return known->second;

    QString id = variable.name();
    for (int number = 2; m_ids.contains(id); ++number)
        id = variable.name() + QString("#%1").arg(number);
    m_ids << id;
    std::vector<Column> columns;
    for (const QString& column : shape.columns)
        columns.push_back({column, column == VariableTable::keyColumn ? tr("key") : Text(column)});
    return m_tables[key] = m_trace.table(id, variable.name(), columns, shape.layout);
}

} // namespace app
