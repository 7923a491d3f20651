#include "libfill/trace/recorded_table.h"

namespace fill {

std::optional<int> RecordedTable::column(const QString& columnId) const
{
    const auto found = std::ranges::find(columns, columnId, &Column::id);
    return found == columns.end() ? std::nullopt : std::optional(static_cast<int>(found - columns.begin()));
}

std::vector<RecordedTable::Row> RecordedTable::lastRows(int position, int count) const
{
    const State state = stateAt(position);
    std::vector<Row> result(std::min(count, state.count));
    int index = state.last;
    for (auto row = result.rbegin(); row != result.rend(); ++row) {
        *row = m_rows[index];
        index = row->previous;
    }
    return result;
}

RecordedTable::Change RecordedTable::changeAt(int step) const
{
    const State before = stateAt(step - 1);
    const State after = stateAt(step);
    if (!changesAt(step))
        return {};
    int kept = after.count;
    int lastKept = after.last;
    for (; kept > 0 && lastKept >= after.firstNewRow; --kept)
        lastKept = m_rows[lastKept].previous;
    int removedLast = kept == 0 ? before.count : 0;
    for (int row = before.last; kept > 0 && row != lastKept; row = m_rows[row].previous)
        ++removedLast;
    return {before.count - removedLast - kept, lastRows(step - 1, removedLast),
            lastRows(step, after.count - kept)};
}

void RecordedTable::add(int step, std::uint32_t offset, SmallPoint pixel)
{
    State& state = change(step);
    m_rows.push_back({offset & 0x7fffffffU, 0, state.last, pixel});
    state.last = static_cast<int>(m_rows.size()) - 1;
    ++state.count;
}

void RecordedTable::highlightLast()
{
    if (!m_rows.empty())
        m_rows.back().highlighted = 1;
}

void RecordedTable::removeLast(int step)
{
    if (State& state = change(step); state.count > 0) {
        state.last = m_rows[state.last].previous;
        --state.count;
    }
}

void RecordedTable::removeFirst(int step)
{
    if (State& state = change(step); state.count > 0)
        --state.count;
}

void RecordedTable::clear(int step)
{
    if (m_history.back().count > 0)
        change(step).count = 0;
}

RecordedTable::State RecordedTable::stateAt(int position) const
{
    return *std::prev(std::ranges::upper_bound(m_history, std::max(position, 0), {}, &State::step));
}

RecordedTable::State& RecordedTable::change(int step)
{
    if (m_history.back().step != step)
        m_history.push_back(
            {step, m_history.back().last, m_history.back().count, static_cast<int>(m_rows.size())});
    return m_history.back();
}

} // namespace fill
