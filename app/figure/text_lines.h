#pragma once

#include <QStringList>

namespace app {

/// Breaks the text between words. The first line starts with `firstLead`, and the others with `lead`.
QStringList wrapWords(const QString& text, const QString& firstLead, const QString& lead, int width);

/// With a space for whatever could start a new line or steer a terminal.
QString printableLine(const QString& text);

} // namespace app
