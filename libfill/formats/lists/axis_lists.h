#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// Reads all the x in one list and all the y in another, as in "x = [2 7 5]" and "y = [3 1 9]". Nothing if
/// the text is not like that. Throws Error for a matrix of two rows with no names, which could mean either.
std::optional<NumberRows> readAxisLists(const QString& text, Draft& draft);

} // namespace fill
