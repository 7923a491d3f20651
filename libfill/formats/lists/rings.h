#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// Works out which rows are vertices, which of their numbers are x and y, and where each ring ends.
std::vector<DraftRing> assembleRings(NumberRows rows, Draft& draft);

} // namespace fill
