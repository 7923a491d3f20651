#pragma once

#include "fill/color.h"

#include <QString>

#include <optional>

namespace fill {

/// What a value of "fill" or "stroke" paints with.
struct SvgPaint {
    /// Nothing unless it is one colour.
    std::optional<Color> color;
    double opacity = 1;

    static SvgPaint parse(const QString& value);
};

/// A number from 0 to 1, or a percentage.
double svgOpacity(QStringView value);

/// In pixels. A percentage is of `whole`, and an em is `fontSize`. Nothing if it cannot be read.
std::optional<double> svgLength(const QString& value, double whole, std::optional<double> fontSize = {});

/// A property's value as the reader compares it: keywords are in lower case, "initial" is spelt out, and
/// "unset" is "inherit". Nothing if the property cannot have it, or if it needs more of CSS than is known
/// here.
std::optional<QString> svgValue(QStringView property, const QString& value);

} // namespace fill
