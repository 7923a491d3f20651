#include "app/grading/diagnosis/fault_search.h"

#include "app/grading/diagnosis/scanline_faults.h"

#include <map>

namespace app {

using namespace fill;

namespace {

/// Some mistakes, and one way in which code can have them all.
struct Suspicion {
    BoundaryRule::Rows rows = BoundaryRule::Rows::Low;
    Convention::Sweep sweep = Convention::Sweep::Ascending;
    /// From the index of a mistake to that of its fault.
    std::map<std::size_t, std::size_t> faults;

    SimulatedScanline simulated() const
    {
        SimulatedScanline fill(rows, sweep);
        for (const auto& [mistake, fault] : faults)
            scanlineMistakes()[mistake].faults[fault](fill);
        return fill;
    }
};

/// Each with one more mistake, in any of its first `mostWays` ways.
std::vector<Suspicion> extended(const std::vector<Suspicion>& suspicions, std::size_t mostWays = SIZE_MAX)
{
    std::vector<Suspicion> result;
    for (const Suspicion& suspicion : suspicions) {
        for (std::size_t mistake = 0; mistake < scanlineMistakes().size(); ++mistake) {
            const std::size_t ways =
                suspicion.faults.contains(mistake) ? 0 : scanlineMistakes()[mistake].faults.size();
            for (std::size_t fault = 0; fault < std::min(ways, mostWays); ++fault)
                result.emplace_back(suspicion).faults[mistake] = fault;
        }
    }
    return result;
}

bool paintsOffTheBoundary(const PolygonEvidence& evidence)
{
    return !std::ranges::equal(
        evidence.painted, evidence.undecided,
        [](const auto& painted, const auto& undecided) { return (painted & ~undecided).none(); });
}

/// The suspicions that mispredict the fewest scenes.
struct BestFit {
    int misses = 0;
    std::vector<Suspicion> suspicions;

    /// Only those that all of them share: the evidence cannot tell the others apart.
    std::vector<Mistake> mistakes() const
    {
        std::vector<Mistake> shared;
        for (std::size_t mistake = 0; mistake < scanlineMistakes().size() && !suspicions.empty(); ++mistake) {
            if (std::ranges::all_of(
                    suspicions, [mistake](const Suspicion& each) { return each.faults.contains(mistake); }))
                shared.push_back(scanlineMistakes()[mistake].mistake);
        }
        return shared;
    }
};

/// It has no suspicions if each misses more than `mostMisses`.
BestFit bestFit(const std::vector<Suspicion>& suspicions, const std::vector<PolygonEvidence>& evidence,
                int mostMisses, const BoundaryRule* rule = nullptr)
{
    BestFit best{mostMisses};
    for (const Suspicion& suspicion : suspicions) {
        const SimulatedScanline fill = suspicion.simulated();
        int misses = 0;
        for (auto each = evidence.begin(); each != evidence.end() && misses <= best.misses; ++each)
            misses += !fill.explains(*each, rule);
        if (misses < best.misses)
            best = {misses};
        if (misses == best.misses)
            best.suspicions.push_back(suspicion);
    }
    return best;
}

} // namespace

std::vector<Mistake> faultsThatExplain(std::vector<PolygonEvidence> evidence)
{
    using enum BoundaryRule::Rows;
    const std::vector<Suspicion> usual{{Low}, {High, Convention::Sweep::Descending}};
    const std::vector<Suspicion> faultless{usual[0], usual[1], {Shortened}, {High}};

    // The wrong scenes come first, as they dismiss a false suspicion soonest.
    const SimulatedScanline correct = usual.front().simulated();
    const auto right = std::ranges::stable_partition(
        evidence, [&correct](const PolygonEvidence& each) { return !correct.explains(each); });
    const int wrongCount = static_cast<int>(evidence.size() - right.size());
    // Many a pair of faults paints nothing at all, and so does a file that is empty or always crashes.
    if (wrongCount < severalScenes
        || std::ranges::count_if(evidence, paintsOffTheBoundary) < 2 * severalScenes)
        return {};
    const int tolerated = std::min(wrongCount / 8, wrongCount - severalScenes);

    BestFit best = bestFit(extended(faultless), evidence, wrongCount - severalScenes);
    if (best.suspicions.empty())
        best.misses = wrongCount;
    for (int count = 2; count <= 3 && best.misses >= severalScenes; ++count) {
        constexpr std::size_t mostLeads = 4;
        std::vector<Suspicion> leads = best.suspicions;
        leads.resize(std::min(leads.size(), mostLeads));
        BestFit more = bestFit(extended(leads), evidence, best.misses - severalScenes);
        // Two faults that each spoil most scenes leave no lead.
        if (count == 2 && (more.suspicions.empty() || more.misses > tolerated)) {
            BestFit pair = bestFit(extended(extended(usual, 1), 1), evidence,
                                   std::min(tolerated, best.misses - severalScenes));
            more = pair.suspicions.empty() ? more : pair;
        }
        if (more.suspicions.empty())
            break;
        best = std::move(more);
    }
    return best.misses <= tolerated ? best.mistakes() : std::vector<Mistake>();
}

std::vector<Mistake> faultsThatExplain(const std::vector<PolygonEvidence>& evidence, const BoundaryRule& rule)
{
    const std::vector<Suspicion> faultless{{*rule.rows, *rule.rows == BoundaryRule::Rows::High
                                                            ? Convention::Sweep::Descending
                                                            : Convention::Sweep::Ascending}};
    if (!bestFit(faultless, evidence, severalScenes - 1, &rule).suspicions.empty())
        return {};
    return bestFit(extended(faultless), evidence, 0, &rule).mistakes();
}

} // namespace app
