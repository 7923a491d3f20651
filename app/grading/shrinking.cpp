#include "app/grading/shrinking.h"

#include "libfill/geometry/validity.h"
#include "libfill/scene/editing.h"

namespace app {

using namespace fill;

namespace {

using Change = std::function<void(Scene&)>;

/// Keeps only this part of the canvas.
void crop(Scene& scene, Box box)
{
    const Point offset{-box.xMin, -box.yMin};
    scene.size = {box.xMax - box.xMin + 1, box.yMax - box.yMin + 1};
    for (Polygon& polygon : scene.polygons)
        movePolygon(polygon, offset);
    if (scene.seed)
        scene.seed = *scene.seed + offset;
    if (!scene.image.isNull())
        scene.image = scene.image.copy({QPoint(box.xMin, box.yMin), scene.size});
    for (Stroke& stroke : scene.drawing) {
        for (Span& span : stroke.spans)
            span = {span.y + offset.y, std::max(span.first + offset.x, 0),
                    std::min(span.last + offset.x, scene.size.width() - 1)};
        std::erase_if(stroke.spans, [&](Span span) {
            return span.first > span.last || !scene.bounds().contains({0, span.y});
        });
    }
    std::erase_if(scene.drawing, [](const Stroke& stroke) { return stroke.spans.empty(); });
}

void addPolygonChanges(const Scene& scene, std::vector<Change>& changes)
{
    constexpr int mostVertices = 200;
    for (int p = 0; p < std::ssize(scene.polygons) && scene.vertexCount() <= mostVertices; ++p) {
        const std::vector<Ring>& rings = scene.polygons[p].rings;
        if (scene.polygons.size() > 1)
            changes.emplace_back([p](Scene& s) { s.polygons.erase(s.polygons.begin() + p); });
        for (int r = 0; r < std::ssize(rings); ++r) {
            if (rings.size() > 1)
                changes.emplace_back(
                    [=](Scene& s) { s.polygons[p].rings.erase(s.polygons[p].rings.begin() + r); });
            for (int v = 0; v < std::ssize(rings[r]) && rings[r].size() > 3; ++v)
                changes.emplace_back([=](Scene& s) { removeVertex(s, {p, r, v}); });
        }
    }
    for (const Point quarters : {Point{2, 2}, {3, 4}, {4, 3}}) {
        changes.emplace_back([quarters](Scene& s) {
            const auto scaled = [quarters](Point p) {
                return Point{p.x * quarters.x / 4, p.y * quarters.y / 4};
            };
            for (Polygon& polygon : s.polygons) {
                for (Ring& ring : polygon.rings)
                    std::ranges::transform(ring, ring.begin(), scaled);
            }
            const Point corner = scaled({s.size.width() - 1, s.size.height() - 1});
            s.size = {corner.x + 1, corner.y + 1};
        });
    }
}

/// The boldest first.
std::vector<Change> changesTo(const Scene& scene)
{
    std::vector<Change> changes;
    if (!scene.seed)
        addPolygonChanges(scene, changes);

    // Cropping must not bring in clipping, or lose the seed.
    Box kept = scene.seed ? Box::ofPixel(*scene.seed) : Box();
    for (const Polygon& polygon : scene.seed ? std::vector<Polygon>() : scene.polygons)
        kept = kept.united(polygon.bounds());
    const Box all = scene.bounds();
    kept = kept.intersected(all);
    for (int part = 1; part <= 16 && !kept.isEmpty(); part *= 2) {
        const auto towards = [part](int from, int to) {
            return from + (to - from + (to > from ? part - 1 : 1 - part)) / part;
        };
        for (const auto side : {&Box::xMax, &Box::yMax, &Box::xMin, &Box::yMin}) {
            Box box = all;
            box.*side = towards(all.*side, kept.*side);
            changes.emplace_back([box](Scene& s) { crop(s, box); });
        }
    }
    return changes;
}

/// Shrinking must not turn a proper shape into a degenerate one, which would fail for another reason.
bool isProper(const Scene& scene)
{
    return std::ranges::all_of(
        scene.polygons, [](const Polygon& p) { return validityOf(p.rings) >= Validity::SelfIntersecting; });
}

} // namespace

Scene shrink(Scene scene, const std::function<bool(const Scene&)>& stillFails, int tries)
{
    for (bool hasShrunk = true; hasShrunk;) {
        hasShrunk = false;
        for (const Change& change : changesTo(scene)) {
            Scene smaller = scene;
            change(smaller);
            if (smaller == scene || (isProper(scene) && !isProper(smaller)))
                continue;
            if (tries <= 0)
                return scene;
            --tries;
            if (!stillFails(smaller))
                continue;
            scene = std::move(smaller);
            hasShrunk = true;
            break;
        }
    }
    return scene;
}

} // namespace app
