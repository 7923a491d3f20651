#pragma once

#include "libfill/scene/scene.h"

namespace app {

/// Scenes that try one thing. Every group weighs the same in a grade.
struct SceneGroup {
    QString id;
    fill::Text title;
    std::vector<fill::ScenePtr> scenes;
};

/// Each shape as it is, mirrored, and upside down with its rings reversed, as many faults show one way round
/// only.
std::vector<fill::ScenePtr> variantsOf(const std::vector<std::vector<fill::Ring>>& shapes);

/// An interpreter may be fifty times slower than compiled code, which must cost a correct fill no points.
enum class Pace : std::uint8_t { Compiled, Interpreted };

/// The same seed gives the same scenes on any machine.
std::vector<SceneGroup> polygonGroups(std::uint32_t randomSeed);
std::vector<SceneGroup> seedGroups(std::uint32_t randomSeed, Pace pace = Pace::Compiled);

} // namespace app
