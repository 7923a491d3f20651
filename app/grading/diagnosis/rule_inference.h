#pragma once

#include "app/grading/diagnosis/boundary_rule.h"
#include "app/grading/diagnosis/evidence.h"

namespace app {

/// What the ends of its spans show of a fill.
struct InferredRule {
    /// Nothing if no rounding of the crossings gives those ends.
    std::optional<BoundaryRule> rule;
    /// Whether the rule gives every pixel of every scene, but for drift past a tie.
    bool explainsAll = false;
    /// Its right ends come from its left ends and the widths, and not from the right crossings.
    bool goesByLength = false;

    /// Spans that a mistake has spoilt are outvoted, as long as they are few.
    static InferredRule of(std::span<const PolygonEvidence> evidence);
};

/// The rule with each way of treating vertices, reversed spans and the left border, the plainest first.
std::vector<BoundaryRule> ruleVariantsOf(const BoundaryRule& rule);

} // namespace app
