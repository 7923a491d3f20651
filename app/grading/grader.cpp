#include "app/grading/grader.h"

#include "app/grading/copies.h"
#include "app/grading/diagnosis/probe_scenes.h"
#include "app/grading/intake/builder.h"
#include "app/grading/shrinking.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"
#include "libfill/work.h"

#include <QTemporaryDir>
#include <QThreadPool>

namespace app {

using namespace fill;
using Cause = Failure::Cause;

namespace {

struct TeacherScenes {
    FILL_DECLARE_TR(GroupTitles)

public:
    static Text title() { return tr("The teacher's scenes"); }
};

int area(const Scene& scene)
{
    return scene.size.width() * scene.size.height();
}

/// Far above what any correct fill needs, even one that inverts a row for each edge that crosses it.
std::int64_t mostWritesFor(const Scene& scene, Pace pace)
{
    constexpr std::int64_t timesEachPixel = 20;
    return std::max<std::int64_t>(pace == Pace::Compiled ? 1'000'000 : 100'000,
                                  (timesEachPixel + scene.vertexCount()) * area(scene));
}

/// For a course that never taught holes: each ring becomes a polygon.
void keepOneRing(SceneGroup& group)
{
    for (ScenePtr& scene : group.scenes) {
        Scene simpler = *scene;
        const bool hasRings =
            std::ranges::any_of(simpler.polygons, [](const Polygon& p) { return p.rings.size() > 1; });
        if (!hasRings)
            continue;
        simpler.polygons.clear();
        for (const Polygon& polygon : scene->polygons) {
            for (const Ring& ring : polygon.rings)
                simpler.polygons.push_back({{ring}, polygon.color});
        }
        scene = share(simpler);
    }
}

Pace paceOf(const Setup& setup)
{
    return setup.plugin()->program ? Pace::Interpreted : Pace::Compiled;
}

/// Such a run costs seconds, so there must not be many.
bool isHang(const Run& run)
{
    return run.failure && (run.failure->cause == Cause::TimedOut || run.failure->cause == Cause::OutOfMemory);
}

QString withOtherConnectivity(const Setup& setup)
{
    const QString id = setup.description().id;
    if (id == "span-fill")
        return setup.options()["connectivity"] == "4" ? "flood-8" : "flood-4";
    if (id == "span-seed")
        return setup.options()["region"] + "-8";
    const QHash<QString, QString> others{{"boundary-4", "boundary-8"},
                                         {"boundary-8", "boundary-4"},
                                         {"flood-4", "flood-8"},
                                         {"flood-8", "flood-4"}};
    return others.value(id);
}

} // namespace

Grader::Grader(Catalog catalog, GradingOptions options)
    : m_catalog(std::move(catalog)),
      m_options(std::move(options)),
      m_polygonScenes(scenesOf(polygonGroups(m_options.randomSeed), Kind::Polygon))
{
    if (!m_options.like.isEmpty())
        m_options.like = m_catalog.setup(m_options.like).spec();
    for (const Pace pace : {Pace::Compiled, Pace::Interpreted})
        m_seedScenes[pace] = scenesOf(seedGroups(m_options.randomSeed, pace), Kind::Seed);

    QStringList ids;
    for (const std::vector<SceneGroup>& groups : {polygonGroups(1), seedGroups(1)}) {
        for (const SceneGroup& group : groups)
            ids << group.id;
    }
    ids.removeDuplicates();
    for (const QString& id : m_options.skippedGroups) {
        if (!ids.contains(id))
            throw Error(tr("There is no group “%1”. The groups are: %2.").arg(id, ids.join(", ")));
    }
    if (m_polygonScenes.graded.empty() || m_seedScenes[Pace::Compiled].graded.empty())
        throw Error(tr("Every group is left out, so there is nothing to grade on."));
}

Grader::Scenes Grader::scenesOf(std::vector<SceneGroup> groups, Kind kind) const
{
    Scenes scenes{std::move(groups), probeGroups(kind)};
    for (std::vector<SceneGroup>* some : {&scenes.graded, &scenes.probes}) {
        std::erase_if(*some,
                      [this](const SceneGroup& group) { return m_options.skippedGroups.contains(group.id); });
        if (m_options.skippedGroups.contains("holes"))
            std::ranges::for_each(*some, keepOneRing);
    }
    if (!m_options.teacherScenes.empty())
        scenes.graded.push_back({"teacher", TeacherScenes::title(), m_options.teacherScenes});
    return scenes;
}

const Grader::Scenes& Grader::scenesFor(Kind kind, Pace pace) const
{
    return kind == Kind::Polygon ? m_polygonScenes : m_seedScenes.at(pace);
}

/// With no algorithm named, a seed fill may be any one of the four classic ones.
QStringList Grader::referencesFor(Kind kind) const
{
    if (m_options.like.isEmpty())
        return kind == Kind::Polygon ? QStringList{"scanline-aet"}
                                     : QStringList{"boundary-4", "flood-4", "boundary-8", "flood-8"};
    if (m_catalog.setup(m_options.like).description().kind != kind) {
        throw Error((kind == Kind::Seed ? tr("It is a seed fill, but %1 is a polygon fill.")
                                        : tr("It is a polygon fill, but %1 is a seed fill."))
                        .arg(m_options.like));
    }
    return {m_options.like};
}

Grade Grader::grade(const Submission& submission)
{
    Grade grade{.submission = submission.name,
                .couldStartProcesses = !platform::canForbidNewProcesses(),
                .moodle = submission.moodle};
    grade.confinement = m_sandbox.confinement({});
    const QTemporaryDir scratch;
    const QString folder = QFileInfo(scratch.path()).canonicalFilePath();
    Builder builder(m_sandbox, folder);
    try {
        if (!scratch.isValid())
            throw Error(scratch.errorString());
        examine(submission, builder.build(submission, m_options.wantedFile), folder, grade);
    } catch (const Error& error) {
        grade.problem = error.message();
    }
    grade.files = builder.choice();
    return grade;
}

std::vector<Grade> Grader::gradeAll(const std::vector<Submission>& submissions,
                                    const std::function<void(const Grade&)>& onGraded)
{
    std::vector<Grade> grades(submissions.size());
    QMutex progress;
    QThreadPool pool;
    for (std::size_t i = 0; i < submissions.size(); ++i) {
        pool.start([&, i, owner = Work::owner()] {
            try {
                const Work work(owner);
                Work::checkpoint();
                grades[i] = grade(submissions[i]);
                const QMutexLocker lock(&progress);
                onGraded(grades[i]);
            } catch (const Cancelled&) {
                // It is thrown again below, once all have stopped.
            }
        });
    }
    constexpr int pollMilliseconds = 10;
    while (!pool.waitForDone(pollMilliseconds))
        Work::yield();
    Work::checkpoint();
    return grades;
}

void Grader::examine(const Submission& submission, const QString& pluginPath, const QString& scratch,
                     Grade& grade)
{
    const QStringList interpreter =
        ProgramFile::matches(pluginPath) ? ProgramFile::read(pluginPath).installation : QStringList();
    grade.confinement = m_sandbox.confinement(interpreter);
    Runner runner({.timeoutSeconds = 5,
                   .memoryMiB = m_options.memoryMiB,
                   .newProcesses = platform::NewProcesses::Forbidden,
                   .launcher = m_sandbox.pluginLauncher(scratch, interpreter)});
    const Setup setup(runner.describe(pluginPath));
    const Plugin& plugin = *setup.plugin();
    if (plugin.loadFailure)
        throw Error(Run{.setup = setup, .failure = plugin.loadFailure}.failureReport().join('\n'));
    const Kind kind = setup.description().kind;
    const Pace pace = paceOf(setup);
    const QStringList references = referencesFor(kind);
    const PluginPtr known = m_catalog.findFile(submission.path);
    grade.algorithm = known            ? known->description.id
                      : plugin.program ? m_catalog.freeIdFor(plugin)
                                       : plugin.description.id;

    grade.copyOf = originalOf(plugin, m_catalog);

    std::vector<RunPtr> runs;
    int hangs = 0;
    const auto runAll = [&](const std::vector<SceneGroup>& groups) {
        for (const SceneGroup& group : groups)
            std::ranges::copy(runGroup(runner, setup, group, hangs), std::back_inserter(runs));
    };
    runAll(scenesFor(kind, pace).graded);

    std::vector<Trial> trials;
    const auto passes = [](const std::vector<Trial>& all) {
        return std::ranges::count_if(all, &Trial::passed);
    };
    for (const QString& reference : references) {
        if (std::vector<Trial> judged = judge(runs, reference, pace);
            trials.empty() || passes(judged) > passes(trials))
            trials = std::move(judged);
    }
    const Setup reference = trials.front().expected->setup;
    grade.reference = kind == Kind::Polygon && m_options.like.isEmpty() ? QString() : reference.spec();

    score(trials, scenesFor(kind, pace).graded, grade);
    if (grade.score == 100)
        return;
    grade.isWrongOnBoundaryAlone = std::ranges::all_of(trials, &Trial::passedOffTheBoundary);

    runAll(scenesFor(kind, pace).probes);
    const std::vector<Trial> probed = judge(runs, reference.spec(), pace);
    const QString other = m_options.like.isEmpty() ? QString() : withOtherConnectivity(reference);
    const Diagnosis diagnosis =
        kind == Kind::Polygon
            ? diagnosePolygonFill(probed, strictness())
            : diagnoseSeedFill(probed, other.isEmpty() ? std::vector<Trial>() : judge(runs, other, pace),
                               strictness());
    grade.mistakes = diagnosis.mistakes;
    grade.rule = diagnosis.rule;
    grade.ruleAskedFor = diagnosis.ruleAskedFor;
    grade.counterexample = shrunk(trials, runner);
}

void Grader::score(std::span<const Trial> trials, const std::vector<SceneGroup>& groups, Grade& grade) const
{
    const bool hasBoundary =
        trials.front().expected->kind() == Kind::Polygon && strictness() == Strictness::Exact;
    grade.boundaryWeight = hasBoundary ? m_options.boundaryWeight : 100;
    double sum = 0;
    for (const SceneGroup& group : groups) {
        const std::span<const Trial> own = trials.first(group.scenes.size());
        trials = trials.subspan(own.size());
        const auto count = [own](auto holds) { return static_cast<int>(std::ranges::count_if(own, holds)); };
        Grade::Group& result = grade.groups.emplace_back(Grade::Group{
            group.id, group.title, count(&Trial::passed), static_cast<int>(own.size()),
            count([](const Trial& t) { return !t.actual; }), count(&Trial::passedOffTheBoundary)});
        result.share = (grade.boundaryWeight * result.passed
                        + (100 - grade.boundaryWeight) * result.passedOffTheBoundary)
                       / (100.0 * result.total);
        sum += result.share;
    }
    grade.score = static_cast<int>(100 * sum / static_cast<double>(grade.groups.size()) + 1e-9);
}

std::vector<RunPtr> Grader::runGroup(Runner& runner, const Setup& setup, const SceneGroup& group,
                                     int& hangs) const
{
    constexpr int manyHangs = 8;
    std::vector<RunPtr> runs;
    int patience = hangs < manyHangs ? 2 : 1;
    for (const ScenePtr& scene : group.scenes) {
        runs.push_back(patience > 0 ? runWithinLimits(runner, setup, scene) : nullptr);
        if (runs.back() && isHang(*runs.back())) {
            --patience;
            ++hangs;
        }
    }
    return runs;
}

RunPtr Grader::runWithinLimits(Runner& runner, const Setup& setup, const ScenePtr& scene) const
{
    runner.settings().timeoutSeconds =
        m_options.timeoutSeconds * (isLarge(*scene) ? 5 : 1) * (paceOf(setup) == Pace::Interpreted ? 3 : 1);
    runner.settings().mostWrites = mostWritesFor(*scene, paceOf(setup));
    return runner.run(scene, setup, Tracing::Off);
}

std::vector<Trial> Grader::judge(const std::vector<RunPtr>& runs, const QString& reference, Pace pace)
{
    QMutexLocker lock(&m_mutex);
    if (!m_expected.contains({reference, pace})) {
        const Setup setup = m_catalog.setup(reference);
        Runner runner;
        std::vector<RunPtr> all;
        const Scenes& scenes = scenesFor(setup.description().kind, pace);
        std::vector<SceneGroup> groups = scenes.graded;
        groups.insert(groups.end(), scenes.probes.begin(), scenes.probes.end());
        for (const SceneGroup& group : groups) {
            for (const ScenePtr& scene : group.scenes) {
                all.push_back(runner.run(scene, setup, Tracing::Off));
                if (all.back()->failure)
                    throw Error(tr("It was not graded, because the reference %1 failed: %2")
                                    .arg(reference, all.back()->failure->message()));
            }
        }
        m_expected[{reference, pace}] = std::move(all);
    }
    const std::vector<RunPtr>& expected = m_expected[{reference, pace}];
    lock.unlock();

    std::vector<Trial> trials;
    for (std::size_t i = 0; i < runs.size(); ++i)
        trials.push_back(Trial::of(expected[i], runs[i], strictness()));
    return trials;
}

Trial Grader::shrunk(std::span<const Trial> trials, Runner& runner) const
{
    // Wrong pixels teach more than a run that was stopped, and a hang is too slow to shrink.
    // A wrong inside matters more than a wrong boundary.
    const auto rank = [](const Trial& t) {
        return std::tuple(!t.actual || t.passed(), t.passedOffTheBoundary(), t.actual && !t.finished(),
                          t.actual && isHang(*t.actual));
    };
    Trial best = *std::ranges::min_element(trials, {}, rank);
    if (isHang(*best.actual))
        return best;

    Runner references;
    const auto causeOf = [](const Trial& t) {
        return t.actual->failure ? std::optional(t.actual->failure->cause) : std::nullopt;
    };
    const bool isOnBoundary = best.passedOffTheBoundary();
    Scene start = best.scene();
    start.names = {};
    start.seed = best.expected->kind() == Kind::Seed ? std::optional(best.expected->seed) : std::nullopt;
    int hangs = 0;
    shrink(
        start,
        [&](const Scene& smaller) {
            if (hangs >= 2)
                return false;
            const ScenePtr scene = share(smaller);
            const Trial trial = Trial::of(references.run(scene, best.expected->setup, Tracing::Off),
                                          runWithinLimits(runner, best.actual->setup, scene), strictness());
            hangs += isHang(*trial.actual);
            const bool failsAlike = !trial.passed() && causeOf(trial) == causeOf(best)
                                    && trial.passedOffTheBoundary() == isOnBoundary;
            best = failsAlike ? trial : best;
            return failsAlike;
        },
        best.finished() ? 400 : 40);
    // So that the feedback can say why the reference did what it did.
    if (best.finished() && !isLarge(best.scene())) {
        if (const RunPtr traced = references.run(best.expected->scene, best.expected->setup, Tracing::On);
            !traced->failure)
            best.expected = traced;
    }
    return best;
}

} // namespace app
