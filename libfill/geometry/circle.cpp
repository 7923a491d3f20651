#include "libfill/geometry/circle.h"

namespace fill {

std::vector<Point> circlePixels(Point centre, int radius)
{
    std::vector<Point> pixels;
    int decision = 1 - radius;
    for (int x = 0, y = radius; x <= y; ++x) {
        for (const Point offset : {Point{x, y}, {y, x}, {-x, y}, {-y, x}})
            pixels.insert(pixels.end(), {centre + offset, centre - offset});
        decision += decision < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
    std::ranges::sort(pixels, {}, [](Point p) { return std::pair(p.y, p.x); });
    pixels.erase(std::unique(pixels.begin(), pixels.end()), pixels.end());
    return pixels;
}

} // namespace fill
