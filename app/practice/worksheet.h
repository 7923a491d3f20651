#pragma once

#include "app/figure/figure.h"
#include "app/practice/exercise.h"
#include "app/runner/runner.h"

namespace app {

/// Printable A4 exercises, and their worked key.
struct Worksheet {
    static constexpr int mostVariants = 500;

    fill::Setup setup;
    /// One sheet of this scene or, if it is null, generated polygons from `firstCode` on.
    fill::ScenePtr scene;
    ExerciseCode firstCode;
    int variants = 1;

    /// The students' copy and then the key, with a page for each variant. Throws Error.
    std::array<Figure, 2> figures(const RunnerSettings& settings) const;
    /// Writes NAME.pdf and NAME-key.pdf, and returns their paths. Throws Error.
    QStringList save(const QString& path, const RunnerSettings& settings) const;

    Q_DECLARE_TR_FUNCTIONS(Worksheet)
};

} // namespace app
