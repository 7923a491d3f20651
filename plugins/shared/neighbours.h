#pragma once

#include <fill/algorithm.h>

#include <array>

enum class Connectivity { Four = 4, Eight = 8 };

struct Direction {
    fill::Point offset;
    /// As the option "neighbours" writes it.
    const char* name;
};

inline constexpr std::array<Direction, 8> directions{{{{1, 0}, "+x"},
                                                      {{-1, 0}, "-x"},
                                                      {{0, 1}, "+y"},
                                                      {{0, -1}, "-y"},
                                                      {{1, 1}, "+x+y"},
                                                      {{-1, 1}, "-x+y"},
                                                      {{1, -1}, "+x-y"},
                                                      {{-1, -1}, "-x-y"}}};

/// The offsets of a pixel's neighbours, in the order in which they are tried: the first four as `order` names
/// them, such as "+x-x+y-y", and then any diagonal ones.
inline std::vector<fill::Point> neighbourOffsets(const QString& order, Connectivity connectivity)
{
    std::vector<Direction> tried(directions.begin(), directions.begin() + static_cast<int>(connectivity));
    std::ranges::sort(std::span(tried).first(4), {}, [&order](Direction d) { return order.indexOf(d.name); });
    std::vector<fill::Point> offsets(tried.size());
    std::ranges::transform(tried, offsets.begin(), &Direction::offset);
    return offsets;
}
