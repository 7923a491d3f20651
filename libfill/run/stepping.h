#pragma once

#include "libfill/run/run.h"

// Positions run from 0, before the first step, to Run::endPosition().

namespace fill {

/// The end of the current row, or of the next if that is where `position` is. With no rows, a step, or
/// for a program the next row that it paints.
int nextRowPosition(const Run& run, int position);
int previousRowPosition(const Run& run, int position);

/// 1 for rising rows, -1 for falling ones, and 0 if there are none or they go both ways.
int sweepDirection(const Recording& recording);

/// Whether both visit rows, polygon by polygon or all at once alike, in the same direction.
bool sweepAlike(const Recording& a, const Recording& b);

/// Where `follower` is when `leader` is at `position`: as far along the same row if they sweep alike,
/// on the same row if one is a program and both paint row after row, and otherwise with as many pixels
/// painted.
int matchingPosition(const Run& leader, int position, const Run& follower);
/// The first position of `leader` at which `follower` has come as far as `followed`.
int leadingPosition(const Run& leader, const Run& follower, int followed);
/// Whether `follower` still has pixels to paint when `leader` takes its last step.
bool outlasts(const Run& follower, const Run& leader);

} // namespace fill
