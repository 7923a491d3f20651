#pragma once

#include "libfill/formats/draft.h"

namespace fill {

/// The filled shapes of a drawing. What else would have painted is named in a note. Throws Error.
Draft readSvg(const QString& text);

} // namespace fill
