#pragma once

#include "libfill/scene/scene.h"

namespace app {

/// Tiny scenes on which the rules for this kind of fill differ, the smallest first. They are always the same.
///
/// Each has one simple ring, well on the canvas, whose slopes are exact in binary. So a rule gives the same
/// pixels on them in fractions and in floating point.
const std::vector<fill::ScenePtr>& probes(fill::Kind kind);

} // namespace app
