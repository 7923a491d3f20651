#include "app/grading/diagnosis/seed_models.h"

namespace app {

using namespace fill;

namespace {

class PixelFlags {
public:
    explicit PixelFlags(QSize size) : m_width(size.width()), m_flags(size.width() * size.height()) {}

    std::vector<bool>::reference operator[](Point pixel) { return m_flags[pixel.y * m_width + pixel.x]; }

private:
    int m_width;
    std::vector<bool> m_flags;
};

using MayMove = std::function<bool(Point from, Point to)>;

PixelFlags reachedFromSeed(const Run& run, int connectivity, const MayMove& mayMove)
{
    constexpr std::array<Point, 8> moves{
        {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
    PixelFlags reached(run.scene->size);
    std::vector<Point> waiting;
    const auto visit = [&](Point from, Point to) {
        if (run.scene->bounds().contains(to) && !reached[to] && mayMove(from, to)) {
            reached[to] = true;
            waiting.push_back(to);
        }
    };
    visit(run.seed, run.seed);
    while (!waiting.empty()) {
        const Point pixel = waiting.back();
        waiting.pop_back();
        for (const Point move : std::span(moves).first(connectivity))
            visit(pixel, pixel + move);
    }
    return reached;
}

bool holdsEverywhere(QSize size, const std::function<bool(Point)>& holds)
{
    for (int y = 0; y < size.height(); ++y) {
        for (int x = 0; x < size.width(); ++x) {
            if (!holds({x, y}))
                return false;
        }
    }
    return true;
}

bool isIn(Region region, Color color, const Run& run)
{
    switch (region) {
    case Region::SeedsColor:
        return color == run.start->colorAt(run.seed);
    case Region::AllButBoundaryAndFill:
        return color != run.scene->boundary && color != run.scene->fill;
    case Region::AllButBoundary:
        return color != run.scene->boundary;
    case Region::Background:
        return color == run.scene->background;
    case Region::White:
        break;
    }
    return color == Color::fromRgb(255, 255, 255);
}

} // namespace

bool fillsRegion(const Run& run, Region region, int connectivity)
{
    PixelFlags reached = reachedFromSeed(
        run, connectivity, [&](Point, Point to) { return isIn(region, run.start->colorAt(to), run); });
    return holdsEverywhere(run.scene->size, [&](Point pixel) {
        const Color before = run.start->colorAt(pixel);
        const Color after = run.painting.colorAt(pixel).value_or(before);
        // Some paint the seed before they look at it.
        return after == (reached[pixel] ? run.scene->fill : before)
               || (pixel == run.seed && after == run.scene->fill);
    });
}

bool neverTurnsBack(const Trial& trial, int Point::*axis)
{
    const Run& due = *trial.expected;
    const auto distance = [&](Point pixel) { return std::abs(pixel.*axis - due.seed.*axis); };
    PixelFlags reached = reachedFromSeed(due, 8, [&](Point from, Point to) {
        return due.painting.colorAt(to) && distance(to) >= distance(from);
    });
    return holdsEverywhere(due.scene->size, [&](Point pixel) {
        return reached[pixel]
               || trial.actual->painting.colorAt(pixel).value_or(due.start->colorAt(pixel))
                      == due.start->colorAt(pixel);
    });
}

} // namespace app
