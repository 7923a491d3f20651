#pragma once

#include "app/grading/diagnosis/mistakes.h"
#include "app/grading/diagnosis/simulated_scanline.h"

namespace app {

/// One way in which code can have a mistake: a change to one stage.
using ScanlineFault = std::function<void(SimulatedScanline&)>;

struct ScanlineMistake {
    Mistake mistake;
    /// The commonest first.
    std::vector<ScanlineFault> faults;
};

/// Faults are applied in this order, so one that wraps a stage comes after one that replaces it.
const std::vector<ScanlineMistake>& scanlineMistakes();

} // namespace app
