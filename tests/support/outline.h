#pragma once

#include "libfill/formats/import.h"

namespace test {

/// "2,3 7,1 | 1,1" for two rings, with "||" between polygons. "aab/abb" for a picture of two colours.
QString outline(const fill::Scene& scene);

/// The error, or else "read as" and the start of the outline.
QString refusalOf(const QByteArray& bytes, const fill::ImportOptions& options = {});

} // namespace test
