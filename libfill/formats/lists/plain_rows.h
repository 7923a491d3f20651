#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// Reads numbers with no brackets around each vertex: a vertex to a line, or all of them on one.
NumberRows readPlainRows(QStringView text, Draft& draft);

} // namespace fill
