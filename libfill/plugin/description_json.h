#pragma once

#include "fill/description.h"

namespace fill {

/// How a description leaves the process that loaded the plugin.
/// Text with no context of its own gets `className`, the name of the plugin's class.
QByteArray encodeDescription(const Description& description, const QByteArray& className);

/// Trusts nothing in the bytes. Throws Error, saying what the plugin's author must change.
Description decodeDescription(const QByteArray& bytes);

} // namespace fill
