#pragma once

#include "libfill/formats/draft.h"

namespace fill {

/// A picture of 16 bits for each channel as one of 8, in which its colours stay apart if they are few enough.
/// The draft is told what was done.
QImage withEightBits(QImage deep, Draft& draft);

} // namespace fill
