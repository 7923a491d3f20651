#pragma once

#include "fill/color.h"
#include "fill/text.h"

#include <QString>

#include <optional>

namespace fill {

/// "#rrggbb", or "#rrggbbaa" as in CSS if the colour is not opaque.
QString colorName(Color color);

/// For the colours that Fillscope offers.
std::optional<Text> colorWord(Color color);

/// Reads those two forms and "#rgb".
std::optional<Color> parseColor(const QString& name);

} // namespace fill
