#include "libfill/comparison/seed_path.h"

#include "libfill/canvas/patches.h"

namespace fill {

namespace {

/// Finds the step that first painted a pixel. A path can have a million, so each row is worked out once.
class FirstSteps {
public:
    explicit FirstSteps(const Run& run) : m_run(run), m_rows(run.scene->size.height()) {}

    int at(Point pixel)
    {
        if (!m_run.scene->bounds().contains(pixel))
            return 0;
        std::vector<int>& row = m_rows[pixel.y];
        if (row.empty()) {
            row.resize(m_run.scene->size.width());
            const auto writes = m_run.recording.writes(pixel.y, m_run.endPosition());
            for (auto write = writes.rbegin(); write != writes.rend(); ++write)
                std::fill_n(&row[write->run.first], write->run.length(), write->step);
        }
        return row[pixel.x];
    }

private:
    const Run& m_run;
    std::vector<std::vector<int>> m_rows;
};

/// The diagonal moves from one patch to another, less any detour that comes back to a patch.
std::vector<Slip> slipsNeeded(const Painting& painting, std::span<const Point> points)
{
    if (points.empty())
        return {};
    Patches patches(painting);
    std::vector<Slip> slips;
    // For each patch on the way so far, how many slips lead to it.
    std::map<std::optional<int>, std::size_t> slipsTo{{patches.at(points.front()), 0}};
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Slip move{points[i - 1], points[i]};
        const std::optional<int> patch = patches.at(move.to);
        const Point offset = move.to - move.from;
        if (const auto known = slipsTo.find(patch); known != slipsTo.end()) {
            for (const std::size_t needed = known->second; slips.size() > needed; slips.pop_back())
                slipsTo.erase(patches.at(slips.back().to));
        } else if (std::abs(offset.x) == 1 && std::abs(offset.y) == 1) {
            slips.push_back(move);
            slipsTo[patch] = slips.size();
        }
    }
    return slips;
}

} // namespace

SeedPath seedPath(const Run& run, Point pixel)
{
    const std::vector<Link>& links = run.recording.links();
    if (links.empty())
        return {};

    SeedPath path;
    FirstSteps firstSteps(run);
    // Each link must lead to an earlier step, so no trace can make this loop for ever.
    for (int step = firstSteps.at(pixel), later = INT32_MAX; step > 0 && step < later;) {
        path.points.push_back(pixel);
        const auto link = std::ranges::lower_bound(links, step, {}, &Link::step);
        if (link == links.end() || link->step != step)
            break;
        if (link->pixel.point() != pixel)
            path.points.push_back(link->pixel.point());
        pixel = link->from.point();
        later = step;
        step = firstSteps.at(pixel);
    }
    // The last pixel found lies in the first run that was painted, as the seed does.
    if (const Point seed = run.seed; !path.points.empty() && path.points.back() != seed) {
        if (firstSteps.at(seed) != firstSteps.at(path.points.back()))
            return {};
        path.points.push_back(seed);
    }
    std::ranges::reverse(path.points);
    path.slips = slipsNeeded(run.painting, path.points);
    return path;
}

} // namespace fill
