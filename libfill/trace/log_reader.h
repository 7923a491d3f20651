#pragma once

#include "libfill/trace/log_format.h"
#include "libfill/trace/sentence.h"

#include <cstring>

namespace fill {

/// Thrown for bytes that TraceWriter cannot have written. A plugin can scribble over its own log.
struct DamagedLog {};

struct Paint {
    int y = 0;
    int first = 0;
    int last = 0;
};

/// Decodes the fields of records, checking each.
class LogReader {
public:
    LogReader(QByteArrayView log, std::size_t offset, const std::vector<Text>& texts)
        : m_log(log), m_offset(offset), m_texts(texts)
    {}

    bool atEnd() const { return m_offset >= static_cast<std::size_t>(m_log.size()); }
    std::uint32_t offset() const { return static_cast<std::uint32_t>(m_offset); }

    std::int64_t wideInteger();
    int integer(std::int64_t minimum = INT32_MIN, std::int64_t maximum = INT32_MAX);

    template <typename Enum>
    Enum enumerator(Enum last)
    {
        return static_cast<Enum>(integer(0, static_cast<int>(last)));
    }
    LogRecord record() { return enumerator(LogRecord::Note); }

    template <typename Type>
    Type raw()
    {
        Type value;
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }

    QByteArray bytes() { return take(integer(0)).toByteArray(); }
    Point point() { return {integer(), integer()}; }
    Edge edge() { return {point(), point(), {integer()}, {integer()}}; }
    Box box() { return {integer(), integer(), integer(), integer()}; }
    Paint paint();
    Text text();
    /// Replaces the contents of `values`, whose memory can so be used again.
    void values(std::vector<Value>& values);
    Sentence sentence();

private:
    QByteArrayView take(std::size_t count);
    Value value(ValueTag lastAllowed);

    QByteArrayView m_log;
    std::size_t m_offset;
    const std::vector<Text>& m_texts;
};

} // namespace fill
