#pragma once

#include "app/grading/judging.h"

// Seed fills of the wrong sort, recognised by simulating them.

namespace app {

/// Which pixels a fill may spread into.
enum class Region : std::uint8_t {
    SeedsColor,
    AllButBoundaryAndFill,
    /// It remembers where it has been, so the fill colour is no wall to it.
    AllButBoundary,
    Background,
    White,
};

/// Whether the run left the picture that a fill of this region would, with 4 or else with 8 neighbours.
bool fillsRegion(const fill::Run& run, Region region, int connectivity);

/// Whether all that it painted can be reached from the seed without ever turning back along this axis.
bool neverTurnsBack(const Trial& trial, int fill::Point::*axis);

} // namespace app
