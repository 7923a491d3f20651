#include "libfill/canvas/pixel_kernels.h"

#include <algorithm>
#include <array>
#include <bit>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "libfill/canvas/pixel_kernels.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fill::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Pixels = hn::CappedTag<std::uint32_t, 16>;
constexpr int sparseWidth = 16;
constexpr int cacheLinePixels = 16;

[[maybe_unused]] constexpr std::array<std::uint32_t, 32> singleBits = [] {
    std::array<std::uint32_t, 32> bits{};
    for (std::size_t i = 0; i < bits.size(); ++i)
        bits[i] = 1U << i;
    return bits;
}();

/// Stands for: for (x = 0; x < Count; ++x) pixels[x] = color;
template <int Count>
HWY_INLINE void fillAll(std::uint32_t* pixels, std::uint32_t color)
{
    const Pixels tag;
    HWY_UNROLL(8)
    for (std::size_t x = 0; x < Count; x += hn::Lanes(tag))
        hn::StoreU(hn::Set(tag, color), tag, pixels + x);
}

/// Stands for: std::fill_n(pixels, count, color); The count is at least that of a cache line.
void fillLongSpanWith(std::uint32_t* pixels, int count, std::uint32_t color, int toNextRow)
{
    // The first and last stores overlap the aligned ones between them.
    fillAll<cacheLinePixels>(pixels, color);
    const auto misalignment =
        static_cast<int>(reinterpret_cast<std::uintptr_t>(pixels) / sizeof color % cacheLinePixels);
    for (int x = cacheLinePixels - misalignment; x + cacheLinePixels <= count; x += cacheLinePixels) {
        hwy::Prefetch(pixels + x + toNextRow);
        fillAll<cacheLinePixels>(pixels + x, color);
    }
    fillAll<cacheLinePixels>(pixels + count - cacheLinePixels, color);
}

/// Stands for: for (x = 0; x < Count; ++x) if (bits >> x & 1) pixels[x] = color;
/// It has no branch on the bits, which would be hard to predict. It may rewrite the other pixels unchanged.
template <int Count>
HWY_INLINE void fillBits(std::uint32_t* pixels, std::uint32_t bits, std::uint32_t color)
{
    const Pixels tag;
    const auto colors = hn::Set(tag, color);
    HWY_UNROLL(8)
    for (int x = 0; x < Count; x += static_cast<int>(hn::Lanes(tag))) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
        const std::array<std::uint8_t, 8> bytes{static_cast<std::uint8_t>(bits >> x),
                                                static_cast<std::uint8_t>(bits >> (x + 8))};
        hn::BlendedStore(colors, hn::LoadMaskBits(tag, bytes.data()), tag, pixels + x);
#else
        // AVX2 has a masked store too, but on AMD's processors it is slower than this.
        const auto isPainted = hn::TestBit(hn::Set(tag, bits), hn::LoadU(tag, &singleBits[x]));
        hn::StoreU(hn::IfThenElse(isPainted, colors, hn::LoadU(tag, pixels + x)), tag, pixels + x);
#endif
    }
}

/// Stands for: for (x = 0; x < 64; ++x) if (word >> x & 1) pixels[x] = color;
HWY_INLINE void fillWord(std::uint32_t* pixels, std::uint64_t word, std::uint32_t color, int toNextRow)
{
    HWY_UNROLL(4)
    for (int x = 0; x < 64; x += cacheLinePixels)
        hwy::Prefetch(pixels + x + toNextRow);
    if (word == ~std::uint64_t{0}) {
        fillAll<64>(pixels, color);
    } else {
        fillBits<32>(pixels, static_cast<std::uint32_t>(word), color);
        fillBits<32>(pixels + 32, static_cast<std::uint32_t>(word >> 32), color);
    }
}

/// The same for a word with few pixels. It touches little else, as each cache line has to be fetched.
HWY_INLINE void fillSparseWord(std::uint32_t* pixels, std::uint64_t word, std::uint32_t color)
{
    while (word != 0) {
        const int x = std::countr_zero(word);
        fillBits<sparseWidth>(pixels + x, static_cast<std::uint32_t>(word >> x), color);
        word &= ~std::uint64_t{0} << (sparseWidth - 1) << 1 << x;
    }
}

std::int64_t fillMaskWith(const CanvasMemory& canvas, Box box, const std::uint64_t* bits, std::uint32_t color)
{
    // A copy, which no store below can be suspected of changing.
    const CanvasMemory memory = canvas;
    const int shift = box.xMin & 63;
    const bool isNarrow = box.xMax - box.xMin < 64;
    std::int64_t count = 0;
    for (int y = box.yMin; y <= box.yMax; ++y) {
        auto* const pixels = reinterpret_cast<std::uint32_t*>(memory.pixelRow(y));
        std::uint64_t* const painted = memory.paintedRow(y);
        for (int x = box.xMin; x <= box.xMax; x += 64) {
            const int wanted = std::min(box.xMax - x + 1, 64);
            std::uint64_t word = *bits++ & ~std::uint64_t{0} >> (64 - wanted);
            if (word == 0)
                continue;
            count += std::popcount(word);
            painted[x >> 6] |= word << shift;
            if (shift + wanted > 64)
                painted[(x >> 6) + 1] |= word >> (64 - shift);
            if (isNarrow && x + wanted + sparseWidth <= memory.width) {
                fillSparseWord(pixels + x, word, color);
            } else if (x + 64 <= memory.width) {
                fillWord(pixels + x, word, color, toNextRow(memory, y));
            } else {
                // A vector would reach past the end of the row.
                for (; word != 0; word &= word - 1)
                    pixels[x + std::countr_zero(word)] = color;
            }
        }
    }
    return count;
}

} // namespace fill::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fill::kernels {

HWY_EXPORT(fillLongSpanWith);
HWY_EXPORT(fillMaskWith);

void fillLongSpan(Color* pixels, int count, Color color, int toNextRow)
{
    HWY_DYNAMIC_DISPATCH(fillLongSpanWith)
    (reinterpret_cast<std::uint32_t*>(pixels), count, color.argb, toNextRow);
}

std::int64_t fillMask(const CanvasMemory& memory, Box box, const std::uint64_t* bits, Color color)
{
    return HWY_DYNAMIC_DISPATCH(fillMaskWith)(memory, box, bits, color.argb);
}

} // namespace fill::kernels
#endif
