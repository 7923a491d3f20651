#include "libfill/canvas/pixel_kernels.h"

#include <array>
#include <bit>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "libfill/canvas/pixel_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fill::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Pixels = hn::CappedTag<std::uint32_t, 16>;

/// Stands for: std::fill_n(pixels, count, color);
void fillPixelsWith(std::uint32_t* pixels, int count, std::uint32_t color)
{
    const Pixels tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    if (count < lanes) {
        hn::SafeFillN(count, color, tag, pixels);
        return;
    }
    // The first and last stores overlap the aligned ones between them.
    const auto colors = hn::Set(tag, color);
    hn::StoreU(colors, tag, pixels);
    const auto misalignment =
        static_cast<int>(reinterpret_cast<std::uintptr_t>(pixels) / sizeof color % lanes);
    for (int x = lanes - misalignment; x + lanes <= count; x += lanes)
        hn::StoreU(colors, tag, pixels + x);
    hn::StoreU(colors, tag, pixels + count - lanes);
}

/// Stands for: for (x = 0; x < wanted; ++x) if (word >> x & 1) pixels[x] = color;
/// There are `room` pixels left in the row.
HWY_INLINE void fillWord(std::uint32_t* pixels, std::uint64_t word, int wanted, int room, std::uint32_t color)
{
    const Pixels tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    const auto colors = hn::Set(tag, color);
    if (word == ~std::uint64_t{0}) {
        for (int x = 0; x < 64; x += lanes)
            hn::StoreU(colors, tag, pixels + x);
    } else if (room >= 64) {
        // With no branch on the bits, which would be hard to predict.
        for (int x = 0; x < wanted; x += lanes, word >>= lanes) {
            const std::array<std::uint8_t, 8> bytes{static_cast<std::uint8_t>(word),
                                                    static_cast<std::uint8_t>(word >> 8)};
            hn::BlendedStore(colors, hn::LoadMaskBits(tag, bytes.data()), tag, pixels + x);
        }
    } else {
        // Some processors touch every lane of a blended store, so the end of a row is painted pixel by pixel.
        for (; word != 0; word &= word - 1)
            pixels[std::countr_zero(word)] = color;
    }
}

std::int64_t fillMaskWith(const CanvasMemory& canvas, Box box, const std::uint64_t* bits, std::uint32_t color)
{
    // A copy, which no store below can be suspected of changing.
    const CanvasMemory memory = canvas;
    const int shift = box.xMin & 63;
    std::int64_t count = 0;
    for (int y = box.yMin; y <= box.yMax; ++y) {
        auto* const pixels = reinterpret_cast<std::uint32_t*>(memory.pixelRow(y));
        std::uint64_t* const painted = memory.paintedRow(y);
        for (int x = box.xMin; x <= box.xMax; x += 64) {
            const int wanted = std::min(box.xMax - x + 1, 64);
            const std::uint64_t word = *bits++ & ~std::uint64_t{0} >> (64 - wanted);
            if (word == 0)
                continue;
            count += std::popcount(word);
            fillWord(pixels + x, word, wanted, memory.width - x, color);
            painted[x >> 6] |= word << shift;
            if (shift + wanted > 64)
                painted[(x >> 6) + 1] |= word >> (64 - shift);
        }
    }
    return count;
}

} // namespace fill::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fill::kernels {

HWY_EXPORT(fillPixelsWith);
HWY_EXPORT(fillMaskWith);

void fillPixels(Color* pixels, int count, Color color)
{
    HWY_DYNAMIC_DISPATCH(fillPixelsWith)(reinterpret_cast<std::uint32_t*>(pixels), count, color.argb);
}

std::int64_t fillMask(const CanvasMemory& memory, Box box, const std::uint64_t* bits, Color color)
{
    return HWY_DYNAMIC_DISPATCH(fillMaskWith)(memory, box, bits, color.argb);
}

} // namespace fill::kernels
#endif
