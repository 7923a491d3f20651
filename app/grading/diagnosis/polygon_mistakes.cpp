#include "app/grading/diagnosis/fault_search.h"
#include "app/grading/diagnosis/rule_inference.h"
#include "libfill/comparison/difference.h"

namespace app {

using namespace fill;

namespace {

class BoundaryMistakes {
    FILL_DECLARE_TR(PolygonMistakes)

public:
    static Mistake otherConvention()
    {
        return {
            "other-convention", tr("It is right, but by another rule for the boundary"),
            tr("The inside and the outside are right. Compare your boundary rule with the assignment's.")};
    }
    static Mistake boundaryIncluded()
    {
        return {"boundary-included", tr("The right or top boundary is included"),
                tr("If two polygons share an edge, which of them should paint the pixels that lie exactly on "
                   "it?")};
    }
    static Mistake floatDrift()
    {
        return {"float-drift", tr("x drifts in floating point"),
                tr("Your rule is right, but a crossing that should be exactly 7 comes out a hair above or "
                   "below it. How could x stay exact?")};
    }
    static Mistake spanFromLength()
    {
        return {"span-from-length", tr("A span's right end depends on its left end"),
                tr("Do you round both crossings before you loop, or do you count on from a fractional x?")};
    }
};

/// Nothing is missing, and every extra pixel is exactly on an edge that a half-open fill leaves out.
bool addsOnlyRightOrTopBoundary(const Trial& trial)
{
    for (int y = 0; y < trial.wrong.size().height(); ++y) {
        for (const ColorRun run : trial.wrong.row(y)) {
            for (int x = run.first; x <= run.last; ++x) {
                const std::vector<Polygon>& polygons = trial.scene().polygons;
                if (trial.expected->painting.colorAt({x, y}) || locate(polygons, {x, y}).place > Place::OnEdge
                    || std::ranges::any_of(polygons, [=](const Polygon& p) {
                           return p.isInside(windingAt(p, {x, y}));
                       })) {
                    return false;
                }
            }
        }
    }
    return true;
}

std::vector<PolygonEvidence> evidenceOf(std::span<const Trial> trials, RunPtr Trial::*whose)
{
    std::vector<PolygonEvidence> all;
    for (const Trial& trial : trials) {
        if (std::optional<PolygonEvidence> evidence = PolygonEvidence::of(trial.*whose))
            all.push_back(std::move(*evidence));
    }
    return all;
}

/// One fault may spoil too much for another to be seen, so this looks again with fewer kinds of scene.
std::vector<Mistake> mistakesOffTheBoundary(std::vector<PolygonEvidence> evidence)
{
    std::vector<Mistake> found = faultsThatExplain(evidence);
    const std::array<bool (*)(const PolygonEvidence&), 2> troubles{
        [](const PolygonEvidence& each) { return each.run->failure.has_value(); },
        [](const PolygonEvidence& each) {
            return each.scene().bounds().united(each.polygon().bounds()) != each.scene().bounds();
        }};
    for (const auto isTroubled : troubles) {
        if (found.empty() && std::erase_if(evidence, isTroubled) > 0)
            found = faultsThatExplain(evidence);
    }
    return found;
}

/// For a fill that is right inside and outside.
std::vector<Mistake> mistakesOnTheBoundary(std::span<const Trial> trials,
                                           const std::vector<PolygonEvidence>& evidence,
                                           const InferredRule& own, const InferredRule& asked)
{
    if (own.explainsAll && asked.explainsAll && own.rule->isSameAs(*asked.rule))
        return asked.rule->arithmetic == BoundaryRule::Arithmetic::Exact
                   ? std::vector{BoundaryMistakes::floatDrift()}
                   : std::vector<Mistake>();
    if (own.rule && !own.explainsAll) {
        for (const BoundaryRule& variant : ruleVariantsOf(*own.rule)) {
            if (std::vector<Mistake> found = variant.paintsHorizontalEdges || variant.paintsReversedSpans
                                                 ? std::vector<Mistake>()
                                                 : faultsThatExplain(evidence, variant);
                !found.empty())
                return found;
        }
    }
    if (std::ranges::count(trials, false, &Trial::passed) < severalScenes)
        return {};
    std::vector found{BoundaryMistakes::otherConvention()};
    if (std::ranges::all_of(trials, addsOnlyRightOrTopBoundary))
        found.push_back(BoundaryMistakes::boundaryIncluded());
    return found;
}

} // namespace

Diagnosis diagnosePolygonFill(std::span<const Trial> trials, Strictness strictness)
{
    const std::vector<PolygonEvidence> evidence = evidenceOf(trials, &Trial::actual);
    // The rule shows best where nothing else went wrong.
    std::vector<Trial> rightInside;
    std::ranges::copy_if(trials, std::back_inserter(rightInside), &Trial::passedOffTheBoundary);
    const bool isAllRightInside = rightInside.size() == trials.size();
    InferredRule own = InferredRule::of(evidenceOf(rightInside, &Trial::actual));
    if (!own.rule && !own.goesByLength && !isAllRightInside)
        own.goesByLength = InferredRule::of(evidence).goesByLength;
    const bool isExact = strictness == Strictness::Exact;
    const InferredRule asked =
        isExact ? InferredRule::of(evidenceOf(trials, &Trial::expected)) : InferredRule();

    Diagnosis diagnosis{{}, own.rule, asked.explainsAll ? asked.rule : std::nullopt};
    if (!isAllRightInside)
        diagnosis.mistakes = mistakesOffTheBoundary(evidence);
    if (own.goesByLength && !asked.goesByLength && (isExact || diagnosis.mistakes.empty()))
        diagnosis.mistakes.push_back(BoundaryMistakes::spanFromLength());
    else if (isAllRightInside && isExact)
        diagnosis.mistakes = mistakesOnTheBoundary(trials, evidence, own, asked);
    return diagnosis;
}

} // namespace app
