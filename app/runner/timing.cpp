#include "app/runner/timing.h"

#include <QDeadlineTimer>

namespace app {

Timing measure(Runner& runner, const fill::ScenePtr& scene, const fill::Setup& setup, Repetitions repetitions,
               const Runner::StopCheck& shouldStop)
{
    Timing timing{runner.run(scene, setup, fill::Tracing::Off, shouldStop)};
    const QDeadlineTimer deadline(static_cast<qint64>(repetitions.seconds * 1000));
    std::vector<double> times;
    for (; !timing.last->failure
           && timing.runs < (deadline.hasExpired() ? repetitions.least : repetitions.most);
         ++timing.runs) {
        timing.last = runner.run(scene, setup, fill::Tracing::Off, shouldStop);
        times.push_back(timing.last->milliseconds);
    }
    std::ranges::sort(times);
    if (!times.empty())
        timing.medianMilliseconds = (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2;
    return timing;
}

} // namespace app
