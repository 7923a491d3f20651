#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

/// A row of pixels as one bit each: pixel x is bit x % 64 of word x / 64.
namespace fill::bit_row {

inline bool test(const std::uint64_t* row, int x)
{
    return (row[x >> 6] >> (x & 63) & 1) != 0;
}

/// Calls visit(word, mask) for each word that holds some of first…last.
template <typename Visit>
inline void forEachWord(std::uint64_t* row, int first, int last, Visit visit)
{
    constexpr std::uint64_t all = ~std::uint64_t{0};
    std::uint64_t mask = all << (first & 63);
    for (int word = first >> 6; word < last >> 6; ++word) {
        visit(row[word], mask);
        mask = all;
    }
    visit(row[last >> 6], mask & all >> (63 - (last & 63)));
}

inline void set(std::uint64_t* row, int first, int last)
{
    forEachWord(row, first, last, [](std::uint64_t& word, std::uint64_t mask) { word |= mask; });
}

/// Sets first…last, and returns how many of them were clear.
inline int setAndCountNew(std::uint64_t* row, int first, int last)
{
    int count = 0;
    forEachWord(row, first, last, [&count](std::uint64_t& word, std::uint64_t mask) {
        count += std::popcount(mask & ~word);
        word |= mask;
    });
    return count;
}

/// The first x in from…width - 1 whose bit equals `wanted`, or else `width`.
inline int find(const std::uint64_t* row, int from, int width, bool wanted)
{
    for (int x = from; x < width; x = (x | 63) + 1) {
        const std::uint64_t word = wanted ? row[x >> 6] : ~row[x >> 6];
        if (const std::uint64_t rest = word >> (x & 63))
            return std::min(x + std::countr_zero(rest), width);
    }
    return width;
}

/// Calls visit(first, last) for each longest run of set bits.
template <typename Visit>
void forEachRun(const std::uint64_t* row, int width, Visit visit)
{
    for (int x = find(row, 0, width, true); x < width;) {
        const int end = find(row, x, width, false);
        visit(x, end - 1);
        x = find(row, end, width, true);
    }
}

} // namespace fill::bit_row
