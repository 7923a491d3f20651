#pragma once

#include "libfill/formats/draft.h"

namespace fill {

/// Reads vertices as people type them or as a spreadsheet saves them. docs/file-formats.md lists the forms.
Draft readTypedList(const QString& text);

} // namespace fill
