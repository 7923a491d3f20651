#pragma once

#include "fill/trace.h"

#include <optional>

namespace fill {

/// A point that takes four bytes. Whatever does not fit is off every canvas, and stays so.
struct SmallPoint {
    std::int16_t x = -1;
    std::int16_t y = -1;

    static SmallPoint of(Point p)
    {
        const auto narrow = [](int value) {
            return static_cast<std::int16_t>(std::clamp(value, -1, INT16_MAX));
        };
        return {narrow(p.x), narrow(p.y)};
    }
    Point point() const { return {x, y}; }
};

/// Every state that a table went through. Rows are never copied: each points to the one before it, so a
/// state is just its last row and a count.
class RecordedTable {
public:
    struct Row {
        /// Where its cells are in the log.
        std::uint32_t offset : 31;
        std::uint32_t highlighted : 1;
        std::int32_t previous;
        /// The first cell, if that is a pixel.
        SmallPoint pixel;
    };

    /// What one step did: it took rows off the front and off the end, and then added some.
    struct Change {
        int removedFirst = 0;
        std::vector<Row> removedLast;
        std::vector<Row> added;
    };

    QString id;
    Text title;
    TableLayout layout = TableLayout::Rows;
    std::vector<Column> columns;

    bool isStackOrQueue() const { return layout == TableLayout::Stack || layout == TableLayout::Queue; }
    /// The index of the column with this id.
    std::optional<int> column(const QString& columnId) const;

    int rowCount(int position) const { return stateAt(position).count; }
    /// The first position at which it has most rows.
    int fullestPosition() const { return std::ranges::max_element(m_history, {}, &State::count)->step; }
    /// Whether its rows start with a pixel of the canvas.
    bool holdsPixels() const { return !m_rows.empty() && m_rows.front().pixel.x >= 0; }
    /// From the first to the last, as they were after `position` steps.
    std::vector<Row> rows(int position) const { return lastRows(position, rowCount(position)); }
    /// The last `count` of those, or all if there are fewer.
    std::vector<Row> lastRows(int position, int count) const;
    /// Whether step number `step` changed anything.
    bool changesAt(int step) const { return step > 0 && stateAt(step).step == step; }

    /// It takes as long as the change is large, however large the table is.
    Change changeAt(int step) const;

    /// Visits the rows from the last to the first, which needs no memory.
    template <typename Visit>
    void forEachRow(int position, Visit visit) const
    {
        const State state = stateAt(position);
        for (int row = state.last, left = state.count; left > 0; --left, row = m_rows[row].previous)
            visit(m_rows[row]);
    }

    void add(int step, std::uint32_t offset, SmallPoint pixel);
    void highlightLast();
    void removeLast(int step);
    void removeFirst(int step);
    void clear(int step);

private:
    struct State {
        int step = 0;
        int last = -1;
        int count = 0;
        /// The rows from this index on were added by this step, or later.
        int firstNewRow = 0;
    };

    State stateAt(int position) const;
    State& change(int step);

    std::vector<Row> m_rows;
    std::vector<State> m_history{State()};
};

} // namespace fill
