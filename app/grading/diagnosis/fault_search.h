#pragma once

#include "app/grading/diagnosis/evidence.h"
#include "app/grading/diagnosis/mistakes.h"

namespace app {

/// Up to three mistakes that together explain nearly all that is wrong, and predict nothing that did not
/// happen. Any rounding of the ends will do. Each mistake must explain several scenes that the others do not.
std::vector<Mistake> faultsThatExplain(std::vector<PolygonEvidence> evidence);

/// The one mistake that, on top of this rule, gives every pixel.
std::vector<Mistake> faultsThatExplain(const std::vector<PolygonEvidence>& evidence,
                                       const BoundaryRule& rule);

} // namespace app
