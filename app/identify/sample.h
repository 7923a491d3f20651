#pragma once

#include "libfill/comparison/difference.h"

namespace app {

/// Pixels that some rule painted, and the scene that it was given.
struct Sample {
    fill::ScenePtr scene;
    fill::Painting pixels;
    fill::Colors colors = fill::Colors::Ignored;

    /// Takes the pixels out of the scene's drawing and picture, for an algorithm of this kind to paint again.
    static Sample markedIn(const fill::Scene& marked, fill::Kind kind);
};

} // namespace app
