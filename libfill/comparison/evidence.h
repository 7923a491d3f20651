#pragma once

#include "libfill/run/run.h"

// What a traced polygon fill shows about one pixel, for a verdict to rest on.

namespace fill {

/// The polygon that gave the pixel its colour, as the trace says or else as the colour suggests. Null if the
/// pixel is not painted, or has the colour of no polygon.
const Polygon* painterOf(const Run& run, Point pixel);
/// Whether the trace is silent, and several polygons at the pixel have its colour.
bool isPainterInDoubt(const Run& run, Point pixel);

/// The polygons for which the result goes against the shape, from the top: those that have the pixel well
/// inside and are not what shows there, and a painter that has it well outside.
std::vector<const Polygon*> polygonsAtFault(const Run& run, Point pixel);

/// A known cause for which the run may depart from this polygon's shape at the pixel.
std::optional<Sentence> deviationOf(const Run& run, const Polygon& polygon, Point pixel);

/// The step that paints the pixel, if the run goes by rows but paints it in none of them, as an outline does.
std::optional<int> stepApartFromRows(const Run& run, Point pixel);

/// Whether both runs show the polygon's edges crossing row y, and at the same places.
bool findSameCrossings(const Run& a, const Run& b, const Polygon& polygon, int y);

} // namespace fill
