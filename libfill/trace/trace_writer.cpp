#include "libfill/trace/trace_writer.h"

#include "libfill/limits.h"

#include <atomic>
#include <cstring>

namespace fill {

namespace {

constexpr qsizetype longestText = 2000;

void appendInteger(std::string& bytes, std::int64_t value)
{
    std::uint64_t rest = static_cast<std::uint64_t>(value) << 1 ^ static_cast<std::uint64_t>(value >> 63);
    for (; rest >= 0x80; rest >>= 7)
        bytes.push_back(static_cast<char>(rest | 0x80));
    bytes.push_back(static_cast<char>(rest));
}

std::int64_t tag(auto enumerator)
{
    return static_cast<std::int64_t>(enumerator);
}

} // namespace

TraceWriter::TraceWriter(const LogMemory& memory, Tracing tracing, QByteArray context, Names names)
    : m_memory(memory), m_on(tracing == Tracing::On), m_context(std::move(context)), m_names(std::move(names))
{
    *m_memory.status = {};
}

void TraceWriter::paint(int y, int first, int last, Color color)
{
    ++m_openPaints;
    if (m_steps + m_openPaints > limits::recordedSteps)
        return cut();
    if (m_color != color) {
        m_color = color;
        putInteger(tag(LogRecord::Color));
        putRaw(color);
    }
    for (const std::int64_t field : {tag(LogRecord::Paint), tag(y), tag(first), tag(last) - first})
        putInteger(field);
    commitToStep();
}

void TraceWriter::step(int line, const Text& sentence, std::span<const Value> arguments)
{
    m_openPaints = 0;
    ++m_steps;
    if (m_steps > limits::recordedSteps)
        return cut();
    putInteger(tag(LogRecord::Step));
    putInteger(line);
    putText(sentence);
    putValues(arguments);
    commitToStep();
}

void TraceWriter::reason(ReasonKind kind, Box pixels, const Text& sentence, std::span<const Value> arguments)
{
    if (pixels.isEmpty())
        return;
    putInteger(tag(LogRecord::Reason));
    for (const int field : {static_cast<int>(kind), pixels.xMin, pixels.yMin, pixels.xMax, pixels.yMax})
        putInteger(field);
    putText(sentence);
    putValues(arguments);
    commitToStep();
}

void TraceWriter::integers(LogRecord record, std::initializer_list<int> fields)
{
    if (!m_on)
        return;
    putInteger(tag(record));
    for (const int field : fields)
        putInteger(field);
    commitToStep();
}

std::optional<int> TraceWriter::table(const QString& id, const Text& title, std::span<const Column> columns,
                                      TableLayout layout)
{
    if (const auto known = m_tables.constFind(id); known != m_tables.constEnd())
        return *known;
    const int number = static_cast<int>(m_tables.size()) + 1;
    if (!m_on || number == maximumTables)
        return std::nullopt;

    columns = columns.first(std::min<std::size_t>(columns.size(), maximumValues));
    putInteger(tag(LogRecord::Table));
    putText(id);
    putText(title);
    putInteger(tag(layout));
    putInteger(std::ssize(columns));
    for (const Column& column : columns) {
        putText(column.id);
        putText(column.title);
    }
    commitToStep();
    m_tables.insert(id, number);
    return number;
}

void TraceWriter::addRow(int table, std::span<const Value> cells)
{
    putInteger(tag(LogRecord::AddRow));
    putInteger(table);
    putValues(cells);
    commitToStep();
}

void TraceWriter::counter(const QString& id, const Text& label, std::int64_t value)
{
    if (const auto known = m_counterOffsets.constFind(id); known != m_counterOffsets.constEnd()) {
        std::memcpy(m_memory.bytes + *known, &value, sizeof value);
    } else if (m_counterOffsets.size() < maximumCounters) {
        putInteger(tag(LogRecord::Counter));
        putText(id);
        putText(label);
        putRaw(value);
        if (commit(m_record, m_memory.capacity))
            m_counterOffsets.insert(id, m_size - std::int64_t{sizeof value});
    }
}

void TraceWriter::note(const Text& sentence, std::span<const Value> arguments)
{
    if (m_notes == maximumNotes)
        return;
    ++m_notes;
    putInteger(tag(LogRecord::Note));
    putText(sentence);
    putValues(arguments);
    commit(m_record, m_memory.capacity);
}

void TraceWriter::putInteger(std::int64_t value)
{
    appendInteger(m_record, value);
}

template <typename Type>
void TraceWriter::putRaw(Type value)
{
    m_record.append(reinterpret_cast<const char*>(&value), sizeof value);
}

void TraceWriter::putText(const Text& text)
{
    putInteger(textNumber(text));
    putInteger(text.count);
}

void TraceWriter::putValue(const Value& value, bool inList)
{
    if (inList && value.as<List>())
        return putInteger(tag(ValueTag::Empty));
    putInteger(tag(value.content().index()));

    if (const auto* integer = value.as<std::int64_t>()) {
        putInteger(*integer);
    } else if (const auto* fraction = value.as<Fraction>()) {
        putInteger(fraction->numerator());
        putInteger(fraction->denominator());
    } else if (const auto* single = value.as<float>()) {
        putRaw(*single);
    } else if (const auto* real = value.as<double>()) {
        putRaw(*real);
    } else if (const auto* point = value.as<Point>()) {
        putInteger(point->x);
        putInteger(point->y);
    } else if (const auto* vertex = value.as<Vertex>()) {
        putInteger(vertex->number);
    } else if (const auto* e = value.as<Edge>()) {
        for (const int field :
             {e->from.x, e->from.y, e->to.x, e->to.y, e->fromVertex.number, e->toVertex.number})
            putInteger(field);
    } else if (const auto* color = value.as<Color>()) {
        putRaw(*color);
    } else if (const auto* text = value.as<Text>()) {
        putText(*text);
    } else if (const auto* list = value.as<List>()) {
        const auto count = std::min<std::int64_t>(std::ssize(list->items), shownListItems + 1);
        putInteger(count);
        for (const Value& item : std::span(list->items).first(count))
            putValue(item, true);
    }
}

void TraceWriter::putValues(std::span<const Value> values)
{
    values = values.first(std::min<std::size_t>(values.size(), maximumValues));
    putInteger(std::ssize(values));
    for (const Value& value : values)
        putValue(value, false);
}

int TraceWriter::textNumber(const Text& text)
{
    const QByteArray& context = text.context.isEmpty() ? m_context : text.context;
    if (const auto known = m_texts.constFind({context, text.source}); known != m_texts.constEnd())
        return *known;

    std::string record;
    appendInteger(record, tag(LogRecord::Text));
    for (const QByteArray& part : {context.left(longestText), text.source.left(longestText)}) {
        appendInteger(record, part.size());
        record.append(part.constData(), part.size());
    }
    commit(record, m_memory.capacity);
    // Deep copies, as the text may point into a buffer that the plugin reuses.
    const int number = static_cast<int>(m_texts.size());
    m_texts.insert({{context.constData(), context.size()}, {text.source.constData(), text.source.size()}},
                   number);
    return number;
}

void TraceWriter::commitToStep()
{
    if (!commit(m_record, m_memory.capacity - logReserve))
        cut();
}

bool TraceWriter::commit(std::string& record, std::int64_t limit)
{
    const bool fits = m_size + std::ssize(record) <= limit;
    if (fits) {
        std::memcpy(m_memory.bytes + m_size, record.data(), record.size());
        m_size += std::ssize(record);
        // The process may be killed at any instruction, and the size must never run ahead of the bytes.
        std::atomic_signal_fence(std::memory_order_release);
        m_memory.status->size = m_size;
    }
    record.clear();
    return fits;
}

void TraceWriter::cut()
{
    m_on = false;
    m_memory.status->cut = 1;
}

} // namespace fill
