#pragma once

#include "app/runner/runner.h"

namespace app {

/// At least `least` runs, and then more up to `most` for as long as `seconds` last.
struct Repetitions {
    int least = 3;
    int most = 201;
    double seconds = 1;

    static Repetitions exactly(int count) { return {count, count}; }
};

struct Timing {
    /// If it failed, the time means nothing.
    fill::RunPtr last;
    double medianMilliseconds = 0;
    int runs = 0;
};

/// Times the plugin's run() with tracing off, after one run to warm it up.
Timing measure(Runner& runner, const fill::ScenePtr& scene, const fill::Setup& setup, Repetitions repetitions,
               const Runner::StopCheck& shouldStop = {});

} // namespace app
