#pragma once

#include "fill/value.h"

#include <initializer_list>
#include <span>

namespace fill {

class TraceWriter;

/// How a table is drawn.
enum class TableLayout {
    Rows,
    /// The first column is a row of the canvas, and entries that share it form one bucket.
    Buckets,
    /// If the first column holds pixels, the canvas marks them as waiting.
    Stack,
    Queue,
};

struct Column {
    /// Never translated: programs read cells by it.
    QString id;
    Text title;
};

/// Some of the algorithm's data, as a lecturer would draw it. Get one from Trace::table().
///
/// To show a list, clear() it and add() its rows. To show a stack or queue, mirror each push and pop.
class Table {
public:
    Table() = default;

    template <typename... Cells>
    void add(const Cells&... cells)
    {
        if (isOn())
            addRow({Value(cells)...});
    }
    /// The same, for cells whose number is not known when the plugin is compiled.
    void addCells(std::span<const Value> cells);
    /// Draws attention to the row just added, such as one that a sort has moved.
    void highlightLast();
    void removeLast();
    void removeFirst();
    void clear();

private:
    friend class Trace;
    Table(TraceWriter* writer, const bool* on, int index) : m_writer(writer), m_on(on), m_index(index) {}

    bool isOn() const { return m_on && *m_on; }
    void addRow(std::initializer_list<Value> cells);

    TraceWriter* m_writer = nullptr;
    const bool* m_on = nullptr;
    int m_index = 0;
};

/// What a reason says about its pixels.
enum class ReasonKind { Painted, NotPainted, Deviation };

/// Tells the story of a run. It is optional: without it, each paint call is one step.
///
///     trace.setRow(y);
///     canvas.fillSpan(y, first, last, color);
///     trace.step(3, tr("Row %1 is painted from %2 to %3."), y, first, last);
///
/// A step holds all that happened since the step before, so do the work first and call step() last.
class Trace {
public:
    explicit Trace(TraceWriter& writer);
    Trace(const Trace&) = delete;
    Trace& operator=(const Trace&) = delete;

    /// While this is false only count() and note() record anything. Test it to skip costly narration.
    bool isOn() const { return *m_on; }

    /// Ends a step. `line` is the id of a pseudocode line, or 0. The arguments replace %1, %2 and so on.
    template <typename... Arguments>
    void step(int line, const Text& sentence, const Arguments&... arguments)
    {
        if (isOn())
            addStep(line, sentence, {Value(arguments)...});
    }

    /// What the scene calls them, also while tracing is off. An argument or a cell is shown so by itself.
    QString nameOf(Vertex vertex) const;
    QString nameOf(const Edge& edge) const;

    /// Where the algorithm is. Each holds until it is set again; a new polygon starts with no row or active
    /// edge. Steps and reasons are about the polygon that is set, and say so if there are several.
    void setPolygon(const Polygon& polygon);
    /// What follows is about the whole scene, as are reasons that come after the last step.
    void clearPolygon();
    void setRow(int y);
    void clearRow();

    /// The edges that the algorithm is working with. The canvas shows them until they are cleared.
    void addActiveEdge(const Edge& edge);
    /// Also shows where the edge crosses the current row.
    void addActiveEdge(const Edge& edge, double x);
    void clearActiveEdges();

    /// Marks on the canvas, for the coming step only.
    void markEdge(const Edge& edge);
    void markPixel(Point pixel);
    /// Also says which painted pixel led here, so that the path from the seed can be drawn.
    void markPixel(Point pixel, Point reachedFrom);

    /// The table with this id, which is created on the first call.
    Table table(const QString& id, const Text& title, const std::vector<Column>& columns,
                TableLayout layout = TableLayout::Rows);

    /// Answers "why this pixel?" for pixels that the coming step paints. Without it, the step's sentence
    /// does.
    template <typename... Arguments>
    void whyPainted(Box pixels, const Text& sentence, const Arguments&... arguments)
    {
        if (isOn())
            addReason(ReasonKind::Painted, pixels, sentence, {Value(arguments)...});
    }

    /// The same for pixels that stay unpainted. Of several boxes around a pixel, the smallest is used.
    template <typename... Arguments>
    void whyNotPainted(Box pixels, const Text& sentence, const Arguments&... arguments)
    {
        if (isOn())
            addReason(ReasonKind::NotPainted, pixels, sentence, {Value(arguments)...});
    }

    /// Says that these pixels may disagree with the polygon's shape for a known cause, which is not an error.
    template <typename... Arguments>
    void whyDeviates(Box pixels, const Text& sentence, const Arguments&... arguments)
    {
        if (isOn())
            addReason(ReasonKind::Deviation, pixels, sentence, {Value(arguments)...});
    }

    /// Reports a cost, such as comparisons. Count in a variable and call this once: the last value is shown.
    void count(const QString& id, const Text& label, std::int64_t value);

    /// Shows a remark beside the result, such as why nothing was painted.
    template <typename... Arguments>
    void note(const Text& sentence, const Arguments&... arguments)
    {
        addNote(sentence, {Value(arguments)...});
    }

    /// step(), the three reasons and note(), for arguments whose number is not known when the plugin is
    /// compiled.
    void stepWith(int line, const Text& sentence, std::span<const Value> arguments);
    void reasonWith(ReasonKind kind, Box pixels, const Text& sentence, std::span<const Value> arguments);
    void noteWith(const Text& sentence, std::span<const Value> arguments);

private:
    void addStep(int line, const Text& sentence, std::initializer_list<Value> arguments);
    void addReason(ReasonKind kind, Box pixels, const Text& sentence, std::initializer_list<Value> arguments);
    void addNote(const Text& sentence, std::initializer_list<Value> arguments);

    TraceWriter* m_writer;
    const bool* m_on;
};

} // namespace fill
