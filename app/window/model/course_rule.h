#pragma once

#include "libfill/scene/scene.h"

/// The convention that new panes start with.
namespace app::course_rule {

/// What this user has chosen for every scene, if anything.
std::optional<fill::Convention> remembered();
void remember(std::optional<fill::Convention> rule);

/// The scene's own, or else the remembered one, or else the usual one.
fill::Convention of(const fill::Scene& scene);

} // namespace app::course_rule
