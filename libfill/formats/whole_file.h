#pragma once

#include <QString>

namespace fill {

/// Throws Error, with the file's name, if it cannot be read or is past the limit.
QByteArray readWholeFile(const QString& path);

/// Writes all the bytes or leaves the old file as it was. Throws Error, with the file's name and the cause.
void writeWholeFile(const QString& path, const QByteArray& bytes);

} // namespace fill
