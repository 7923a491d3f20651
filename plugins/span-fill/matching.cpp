#include "span-fill/matching.h"

#include <array>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "span-fill/matching.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace matching::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Matches whole words of 64 pixels, and returns how many pixels that were.
std::size_t matchWords([[maybe_unused]] std::span<const fill::Color> pixels,
                       [[maybe_unused]] const fill::Color* likelyNext, [[maybe_unused]] std::uint32_t color,
                       [[maybe_unused]] int tolerance, [[maybe_unused]] std::uint64_t* bits)
{
    std::size_t done = 0;
#if HWY_TARGET != HWY_SCALAR
    const hn::CappedTag<std::uint32_t, 16> tag;
    const hn::Repartition<std::uint8_t, decltype(tag)> channels;
    const auto wanted = hn::BitCast(channels, hn::Set(tag, color));
    const auto allowed = hn::Set(channels, static_cast<std::uint8_t>(tolerance));
    const auto matchAll = [&](auto matches) HWY_ATTR {
        for (; done + 64 <= pixels.size(); done += 64) {
            HWY_UNROLL(4)
            for (std::size_t x = 0; x < 64; x += 16)
                hwy::Prefetch(likelyNext + done + x);
            std::uint64_t word = 0;
            HWY_UNROLL(16)
            for (std::size_t x = 0; x < 64; x += hn::Lanes(tag)) {
                std::array<std::uint8_t, 8> bytes{};
                hn::StoreMaskBits(tag, matches(hn::LoadU(tag, &pixels[done + x].argb)), bytes.data());
                word |= (bytes[0] | std::uint64_t{bytes[1]} << 8) << x;
            }
            bits[done / 64] = word;
        }
    };
    if (tolerance == 0) {
        matchAll([color, tag](auto found) HWY_ATTR { return hn::Eq(found, hn::Set(tag, color)); });
    } else {
        // A saturating subtraction leaves 0 in just the channels that are within the tolerance.
        matchAll([&](auto whole) HWY_ATTR {
            const auto found = hn::BitCast(channels, whole);
            const auto distance = hn::Or(hn::SaturatedSub(found, wanted), hn::SaturatedSub(wanted, found));
            return hn::Eq(hn::BitCast(tag, hn::SaturatedSub(distance, allowed)), hn::Zero(tag));
        });
    }
#endif
    return done;
}

} // namespace matching::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace matching {

HWY_EXPORT(matchWords);

std::size_t dispatch(std::span<const fill::Color> pixels, const fill::Color* likelyNext, fill::Color color,
                     int tolerance, std::uint64_t* bits)
{
    return HWY_DYNAMIC_DISPATCH(matchWords)(pixels, likelyNext, color.argb, tolerance, bits);
}

} // namespace matching

void matchPixels(std::span<const fill::Color> pixels, const fill::Color* likelyNext, fill::Color color,
                 int tolerance, std::uint64_t* bits)
{
    for (std::size_t x = matching::dispatch(pixels, likelyNext, color, tolerance, bits); x < pixels.size();
         ++x)
        bits[x / 64] =
            (x % 64 == 0 ? 0 : bits[x / 64]) | std::uint64_t{pixels[x].matches(color, tolerance)} << x % 64;
}
#endif
