#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// Reads a table whose header names an x and a y column. Gives nothing if the text has no such header.
std::optional<NumberRows> readSpreadsheet(QStringView text, Draft& draft);

} // namespace fill
