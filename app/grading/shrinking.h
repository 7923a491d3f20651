#pragma once

#include "libfill/scene/scene.h"

#include <functional>

namespace app {

/// The simplest scene found for which `stillFails` holds, within a fixed number of tries.
fill::Scene shrink(fill::Scene scene, const std::function<bool(const fill::Scene&)>& stillFails, int tries);

} // namespace app
