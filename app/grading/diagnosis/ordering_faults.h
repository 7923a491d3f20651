#pragma once

#include "app/grading/diagnosis/scanline_faults.h"

namespace app {

/// The AET is in order when edges arrive, and is then left as it is.
std::vector<ScanlineFault> notResortedFaults();
/// The crossings are sorted in part, or as text, or by something other than x, or not at all.
std::vector<ScanlineFault> notSortedFaults();

} // namespace app
