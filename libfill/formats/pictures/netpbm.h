#pragma once

#include <QImage>

namespace fill {

/// Whether the bytes are a PBM, PGM or PPM, plain or raw, and not a list of vertices called P1, P2 and P3.
bool isNetpbm(QByteArrayView bytes);

/// Qt's reader merges samples of 16 bits, and passes over ones that are too large. Throws Error.
QImage decodeNetpbm(QByteArrayView bytes);

} // namespace fill
