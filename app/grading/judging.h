#pragma once

#include "libfill/run/run.h"

namespace app {

enum class Strictness : std::uint8_t {
    /// The reference's very pixels.
    Exact,
    /// Only pixels that are clearly inside or outside count.
    AnyConvention,
};

/// Such a scene gets more time, and is not searched or traced pixel by pixel.
inline bool isLarge(const fill::Scene& scene)
{
    return scene.size.width() * scene.size.height() > 100'000;
}

/// A submission's run on one scene, beside the reference's.
struct Trial {
    fill::RunPtr expected;
    /// Null if the scene was given up.
    fill::RunPtr actual;
    /// Where they differ in a way that counts, each pixel in the colour 0.
    fill::Painting wrong;

    static Trial of(fill::RunPtr expected, fill::RunPtr actual, Strictness strictness);

    const fill::Scene& scene() const { return *expected->scene; }
    bool finished() const { return actual && !actual->failure; }
    bool passed() const { return finished() && wrong.pixelCount() == 0; }
    /// Whether it would pass under any convention.
    bool passedOffTheBoundary() const;
    bool failedWith(fill::Failure::Cause cause) const
    {
        return actual && actual->failure && actual->failure->cause == cause;
    }
    std::optional<fill::Point> firstWrongPixel() const;
};

/// The pixels about which textbooks may differ: those on the boundary, and those within one pixel of a
/// crossing on their row or half a row up, which some Convention can reach.
fill::Painting undecidedPixels(const fill::Scene& scene);

/// The step of a traced run that first paints a wrong pixel, or else the end of the first row that lacks one.
struct WrongStep {
    int position = 0;
    fill::Point pixel;
};
std::optional<WrongStep> firstWrongStep(const fill::Run& traced, const fill::Painting& wrong);

} // namespace app
