#pragma once

#include "fill/trace.h"
#include "libfill/scene/names.h"
#include "libfill/trace/log_format.h"

#include <QHash>

#include <optional>
#include <span>

namespace fill {

/// Encodes what a Canvas and a Trace are told into the log. See log_format.h.
class TraceWriter {
public:
    /// `context` is where text with no context of its own is translated.
    TraceWriter(const LogMemory& memory, Tracing tracing, QByteArray context, Names names = {});

    const bool& isOn() const { return m_on; }
    const Names& names() const { return m_names; }

    void paint(int y, int first, int last, Color color);
    void step(int line, const Text& sentence, std::span<const Value> arguments);
    void reason(ReasonKind kind, Box pixels, const Text& sentence, std::span<const Value> arguments);
    /// A record whose fields are all integers.
    void integers(LogRecord record, std::initializer_list<int> fields);

    /// The table's number, or nothing if there are too many.
    std::optional<int> table(const QString& id, const Text& title, std::span<const Column> columns,
                             TableLayout layout);
    void addRow(int table, std::span<const Value> cells);

    void counter(const QString& id, const Text& label, std::int64_t value);
    void note(const Text& sentence, std::span<const Value> arguments);

private:
    void putInteger(std::int64_t value);
    template <typename Type>
    void putRaw(Type value);
    void putText(const Text& text);
    void putValue(const Value& value, bool inList);
    void putValues(std::span<const Value> values);
    int textNumber(const Text& text);

    /// Appends the record that was built in m_record. A step's record ends the recording if it does not fit.
    void commitToStep();
    bool commit(std::string& record, std::int64_t limit);
    void cut();

    LogMemory m_memory;
    bool m_on;
    QByteArray m_context;
    Names m_names;
    std::string m_record;
    std::int64_t m_size = 0;

    QHash<std::pair<QByteArray, QByteArray>, int> m_texts;
    QHash<QString, int> m_tables;
    QHash<QString, std::int64_t> m_counterOffsets;
    std::optional<Color> m_color;
    int m_steps = 0;
    /// Paints that no step has closed yet. If none ever does, each is a step.
    int m_openPaints = 0;
    int m_notes = 0;
};

} // namespace fill
