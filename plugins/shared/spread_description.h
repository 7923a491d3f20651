#pragma once

#include "shared/neighbours.h"

/// The names, options and pseudocode of the boundary and flood fills.
class SpreadDescription {
    FILL_DECLARE_TR(SpreadDescription)

public:
    using Description = fill::Description;
    static Description ofBoundaryFill(Connectivity connectivity);
    static Description ofFloodFill(Connectivity connectivity);

private:
    /// The two texts say when the recursion returns at once, and which pixels are still to be painted.
    static Description common(Connectivity connectivity, const fill::Text& returnIf,
                              const fill::Text& toPaint);
    static fill::Option neighboursOption();
    static std::vector<fill::CodeLine> recursiveCalls(Connectivity connectivity);
    static std::vector<fill::CodeLine> neighbourLists(Connectivity connectivity);
};
