#pragma once

#include "app/grading/diagnosis/boundary_rule.h"
#include "app/grading/judging.h"

namespace app {

/// A known fault, with a hint that does not give the solution away.
struct Mistake {
    QString id;
    fill::Text name;
    fill::Text hint;
};

/// A mistake is named only if the evidence for it fits across several scenes: a false one is worse than none.
struct Diagnosis {
    std::vector<Mistake> mistakes;
    /// For a polygon fill, where they could be found.
    std::optional<BoundaryRule> rule;
    std::optional<BoundaryRule> ruleAskedFor;
};

Diagnosis diagnosePolygonFill(std::span<const Trial> trials, Strictness strictness);

/// `withOtherConnectivity` has the same runs judged against the reference of the other connectivity.
Diagnosis diagnoseSeedFill(std::span<const Trial> trials, std::span<const Trial> withOtherConnectivity,
                           Strictness strictness);

inline constexpr int severalScenes = 3;

} // namespace app
