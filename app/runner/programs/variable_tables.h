#pragma once

#include "app/runner/programs/variable.h"
#include "libfill/plugin/program.h"

#include <map>
#include <memory>

namespace app {

using VariablePtr = std::shared_ptr<const Variable>;

/// The variables of one call, in the program's order.
struct Scope {
    struct Entry {
        VariablePtr variable;
        bool hasChanged = false;
        /// What it was before it changed. Null if it is new.
        VariablePtr before;

        friend bool operator==(const Entry&, const Entry&) = default;
    };
    std::vector<Entry> entries;

    const Entry* find(const QString& name) const;
    /// What differs from the present values has changed, until settle() is called.
    void update(const std::vector<VariablePtr>& variables);
    void settle();
};

/// Mirrors a Scope into a trace: one table of all its variables, and one for each list of records.
class VariableTables {
    FILL_DECLARE_TR(VariableTables)

public:
    explicit VariableTables(fill::Trace& trace) : m_trace(trace) {}

    void show(const Scope& scope);

private:
    struct Shown {
        fill::Table table;
        Scope::Entry entry;
    };

    void showList(const Scope::Entry& entry);
    fill::Table tableFor(const Variable& variable);

    fill::Trace& m_trace;
    std::vector<Scope::Entry> m_entries;
    std::map<QString, Shown> m_lists;
    /// By name, layout and columns, as a trace's table cannot change its shape.
    std::map<QStringList, fill::Table> m_tables;
    QStringList m_ids{fill::variablesTable, fill::callsTable};
};

} // namespace app
