#pragma once

#include "app/grading/scene_groups.h"

namespace app {

/// Scenes that count for nothing, and only tell one mistake from another. Each group has the id of the graded
/// group whose skill it needs.
std::vector<SceneGroup> probeGroups(fill::Kind kind);

} // namespace app
