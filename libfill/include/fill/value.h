#pragma once

#include "fill/fraction.h"
#include "fill/geometry.h"
#include "fill/text.h"

#include <functional>
#include <variant>

namespace fill {

/// In a reason, stands for the pixel that the user asks about.
struct ThisPixel {
    friend constexpr bool operator==(ThisPixel, ThisPixel) = default;
};
inline constexpr ThisPixel thisPixel;

class Value;

/// Several values in one argument. A long list is shown by its first few.
struct List {
    std::vector<Value> items;

    bool operator==(const List& other) const;
};

/// A table cell, or an argument of a sentence. It keeps its type, so 23/2 is shown and compared exactly.
class Value {
public:
    using Content = std::variant<std::monostate, std::int64_t, Fraction, float, double, Point, Vertex, Edge,
                                 Color, Text, ThisPixel, List>;

    Value() = default;

    template <std::integral Integer>
    Value(Integer integer) : m_content(static_cast<std::int64_t>(integer))
    {}

    Value(Fraction value) : m_content(value) {}
    Value(float value) : m_content(value) {}
    Value(double value) : m_content(value) {}
    Value(Point value) : m_content(value) {}
    Value(Vertex value) : m_content(value) {}
    Value(const Edge& value) : m_content(value) {}
    Value(Color value) : m_content(value) {}
    Value(ThisPixel value) : m_content(value) {}
    Value(const List& value) : m_content(value) {}

    template <std::convertible_to<Text> String>
    Value(const String& text) : m_content(Text(text))
    {}

    const Content& content() const { return m_content; }

    /// The value if it has this type, or else null.
    template <typename Type>
    const Type* as() const
    {
        return std::get_if<Type>(&m_content);
    }

    bool operator==(const Value& other) const { return m_content == other.m_content; }

private:
    Content m_content;
};

inline bool List::operator==(const List& other) const
{
    return items == other.items;
}

/// One value from each element, such as listOf(entries, &Entry::x).
template <typename Range, typename Projection = std::identity>
List listOf(const Range& range, Projection projection = {})
{
    List list;
    for (const auto& element : range)
        list.items.emplace_back(std::invoke(projection, element));
    return list;
}

} // namespace fill
