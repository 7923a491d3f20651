#pragma once

#include "libfill/scene/scene.h"

namespace app {

enum class Difficulty : std::uint8_t { Easy, Medium, Hard };

/// Names a generated polygon, which is the same on every machine.
struct ExerciseCode {
    static constexpr int numbers = 100'000;

    Difficulty difficulty = Difficulty::Medium;
    int number = 0;

    /// Such as "M4821".
    QString toString() const;
    static std::optional<ExerciseCode> parse(const QString& text);

    /// Its slopes are pleasant by hand, and it has at least one instructive vertex.
    fill::Scene scene() const;
};

} // namespace app
