#pragma once

#include "libfill/scene/scene.h"

namespace bench {

/// convex, star, tangle, coast and triangles; or the floods open, serpentine and noise.
fill::Scene scene(const QString& name, int side = 2048);

/// Its name, family and model, for the head of a report.
QString processor();

} // namespace bench
