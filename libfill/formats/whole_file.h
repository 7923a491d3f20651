#pragma once

#include <QString>

namespace fill {

/// Writes all the bytes or leaves the old file as it was. Throws Error, with the file's name and the cause.
void writeWholeFile(const QString& path, const QByteArray& bytes);

} // namespace fill
