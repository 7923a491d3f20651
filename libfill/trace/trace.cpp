#include "fill/trace.h"

#include "libfill/trace/trace_writer.h"

namespace fill {

void Table::addRow(std::initializer_list<Value> cells)
{
    addCells(cells);
}

void Table::addCells(std::span<const Value> cells)
{
    if (isOn())
        m_writer->addRow(m_index, cells);
}

void Table::highlightLast()
{
    if (isOn())
        m_writer->integers(LogRecord::HighlightLast, {m_index});
}

void Table::removeLast()
{
    if (isOn())
        m_writer->integers(LogRecord::RemoveLast, {m_index});
}

void Table::removeFirst()
{
    if (isOn())
        m_writer->integers(LogRecord::RemoveFirst, {m_index});
}

void Table::clear()
{
    if (isOn())
        m_writer->integers(LogRecord::ClearTable, {m_index});
}

Trace::Trace(TraceWriter& writer) : m_writer(&writer), m_on(&writer.isOn()) {}

QString Trace::nameOf(Vertex vertex) const
{
    return m_writer->names().of(vertex);
}

QString Trace::nameOf(const Edge& edge) const
{
    return m_writer->names().of(edge);
}

void Trace::setPolygon(const Polygon& polygon)
{
    m_writer->integers(LogRecord::Polygon, {polygon.index});
    clearActiveEdges();
}

void Trace::clearPolygon()
{
    m_writer->integers(LogRecord::Polygon, {noPolygon});
    clearActiveEdges();
}

void Trace::setRow(int y)
{
    m_writer->integers(LogRecord::Row, {y});
}

void Trace::clearRow()
{
    m_writer->integers(LogRecord::NoRow, {});
}

void Trace::addActiveEdge(const Edge& edge)
{
    Table(m_writer, m_on, activeEdgesTable).add(edge);
}

void Trace::addActiveEdge(const Edge& edge, double x)
{
    Table(m_writer, m_on, activeEdgesTable).add(edge, x);
}

void Trace::clearActiveEdges()
{
    Table(m_writer, m_on, activeEdgesTable).clear();
}

void Trace::markEdge(const Edge& edge)
{
    m_writer->integers(LogRecord::MarkEdge, {edge.from.x, edge.from.y, edge.to.x, edge.to.y,
                                             edge.fromVertex.number, edge.toVertex.number});
}

void Trace::markPixel(Point pixel)
{
    m_writer->integers(LogRecord::MarkPixel, {pixel.x, pixel.y});
}

void Trace::markPixel(Point pixel, Point reachedFrom)
{
    m_writer->integers(LogRecord::MarkReached, {pixel.x, pixel.y, reachedFrom.x, reachedFrom.y});
}

Table Trace::table(const QString& id, const Text& title, const std::vector<Column>& columns,
                   TableLayout layout)
{
    const std::optional<int> number = m_writer->table(id, title, columns, layout);
    return number ? Table(m_writer, m_on, *number) : Table();
}

void Trace::count(const QString& id, const Text& label, std::int64_t value)
{
    m_writer->counter(id, label, value);
}

void Trace::stepWith(int line, const Text& sentence, std::span<const Value> arguments)
{
    if (isOn())
        m_writer->step(line, sentence, arguments);
}

void Trace::reasonWith(ReasonKind kind, Box pixels, const Text& sentence, std::span<const Value> arguments)
{
    if (isOn())
        m_writer->reason(kind, pixels, sentence, arguments);
}

void Trace::noteWith(const Text& sentence, std::span<const Value> arguments)
{
    m_writer->note(sentence, arguments);
}

void Trace::addStep(int line, const Text& sentence, std::initializer_list<Value> arguments)
{
    stepWith(line, sentence, arguments);
}

void Trace::addReason(ReasonKind kind, Box pixels, const Text& sentence,
                      std::initializer_list<Value> arguments)
{
    reasonWith(kind, pixels, sentence, arguments);
}

void Trace::addNote(const Text& sentence, std::initializer_list<Value> arguments)
{
    noteWith(sentence, arguments);
}

} // namespace fill
