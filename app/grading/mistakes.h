#pragma once

#include "app/grading/judging.h"

namespace app {

/// A known fault, with a hint that does not give the solution away.
struct Mistake {
    QString id;
    fill::Text name;
    fill::Text hint;
};

// Each names a mistake only if the evidence for it fits across several scenes.
std::vector<Mistake> polygonMistakes(std::span<const Trial> trials, Strictness strictness);

/// `withOtherConnectivity` has the same runs judged against the reference of the other connectivity.
std::vector<Mistake> seedMistakes(std::span<const Trial> trials,
                                  std::span<const Trial> withOtherConnectivity);

inline constexpr int severalScenes = 3;

} // namespace app
