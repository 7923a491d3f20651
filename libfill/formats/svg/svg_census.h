#pragma once

#include "libfill/formats/svg/svg_document.h"

namespace fill {

// To find out by drawing it that an SVG is past a limit would take many seconds, so it is counted first.
// Hidden shapes count too. Both of these throw Error.

/// Counts the elements and vertices that the text writes out, without parsing it as XML.
void checkWrittenShapes(QStringView text);

/// Counts them with those of every clone. A few lines of "use" can make billions.
void checkClonedShapes(const SvgDocument& document);

} // namespace fill
