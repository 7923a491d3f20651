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

} // namespace

int nextRowPosition(const Run& run, int position)
{
    if (position >= run.recording.stepCount())
        return run.endPosition();
    if (!run.recording.hasRows())
        return position + 1;
    return run.recording.lastStepOf(run.recording.visitAt(position + 1));
}

int previousRowPosition(const Run& run, int position)
{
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
    return follower.recording.positionWithPainted(leader.recording.paintedAt(position));
}

} // namespace fill
