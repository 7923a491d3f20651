#include "libfill/run/stepping.h"

namespace fill {

namespace {

/// How many polygons are swept one after the other.
int sweepCount(const Recording& recording)
{
    int count = 0;
    std::optional<int> polygon;
    for (const RowVisit& visit : recording.visits()) {
        if (visit.row && visit.polygon != polygon) {
            ++count;
            polygon = visit.polygon;
        }
    }
    return count;
}

using Visit = std::vector<RowVisit>::const_iterator;

int positionByRow(const Recording& leader, int position, const Recording& follower)
{
    // A visit's place in the sweep. Steps with no row come before a polygon's rows, or else after them.
    const int direction = sweepDirection(leader);
    const bool oneSweep = sweepCount(leader) == 1;
    const auto key = [&](const Recording& recording, Visit visit) {
        const bool afterRows = visit != recording.visits().begin() && std::prev(visit)->row
                               && std::prev(visit)->polygon == visit->polygon;
        const std::int64_t along =
            visit->row ? std::int64_t{*visit->row} * direction : (afterRows ? INT64_MAX : INT64_MIN);
        return std::pair(oneSweep ? 0 : visit->polygon, along);
    };

    const auto led =
        std::ranges::find(leader.visits(), leader.visitAt(position).firstStep, &RowVisit::firstStep);
    auto reached = follower.visits().begin();
    for (auto visit = reached; visit != follower.visits().end() && key(follower, visit) <= key(leader, led);
         ++visit)
        reached = visit;
    if (key(follower, reached) != key(leader, led))
        return follower.lastStepOf(*reached);

    const std::int64_t done = position - led->firstStep + 1;
    const std::int64_t leaderSteps = leader.lastStepOf(*led) - led->firstStep + 1;
    const std::int64_t followerSteps = follower.lastStepOf(*reached) - reached->firstStep + 1;
    return reached->firstStep - 1
           + static_cast<int>(std::max<std::int64_t>(done * followerSteps / leaderSteps, 1));
}

/// A program takes many steps for each paint, and seldom says which row it is on. So this goes to the last
/// paint of the next row that it paints, or backwards to that of the row before.
int positionOfRowPainted(const Run& run, int position, int direction)
{
    const auto rowPaintedBy = [&run](int step) {
        const std::vector<Paint> paints = run.recording.step(step).paints;
        return paints.empty() ? std::nullopt : std::optional(paints.back().y);
    };
    std::optional<int> row;
    int last = direction > 0 ? run.endPosition() : 0;
    for (int step = direction > 0 ? position + 1 : position; step >= 1 && step < run.endPosition();
         step += direction) {
        const std::optional<int> painted = rowPaintedBy(step);
        if (!painted)
            continue;
        if (row ? painted != row : direction < 0 && step != position)
            return direction > 0 ? last : step;
        row = painted;
        last = direction > 0 ? step : 0;
    }
    return last;
}

/// Like sweepDirection(), but judged by the paints alone.
int paintDirection(const Run& run)
{
    bool rises = true;
    bool falls = true;
    std::span<const Write> previous;
    for (int y = 0; y < run.scene->size.height(); ++y) {
        const std::span<const Write> writes = run.recording.writes(y, run.endPosition());
        if (!writes.empty() && !previous.empty()) {
            rises = rises && writes.front().step > previous.back().step;
            falls = falls && writes.back().step < previous.front().step;
        }
        previous = writes.empty() ? previous : writes;
    }
    return int{rises} - int{falls};
}

/// The follower has painted every row that the leader has begun to paint.
int positionByRowPainted(const Run& leader, int position, const Run& follower, int direction)
{
    const int height = leader.scene->size.height();
    int reached = 0;
    int matched = 0;
    for (int i = 0; i < height; ++i) {
        const int y = direction > 0 ? i : height - 1 - i;
        if (const std::span<const Write> writes = follower.recording.writes(y, follower.endPosition());
            !writes.empty())
            reached = writes.back().step;
        if (!leader.recording.writes(y, position).empty())
            matched = reached;
    }
    return matched;
}

} // namespace

int nextRowPosition(const Run& run, int position)
{
    if (position >= run.recording.stepCount())
        return run.endPosition();
    if (!run.recording.hasRows())
        return run.program() ? positionOfRowPainted(run, position, 1) : position + 1;
    return run.recording.lastStepOf(run.recording.visitAt(position + 1));
}

int previousRowPosition(const Run& run, int position)
{
    if (position < run.endPosition() && run.program() && !run.recording.hasRows())
        return positionOfRowPainted(run, position, -1);
    if (position >= run.endPosition() || !run.recording.hasRows())
        return std::clamp(position - 1, 0, run.recording.stepCount());
    return std::max(run.recording.visitAt(position).firstStep - 1, 0);
}

int sweepDirection(const Recording& recording)
{
    bool rises = false;
    bool falls = false;
    const RowVisit* previous = nullptr;
    for (const RowVisit& visit : recording.visits()) {
        if (!visit.row)
            continue;
        if (previous && previous->polygon == visit.polygon) {
            rises = rises || *visit.row > *previous->row;
            falls = falls || *visit.row < *previous->row;
        }
        previous = &visit;
    }
    return int{rises} - int{falls};
}

bool sweepAlike(const Recording& a, const Recording& b)
{
    const int direction = sweepDirection(a);
    return direction != 0 && direction == sweepDirection(b) && (sweepCount(a) > 1) == (sweepCount(b) > 1);
}

int matchingPosition(const Run& leader, int position, const Run& follower)
{
    if (position <= 0)
        return 0;
    if (position >= leader.endPosition())
        return follower.endPosition();
    if (sweepAlike(leader.recording, follower.recording))
        return positionByRow(leader.recording, position, follower.recording);
    const bool mayGoByPaints = (leader.program() || follower.program()) && leader.kind() == Kind::Polygon;
    if (const int direction = mayGoByPaints ? paintDirection(leader) : 0;
        direction != 0 && direction == paintDirection(follower))
        return positionByRowPainted(leader, position, follower, direction);
    return follower.recording.positionWithPainted(leader.recording.paintedAt(position));
}

int leadingPosition(const Run& leader, const Run& follower, int followed)
{
    int low = 0;
    for (int high = leader.endPosition(); low < high;) {
        const int middle = low + (high - low) / 2;
        if (matchingPosition(leader, middle, follower) >= followed)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

bool outlasts(const Run& follower, const Run& leader)
{
    const Recording& steps = follower.recording;
    const int reached =
        std::min(matchingPosition(leader, leader.recording.stepCount(), follower), steps.stepCount());
    return steps.paintedAt(reached) < steps.paintedAt(steps.stepCount());
}

} // namespace fill
