#pragma once

#include "app/lesson/lesson.h"
#include "libfill/comparison/difference.h"
#include "libfill/comparison/seed_path.h"

namespace app {

enum class Shading : std::uint8_t { Colors, PaintOrder, TimesWritten };

/// All that one canvas shows, whether in a pane or in an exported figure.
struct CanvasContent {
    fill::ScenePtr scene;
    /// Null for a blank canvas.
    std::shared_ptr<const fill::StartPicture> start;
    std::shared_ptr<const fill::Painting> painting;
    /// Whether `painting` is the map of a Difference.
    bool isDifference = false;
    /// A difference that is laid over the painting.
    std::shared_ptr<const fill::Difference> overlay;
    std::optional<fill::Point> seed;

    std::optional<int> row;
    std::vector<fill::ActiveEdge> activeEdges;
    std::vector<fill::Edge> markedEdges;
    std::vector<fill::Point> markedPixels;
    std::vector<fill::SmallPoint> waitingPixels;
    /// Otherwise they only get a dot, and keep the colour that a shading gave them.
    bool tintsWaiting = true;
    std::shared_ptr<const fill::SeedPath> path;
    std::vector<fill::Slip> leaks;

    static CanvasContent ofResult(const fill::RunPtr& run);
    /// The run after `position` steps. A shading other than Colors needs a traced run.
    static CanvasContent ofMoment(const fill::RunPtr& run, int position, Shading shading = Shading::Colors);
    /// The same, with what its key moments point at. A leak stays marked once it has happened.
    static CanvasContent ofMoment(const Lesson& lesson, int position, Shading shading = Shading::Colors);
    static CanvasContent ofDifference(fill::ScenePtr scene,
                                      const std::shared_ptr<const fill::Difference>& difference);
};

/// From dark for the first pixels to light for the last. `fraction` is from 0 to 1.
fill::Color paintOrderColor(double fraction);
/// Darker for more writes, up to mostTimesShown.
fill::Color timesWrittenColor(int times);
inline constexpr int mostTimesShown = 4;

} // namespace app
