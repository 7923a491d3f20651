#include "app/identify/identifier.h"

#include "app/identify/probes.h"
#include "libfill/error.h"

namespace app {

using namespace fill;

namespace {

using Rule = Identification::Rule;

std::size_t differentResults(const std::vector<RunPtr>& runs)
{
    std::size_t count = 0;
    for (auto run = runs.begin(); run != runs.end(); ++run) {
        const auto isSame = [&run](const RunPtr& earlier) {
            return Difference(*earlier, **run).differing() == 0;
        };
        if (std::none_of(runs.begin(), run, isSame))
            ++count;
    }
    return count;
}

/// Seed fills need a seed, and polygon fills do not mind one.
const std::vector<ScenePtr>& probesFor(const std::vector<Rule>& rules)
{
    const auto isSeedFill = [](const Rule& rule) { return rule.front().description().kind == Kind::Seed; };
    return probes(std::ranges::any_of(rules, isSeedFill) ? Kind::Seed : Kind::Polygon);
}

/// What takes any convention comes first, since every table and worksheet can follow it, and then the usual
/// sweep and the fewest options changed.
auto preference(const Setup& setup)
{
    const std::optional<Convention> convention = setup.convention();
    return std::tuple(!convention, convention.value_or(Convention()).sweep, setup.spec().count('='));
}

} // namespace

bool Identification::tellsAllApart() const
{
    return differentResults(tellingRuns) == rules.size();
}

Identifier::Identifier(const Catalog& catalog, RunnerSettings settings)
    : m_catalog(catalog), m_settings(std::move(settings))
{}

RunPtr Identifier::run(const ScenePtr& scene, const Setup& setup)
{
    // A plugin that has failed once is not run again, as each hang would cost the whole time limit.
    if (const auto known = m_failures.find(setup.plugin()); known != m_failures.end())
        return std::make_shared<Run>(
            Run{.scene = scene, .setup = setup, .painting = Painting(scene->size), .failure = known->second});
    RunPtr result =
        m_runners.try_emplace(setup.plugin(), m_settings).first->second.run(scene, setup, Tracing::Off);
    if (result->failure)
        m_failures.emplace(setup.plugin(), *result->failure);
    return result;
}

Identification Identifier::ofMarks(const Scene& scene)
{
    Samples samples;
    if (!scene.polygons.empty())
        samples[Kind::Polygon] = {Sample::markedIn(scene, Kind::Polygon)};
    if (scene.seed)
        samples[Kind::Seed] = {Sample::markedIn(scene, Kind::Seed)};
    if (samples.empty())
        throw Error(tr("The scene has no polygon and no seed, so there is nothing to fill."));
    if (samples.begin()->second.front().pixels.pixelCount() == 0)
        throw Error(tr("No pixel is marked. Draw the painted pixels with the pencil, or give the scene a "
                       "picture of them."));
    return identify(samples, nullptr);
}

Identification Identifier::ofRuns(std::span<const RunPtr> runs)
{
    Samples samples;
    for (const RunPtr& each : runs)
        samples[each->kind()].push_back({each->scene, each->painting, Colors::Compared});
    const PluginPtr& plugin = runs.front()->setup.plugin();
    return identify(samples, Catalog::isBuiltIn(*plugin) ? nullptr : plugin);
}

Identification Identifier::identify(const Samples& samples, const PluginPtr& subject)
{
    Identification result;
    std::vector<Setup> candidates;
    for (const PluginPtr& plugin : m_catalog.plugins()) {
        if (plugin != subject && samples.contains(plugin->description.kind))
            std::ranges::copy(setupsOf(plugin), std::back_inserter(candidates));
    }
    std::ranges::stable_sort(candidates, {}, preference);

    std::vector<Setup> matches;
    std::int64_t fewestWrong = INT64_MAX;
    for (const Setup& setup : candidates) {
        std::int64_t wrong = 0;
        std::optional<Identification::Nearest> firstMiss;
        for (const Sample& sample : samples.at(setup.description().kind)) {
            const RunPtr tried = run(sample.scene, setup);
            const auto difference =
                std::make_shared<Difference>(sample.pixels, tried->painting, sample.colors);
            wrong += difference->differing();
            if (!firstMiss && wrong > 0)
                firstMiss = {tried, difference};
            if (wrong > fewestWrong)
                break;
        }
        if (m_failures.contains(setup.plugin()))
            continue;
        if (wrong == 0)
            matches.push_back(setup);
        if (wrong < fewestWrong) {
            fewestWrong = wrong;
            result.nearest = firstMiss;
        }
    }

    result.rules = partIntoRules(matches);
    if (result.rules.size() > 1)
        result.tellingRuns = tellApart(result.rules);
    for (const auto& [plugin, failure] : m_failures)
        result.notes
            << tr("%1 could not be tried to the end. %2").arg(plugin->description.id, failure.message());
    return result;
}

/// An option that changes only the order of the work stays at its default, as does one that takes a number.
std::vector<Setup> Identifier::setupsOf(const PluginPtr& plugin)
{
    constexpr std::size_t mostSetups = 1000;
    std::vector<Setup> setups{Setup(plugin)};
    for (const Option& option : plugin->description.options) {
        if (setups.size() * option.choices.size() > mostSetups || !changesPixels(plugin, option))
            continue;
        std::vector<Setup> combined;
        for (Setup setup : setups) {
            for (const Choice& choice : option.choices) {
                setup.setOption(option.id, choice.value);
                combined.push_back(setup);
            }
        }
        setups = std::move(combined);
    }
    return setups;
}

bool Identifier::changesPixels(const PluginPtr& plugin, const Option& option)
{
    for (const ScenePtr& probe : probes(plugin->description.kind)) {
        const RunPtr usual = run(probe, Setup(plugin));
        for (const Choice& choice : option.choices) {
            if (run(probe, Setup(plugin, option.id + '=' + choice.value))->painting != usual->painting)
                return true;
        }
    }
    return false;
}

/// Starts with one rule of each kind, and lets each probe split those on which it sees a difference.
std::vector<Rule> Identifier::partIntoRules(const std::vector<Setup>& matches)
{
    std::vector<Rule> rules;
    for (const Kind kind : {Kind::Polygon, Kind::Seed}) {
        Rule all = matches;
        std::erase_if(all, [kind](const Setup& setup) { return setup.description().kind != kind; });
        std::vector<Rule> own(all.empty() ? 0 : 1, all);
        for (const ScenePtr& probe : probes(kind)) {
            std::vector<Rule> parted;
            for (const Rule& rule : own)
                std::ranges::copy(split(rule, probe), std::back_inserter(parted));
            own = std::move(parted);
        }
        std::ranges::copy(own, std::back_inserter(rules));
    }
    std::ranges::stable_sort(rules, {}, [](const Rule& rule) { return preference(rule.front()); });
    return rules;
}

std::vector<Rule> Identifier::split(const Rule& rule, const ScenePtr& probe)
{
    if (rule.size() == 1)
        return {rule};
    std::vector<Painting> results;
    std::vector<Rule> parts;
    for (const Setup& setup : rule) {
        const RunPtr tried = run(probe, setup);
        const auto part = std::ranges::find(results, tried->painting) - results.begin();
        if (part == std::ssize(results)) {
            results.push_back(tried->painting);
            parts.emplace_back();
        }
        parts[part].push_back(setup);
    }
    return parts;
}

std::vector<RunPtr> Identifier::tellApart(const std::vector<Rule>& rules)
{
    std::vector<RunPtr> best;
    std::size_t mostResults = 0;
    for (const ScenePtr& probe : probesFor(rules)) {
        std::vector<RunPtr> runs;
        runs.reserve(rules.size());
        for (const Rule& rule : rules)
            runs.push_back(run(probe, rule.front()));
        if (const std::size_t results = differentResults(runs); results > mostResults) {
            mostResults = results;
            best = std::move(runs);
        }
        if (mostResults == rules.size())
            break;
    }
    return best;
}

} // namespace app
