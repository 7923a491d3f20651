#pragma once

#include "app/identify/sample.h"
#include "app/runner/catalog.h"

#include <map>

namespace app {

/// The algorithms and options that paint some given pixels.
struct Identification {
    /// Setups that paint alike on every probe. The one to offer comes first.
    using Rule = std::vector<fill::Setup>;

    struct Nearest {
        fill::RunPtr run;
        /// The given pixels are its A, and the run's its B.
        std::shared_ptr<const fill::Difference> difference;
    };

    std::vector<Rule> rules;
    /// If no rule fits.
    std::optional<Nearest> nearest;
    /// If several do: each rule's run on one tiny scene, which tells apart as many of them as any probe does.
    std::vector<fill::RunPtr> tellingRuns;
    /// Why some algorithms could not be tried.
    QStringList notes;

    bool tellsAllApart() const;
};

/// Finds a rule by trying every algorithm of a catalogue, with every combination of its choices.
/// Create, use and destroy it in one thread.
class Identifier {
    Q_DECLARE_TR_FUNCTIONS(Identifier)

public:
    Identifier(const Catalog& catalog, RunnerSettings settings);

    /// For the pixels in the scene's drawing and picture. Seed fills are tried only if the scene has a seed.
    /// Throws Error if there are no such pixels, or nothing to fill.
    Identification ofMarks(const fill::Scene& scene);
    /// For what one algorithm painted, in runs that did not fail.
    Identification ofRuns(std::span<const fill::RunPtr> runs);

    fill::RunPtr run(const fill::ScenePtr& scene, const fill::Setup& setup);

private:
    using Samples = std::map<fill::Kind, std::vector<Sample>>;

    /// `subject` is no answer to its own question.
    Identification identify(const Samples& samples, const fill::PluginPtr& subject);
    std::vector<fill::Setup> setupsOf(const fill::PluginPtr& plugin);
    bool changesPixels(const fill::PluginPtr& plugin, const fill::Option& option);
    std::vector<Identification::Rule> partIntoRules(const std::vector<fill::Setup>& matches);
    std::vector<Identification::Rule> split(const Identification::Rule& rule, const fill::ScenePtr& probe);
    std::vector<fill::RunPtr> tellApart(const std::vector<Identification::Rule>& rules);

    const Catalog& m_catalog;
    RunnerSettings m_settings;
    /// One for each plugin, as a worker cannot change its plugin.
    std::map<fill::PluginPtr, Runner> m_runners;
    std::map<fill::PluginPtr, fill::Failure> m_failures;
};

} // namespace app
