#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// Whether vertices are written as (x, y), {x, y}, [x, y] or <x, y>.
bool hasBracketedVertices(QStringView text);

/// Reads such vertices, with or without labels, on one line or on many.
NumberRows readBracketed(QStringView text, Draft& draft);

} // namespace fill
