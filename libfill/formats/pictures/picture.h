#pragma once

#include "libfill/formats/draft.h"

namespace fill {

/// Whether the bytes start like a PNG, BMP, JPEG, GIF or Netpbm picture.
bool isPicture(const QByteArray& bytes);

/// In Format_ARGB32. Throws Error if it is damaged or past the limit.
QImage decodePicture(const QByteArray& bytes);

/// A scene that starts from the picture.
Draft readPicture(const QByteArray& bytes);

/// Its pixels are not set. Throws Error if the size is past the limit.
QImage blankPicture(QSize size, QImage::Format format);

Error damagedPicture();

} // namespace fill
