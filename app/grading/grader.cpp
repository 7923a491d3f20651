#include "app/grading/grader.h"

#include "app/grading/builder.h"
#include "app/grading/shrinking.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"

#include <QTemporaryDir>
#include <QThread>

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
      m_polygonGroups(polygonGroups(m_options.randomSeed)),
      m_seedGroups{{Pace::Compiled, seedGroups(m_options.randomSeed, Pace::Compiled)},
                   {Pace::Interpreted, seedGroups(m_options.randomSeed, Pace::Interpreted)}}
{
    if (!m_options.like.isEmpty())
        m_options.like = m_catalog.setup(m_options.like).spec();
    if (!m_options.teacherScenes.empty()) {
        for (std::vector<SceneGroup>* groups :
             {&m_polygonGroups, &m_seedGroups[Pace::Compiled], &m_seedGroups[Pace::Interpreted]})
            groups->push_back({"teacher", TeacherScenes::title(), m_options.teacherScenes});
    }
}

const std::vector<SceneGroup>& Grader::groupsFor(Kind kind, Pace pace) const
{
    return kind == Kind::Polygon ? m_polygonGroups : m_seedGroups.at(pace);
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
    Grade grade{.submission = submission.name, .wasConfined = m_sandbox.isAvailable()};
    const QTemporaryDir scratch;
    const QString folder = QFileInfo(scratch.path()).canonicalFilePath();
    try {
        if (!scratch.isValid())
            throw Error(scratch.errorString());
        examine(submission, folder, grade);
    } catch (const Error& error) {
        grade.problem = error.message();
    }
    return grade;
}

void Grader::examine(const Submission& submission, const QString& scratch, Grade& grade)
{
    const QString pluginPath = Builder(m_sandbox, scratch).build(submission);
    const QStringList interpreter =
        ProgramFile::matches(pluginPath) ? ProgramFile::read(pluginPath).installation : QStringList();
    Runner runner({.timeoutSeconds = 5,
                   .memoryMiB = m_options.memoryMiB,
                   .mayStartProcesses = false,
                   .launcher = m_sandbox.launcher(scratch, Sandbox::Access::ReadOnly, interpreter)});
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

    std::vector<RunPtr> runs;
    int hangs = 0;
    for (const SceneGroup& group : groupsFor(kind, pace))
        std::ranges::copy(runGroup(runner, setup, group, hangs), std::back_inserter(runs));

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

    double sum = 0;
    std::span<const Trial> rest = trials;
    for (const SceneGroup& group : groupsFor(kind, pace)) {
        const std::span<const Trial> own = rest.first(group.scenes.size());
        rest = rest.subspan(own.size());
        const auto count = [own](auto holds) { return static_cast<int>(std::ranges::count_if(own, holds)); };
        grade.groups.push_back({group.id, group.title, count(&Trial::passed), static_cast<int>(own.size()),
                                count([](const Trial& t) { return !t.actual; })});
        sum += static_cast<double>(grade.groups.back().passed) / grade.groups.back().total;
    }
    grade.score = static_cast<int>(100 * sum / static_cast<double>(grade.groups.size()) + 1e-9);
    if (grade.score == 100)
        return;

    const QString other = m_options.like.isEmpty() ? QString() : withOtherConnectivity(reference);
    grade.mistakes = kind == Kind::Polygon ? polygonMistakes(trials, strictness())
                                           : seedMistakes(trials, other.isEmpty() ? std::vector<Trial>()
                                                                                  : judge(runs, other, pace));
    grade.isWrongOnBoundaryAlone = std::ranges::all_of(trials, [](const Trial& trial) {
        return trial.passed() || Trial::of(trial.expected, trial.actual, Strictness::AnyConvention).passed();
    });
    grade.counterexample = shrunk(trials, runner);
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
    return runner.run(scene, setup, Tracing::Off,
                      [] { return QThread::currentThread()->isInterruptionRequested(); });
}

std::vector<Trial> Grader::judge(const std::vector<RunPtr>& runs, const QString& reference, Pace pace)
{
    QMutexLocker lock(&m_mutex);
    if (!m_expected.contains({reference, pace})) {
        const Setup setup = m_catalog.setup(reference);
        Runner runner;
        std::vector<RunPtr> all;
        for (const SceneGroup& group : groupsFor(setup.description().kind, pace)) {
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
    const auto rank = [](const Trial& t) {
        return !t.actual || t.passed() ? 3 : (t.finished() ? 0 : 1 + isHang(*t.actual));
    };
    Trial best = *std::ranges::min_element(trials, {}, rank);
    if (isHang(*best.actual))
        return best;

    Runner references;
    const auto causeOf = [](const Trial& t) {
        return t.actual->failure ? std::optional(t.actual->failure->cause) : std::nullopt;
    };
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
            const bool failsAlike = !trial.passed() && causeOf(trial) == causeOf(best);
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
