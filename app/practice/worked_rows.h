#pragma once

#include "libfill/run/run.h"

namespace app {

/// A traced run as it is worked by hand, in three columns under a header: a line for each row of a polygon
/// fill, or for each of a seed fill's first steps.
std::vector<QStringList> workedRows(const fill::Run& run);

} // namespace app
