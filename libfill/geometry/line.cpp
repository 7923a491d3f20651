#include "fill/fraction.h"
#include "fill/geometry.h"

namespace fill {

std::vector<Point> linePixels(Point from, Point to, Box clip)
{
    // Work as if x were the longer axis, and swap back at the end.
    const bool steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
    const auto swapIfSteep = [steep](Point p) { return steep ? Point{p.y, p.x} : p; };
    from = swapIfSteep(from);
    to = swapIfSteep(to);
    if (from.x > to.x)
        std::swap(from, to);

    const int first = std::max(from.x, steep ? clip.yMin : clip.xMin);
    const int last = std::min(to.x, steep ? clip.yMax : clip.xMax);
    const int length = std::max(to.x - from.x, 1);

    std::vector<Point> pixels;
    for (int x = first; x <= last; ++x) {
        const Fraction rise(std::int64_t{to.y - from.y} * (x - from.x), length);
        const Point pixel = swapIfSteep({x, from.y + rise.round()});
        if (clip.contains(pixel))
            pixels.push_back(pixel);
    }
    return pixels;
}

} // namespace fill
