#pragma once

#include "libfill/formats/readings.h"

namespace fill {

/// Offers each reading that accounts for every number in the text. docs/file-formats.md states the rule.
void readTypedList(QStringView text, Readings& readings);

} // namespace fill
