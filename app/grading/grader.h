#pragma once

#include "app/grading/mistakes.h"
#include "app/grading/sandbox.h"
#include "app/grading/scene_groups.h"
#include "app/grading/submission.h"
#include "app/runner/catalog.h"

#include <QMutex>

#include <map>

namespace app {

struct GradingOptions {
    /// An algorithm whose exact pixels are asked for, or nothing.
    QString like;
    std::uint32_t randomSeed = 1;
    std::vector<fill::ScenePtr> teacherScenes;
    /// For a small scene. A large one gets five times as long, and a program three times that.
    double timeoutSeconds = 1;
    int memoryMiB = 512;
};

struct Grade {
    struct Group {
        QString id;
        fill::Text title;
        int passed = 0;
        int total = 0;
        /// How many scenes were not tried, after repeated hangs.
        int givenUp = 0;
    };

    QString submission;
    /// From 0 to 100, and 100 only if every scene passed.
    int score = 0;
    /// Why it could not be run at all, such as a compiler's errors.
    QString problem;
    QString algorithm;
    /// What it was compared with. Empty for a polygon fill under any convention.
    QString reference;
    std::vector<Group> groups;
    std::vector<Mistake> mistakes;
    /// It would have had full marks under any convention.
    bool isWrongOnBoundaryAlone = false;
    std::optional<Trial> counterexample;
    QString savedAs;
    bool wasConfined = false;
};

/// Builds, runs and scores submissions. Scores are worked out here, never in a plugin's process.
class Grader {
    Q_DECLARE_TR_FUNCTIONS(Grader)

public:
    /// Throws Error if `options.like` is no algorithm.
    Grader(Catalog catalog, GradingOptions options);

    /// It may be called from several threads at once.
    Grade grade(const Submission& submission);

private:
    void examine(const Submission& submission, const QString& scratch, Grade& grade);
    std::vector<fill::RunPtr> runGroup(Runner& runner, const fill::Setup& setup, const SceneGroup& group,
                                       int& hangs) const;
    fill::RunPtr runWithinLimits(Runner& runner, const fill::Setup& setup, const fill::ScenePtr& scene) const;
    std::vector<Trial> judge(const std::vector<fill::RunPtr>& runs, const QString& reference, Pace pace);
    Trial shrunk(std::span<const Trial> trials, Runner& runner) const;
    const std::vector<SceneGroup>& groupsFor(fill::Kind kind, Pace pace) const;
    QStringList referencesFor(fill::Kind kind) const;
    Strictness strictness() const
    {
        return m_options.like.isEmpty() ? Strictness::AnyConvention : Strictness::Exact;
    }

    Catalog m_catalog;
    GradingOptions m_options;
    Sandbox m_sandbox;
    std::vector<SceneGroup> m_polygonGroups;
    std::map<Pace, std::vector<SceneGroup>> m_seedGroups;
    QMutex m_mutex;
    /// Each reference's runs on all the scenes, shared by the whole class.
    std::map<std::pair<QString, Pace>, std::vector<fill::RunPtr>> m_expected;
};

} // namespace app
