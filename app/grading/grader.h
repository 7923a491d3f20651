#pragma once

#include "app/grading/diagnosis/mistakes.h"
#include "app/grading/intake/file_choice.h"
#include "app/grading/intake/submission.h"
#include "app/grading/sandbox.h"
#include "app/grading/scene_groups.h"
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
    /// The points that depend on the boundary's very pixels. The others are for the inside and the outside.
    int boundaryWeight = 100;
    /// The ids of the groups that are left out.
    QStringList skippedGroups;
    /// The name of the file that the assignment asks for, or nothing.
    QString wantedFile;
};

struct Grade {
    struct Group {
        QString id;
        fill::Text title;
        int passed = 0;
        int total = 0;
        /// How many scenes were not tried, after repeated hangs.
        int givenUp = 0;
        /// How many would pass under any convention.
        int passedOffTheBoundary = 0;
        /// What it earned of its points, from 0 to 1.
        double share = 0;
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
    int boundaryWeight = 100;
    std::vector<Mistake> mistakes;
    std::optional<BoundaryRule> rule;
    std::optional<BoundaryRule> ruleAskedFor;
    /// It would have had full marks under any convention.
    bool isWrongOnBoundaryAlone = false;
    std::optional<Trial> counterexample;
    QString savedAs;
    Sandbox::Confinement confinement = Sandbox::Confinement::None;
    bool couldStartProcesses = false;
    std::optional<MoodleName> moodle;
    /// Empty if only one file was given.
    FileChoice files;
    /// The id of a plugin of ours that it seems to be a copy of. The score is as it was earned.
    QString copyOf;

    bool wasConfined() const { return confinement == Sandbox::Confinement::Bubblewrap; }
};

/// Builds, runs and scores submissions. Scores are worked out here, never in a plugin's process.
class Grader {
    Q_DECLARE_TR_FUNCTIONS(Grader)

public:
    /// Throws Error if `options.like` is no algorithm, or a group to skip is no group.
    Grader(Catalog catalog, GradingOptions options);

    /// It may be called from several threads at once.
    Grade grade(const Submission& submission);
    /// On all cores. `onGraded` is called for each as it is done, from any thread but one at a time.
    std::vector<Grade> gradeAll(const std::vector<Submission>& submissions,
                                const std::function<void(const Grade&)>& onGraded);

private:
    void examine(const Submission& submission, const QString& pluginPath, const QString& scratch,
                 Grade& grade);
    std::vector<fill::RunPtr> runGroup(Runner& runner, const fill::Setup& setup, const SceneGroup& group,
                                       int& hangs) const;
    fill::RunPtr runWithinLimits(Runner& runner, const fill::Setup& setup, const fill::ScenePtr& scene) const;
    std::vector<Trial> judge(const std::vector<fill::RunPtr>& runs, const QString& reference, Pace pace);
    Trial shrunk(std::span<const Trial> trials, Runner& runner) const;
    void score(std::span<const Trial> trials, const std::vector<SceneGroup>& groups, Grade& grade) const;
    struct Scenes {
        std::vector<SceneGroup> graded;
        std::vector<SceneGroup> probes;
    };
    Scenes scenesOf(std::vector<SceneGroup> groups, fill::Kind kind) const;
    const Scenes& scenesFor(fill::Kind kind, Pace pace) const;
    QStringList referencesFor(fill::Kind kind) const;
    Strictness strictness() const
    {
        return m_options.like.isEmpty() ? Strictness::AnyConvention : Strictness::Exact;
    }

    Catalog m_catalog;
    GradingOptions m_options;
    Sandbox m_sandbox;
    Scenes m_polygonScenes;
    std::map<Pace, Scenes> m_seedScenes;
    QMutex m_mutex;
    /// Each reference's runs on all the scenes, shared by the whole class.
    std::map<std::pair<QString, Pace>, std::vector<fill::RunPtr>> m_expected;
};

} // namespace app
