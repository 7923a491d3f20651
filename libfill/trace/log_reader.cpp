#include "libfill/trace/log_reader.h"

namespace fill {

std::int64_t LogReader::wideInteger()
{
    std::uint64_t bits = 0;
    for (int shift = 0; shift < 64 && !atEnd(); shift += 7) {
        const auto byte = static_cast<std::uint8_t>(m_log.data()[m_offset++]);
        bits |= std::uint64_t{byte & 0x7fU} << shift;
        if (byte < 0x80)
            return static_cast<std::int64_t>(bits >> 1 ^ (0 - (bits & 1)));
    }
    throw DamagedLog();
}

int LogReader::integer(std::int64_t minimum, std::int64_t maximum)
{
    const std::int64_t value = wideInteger();
    if (value < minimum || value > maximum)
        throw DamagedLog();
    return static_cast<int>(value);
}

Paint LogReader::paint()
{
    const int y = integer();
    const int first = integer();
    const std::int64_t further = wideInteger();
    if (further < 0 || further > std::int64_t{INT32_MAX} - first)
        throw DamagedLog();
    return {y, first, static_cast<int>(first + further)};
}

Text LogReader::text()
{
    Text result = m_texts[integer(0, std::ssize(m_texts) - 1)];
    result.count = integer();
    return result;
}

void LogReader::values(std::vector<Value>& values)
{
    values.clear();
    for (int count = integer(0, maximumValues); count > 0; --count)
        values.push_back(value(ValueTag::List));
}

Sentence LogReader::sentence()
{
    Sentence result{text()};
    values(result.arguments);
    return result;
}

QByteArrayView LogReader::take(std::size_t count)
{
    if (count > static_cast<std::size_t>(m_log.size()) - m_offset)
        throw DamagedLog();
    m_offset += count;
    return m_log.sliced(static_cast<qsizetype>(m_offset - count), static_cast<qsizetype>(count));
}

Value LogReader::value(ValueTag lastAllowed)
{
    switch (enumerator(lastAllowed)) {
    case ValueTag::Empty:
        return {};
    case ValueTag::Integer:
        return wideInteger();
    case ValueTag::Fraction: {
        const std::int64_t numerator = wideInteger();
        const std::int64_t denominator = wideInteger();
        if (denominator <= 0 || numerator == INT64_MIN)
            throw DamagedLog();
        return Fraction(numerator, denominator);
    }
    case ValueTag::Float:
        return raw<float>();
    case ValueTag::Double:
        return raw<double>();
    case ValueTag::Point:
        return point();
    case ValueTag::Vertex:
        return Vertex{integer()};
    case ValueTag::Edge:
        return edge();
    case ValueTag::Color:
        return Color{raw<std::uint32_t>()};
    case ValueTag::Text:
        return text();
    case ValueTag::ThisPixel:
        return thisPixel;
    case ValueTag::List:
        break;
    }
    List list;
    for (int count = integer(0, shownListItems + 1); count > 0; --count)
        list.items.push_back(value(ValueTag::ThisPixel));
    return list;
}

} // namespace fill
