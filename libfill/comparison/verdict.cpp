#include "libfill/comparison/verdict.h"

#include "libfill/comparison/evidence.h"

#include <set>

namespace fill {

namespace {

struct PlaceNames {
    FILL_DECLARE_TR(PlaceNames)
};

/// Whether the shapes give the pixel this colour, under some choice for each boundary that it is on.
bool isAllowed(const Scene& scene, Point pixel, std::optional<Color> color)
{
    for (auto polygon = scene.polygons.rbegin(); polygon != scene.polygons.rend(); ++polygon) {
        const Place place = placeIn(*polygon, pixel);
        if (place == Place::Inside || (isOnBoundary(place) && color == polygon->color))
            return color == polygon->color;
    }
    return !color;
}

bool isPainter(const Run& run, const Polygon& polygon, Point pixel)
{
    const Polygon* const painter = painterOf(run, pixel);
    return painter && painter->index == polygon.index;
}

/// Whether the run takes the pixel to be outside, only because it counts parity where non-zero was asked for.
bool leavesOutByOtherRule(const Run& run, const Polygon& polygon, Point pixel)
{
    const int winding = windingAt(polygon, pixel);
    return run.ignoresFillRule() && polygon.isInside(winding) && winding % 2 == 0
           && !isPainter(run, polygon, pixel);
}

/// Says which polygon it is about, if there are several.
Sentence about(const Scene& scene, const Polygon& polygon, Sentence sentence)
{
    if (scene.polygons.size() > 1)
        sentence.polygon = polygon.index;
    return sentence;
}

bool differAt(const Run& a, const Run& b, Point pixel)
{
    const std::optional<Color> colorA = a.painting.colorAt(pixel);
    const std::optional<Color> colorB = b.painting.colorAt(pixel);
    return colorsBetween(a, b) == Colors::Compared ? colorA != colorB
                                                   : colorA.has_value() != colorB.has_value();
}

template <typename Filter>
bool anyDiffer(std::span<const RunPtr> runs, Point pixel, Filter takesPart)
{
    return std::ranges::any_of(runs, [&](const RunPtr& a) {
        return takesPart(*a) && std::ranges::any_of(runs, [&](const RunPtr& b) {
                   return takesPart(*b) && differAt(*a, *b, pixel);
               });
    });
}

bool isWholePolygonFill(const Run& run)
{
    return !run.failure && run.kind() == Kind::Polygon;
}

/// The polygons that have the pixel on their boundary, and paint it in one run but not in another. Empty
/// if that cannot be told.
std::vector<const Polygon*> polygonsInDispute(std::span<const RunPtr> runs, Point pixel)
{
    std::set<int> painters;
    for (const RunPtr& run : runs) {
        if (!isWholePolygonFill(*run))
            continue;
        if (isPainterInDoubt(*run, pixel))
            return {};
        const Polygon* const painter = painterOf(*run, pixel);
        painters.insert(painter ? painter->index : noPolygon);
    }
    // The lowest painter shows only where the others leave the pixel out.
    painters.erase(painters.begin());
    std::vector<const Polygon*> disputed;
    for (const int index : painters) {
        const Polygon& polygon = runs.front()->scene->polygons[index];
        if (isOnBoundary(placeIn(polygon, pixel)))
            disputed.push_back(&polygon);
    }
    return disputed;
}

/// Whether all runs pair the same crossings on the pixel's row, and so can only have rounded them
/// differently.
bool onlyRoundingDiffers(std::span<const RunPtr> runs, const Polygon& polygon, Point pixel)
{
    const Run& first =
        **std::ranges::find_if(runs, [](const RunPtr& run) { return isWholePolygonFill(*run); });
    return placeIn(polygon, pixel) == Place::NearEdge && std::ranges::all_of(runs, [&](const RunPtr& run) {
               const bool pairsByItsRule = !run->ignoresFillRule() || polygon.rule == FillRule::EvenOdd;
               return !isWholePolygonFill(*run)
                      || (pairsByItsRule && findSameCrossings(first, *run, polygon, pixel.y));
           });
}

} // namespace

Verdict Verdict::of(std::span<const RunPtr> runs, Point pixel, const QStringList& names)
{
    const Scene& scene = *runs.front()->scene;
    Verdict verdict;
    verdict.vertexNames = scene.names;
    verdict.location = locate(scene.polygons, pixel);
    // A picture has no shapes to be inside of.
    verdict.place = scene.polygons.empty() ? Sentence{tr("%1 starts with the colour %2."),
                                                      {pixel, runs.front()->start->colorAt(pixel)}}
                                           : describePlace(scene, verdict.location, pixel);
    const auto find = [&verdict](Finding found, const Text& text) {
        verdict.finding = found;
        verdict.sentences.push_back({text});
    };

    const auto keepsToTheShape = [&](const RunPtr& run) {
        return !isWholePolygonFill(*run) || isAllowed(scene, pixel, run->painting.colorAt(pixel));
    };
    if (!anyDiffer(runs, pixel, [](const Run&) { return true; })) {
        if (runs.size() > 1)
            find(Finding::Agreement, tr("The results agree here."));
    } else if (!anyDiffer(runs, pixel, [](const Run& run) { return !run.failure; })) {
        find(Finding::Unfinished, tr("The results differ, but a run was cut short, so it cannot be judged."));
    } else if (!anyDiffer(runs, pixel, isWholePolygonFill)) {
        find(Finding::SeedFill, tr("A seed fill follows the colours of pixels, not the edges, so the place "
                                   "does not say which result is right."));
    } else if (std::ranges::all_of(runs, keepsToTheShape)) {
        verdict.judgeOnBoundary(runs, pixel, names);
    } else {
        verdict.judgeAgainstShape(runs, pixel, names);
    }
    return verdict;
}

void Verdict::judgeOnBoundary(std::span<const RunPtr> runs, Point pixel, const QStringList& names)
{
    const std::vector<const Polygon*> disputed = polygonsInDispute(runs, pixel);
    std::vector<Sentence> causes;
    for (int index = 0; index < std::ssize(runs); ++index) {
        if (isWholePolygonFill(*runs[index]))
            addCausesOnBoundary(*runs[index], names.value(index, runLetter(index)), disputed, pixel, causes);
    }

    finding = Finding::Convention;
    const auto isRounding = [&](const Polygon* polygon) {
        return onlyRoundingDiffers(runs, *polygon, pixel);
    };
    if (!causes.empty()) {
        sentences.push_back(
            {tr("On the boundary either result is allowed, so the difference is not an error.")});
    } else if (!disputed.empty() && std::ranges::all_of(disputed, isRounding)) {
        sentences.push_back({tr(
            "The difference is a convention, not an error: algorithms round crossings in different ways.")});
    } else {
        sentences.push_back({tr("The difference is a convention, not an error: each algorithm chooses which "
                                "parts of the boundary belong to the polygon.")});
    }
    if (disputed.size() == 1)
        sentences.back() = about(*runs.front()->scene, *disputed.front(), sentences.back());
    sentences.insert(sentences.end(), causes.begin(), causes.end());
}

void Verdict::addCausesOnBoundary(const Run& run, const QString& name,
                                  std::span<const Polygon* const> disputed, Point pixel,
                                  std::vector<Sentence>& causes)
{
    const std::optional<int> step = stepApartFromRows(run, pixel);
    for (const Polygon* polygon : disputed) {
        if (step && isPainter(run, *polygon, pixel)) {
            const Sentence told = run.recording.step(*step).sentence;
            causes.push_back(
                about(*run.scene, *polygon, {tr("No span of %1 paints it, but another step does:"), {name}}));
            causes.push_back({told.text, told.arguments});
            continue;
        }
        // A fault that reaches this pixel need not be what decided it.
        const std::optional<Sentence> cause = leavesOutByOtherRule(run, *polygon, pixel)
                                                  ? about(*run.scene, *polygon, {otherRule(), {name}})
                                                  : deviationOf(run, *polygon, pixel);
        if (cause) {
            causes.push_back({tr("It may be a convention, or it may have this cause in %1:"), {name}});
            causes.push_back(*cause);
        }
    }
}

Text Verdict::otherRule()
{
    return tr("%1 uses the even-odd rule, while the scene asks for non-zero.");
}

void Verdict::judgeAgainstShape(std::span<const RunPtr> runs, Point pixel, const QStringList& names)
{
    const Scene& scene = *runs.front()->scene;
    std::vector<Sentence> errors;
    std::vector<Sentence> causes;
    for (int index = 0; index < std::ssize(runs); ++index) {
        const Run& run = *runs[index];
        const std::optional<Color> color = run.painting.colorAt(pixel);
        if (!isWholePolygonFill(run) || isAllowed(scene, pixel, color))
            continue;
        const QString name = names.value(index, runLetter(index));
        const std::vector<const Polygon*> atFault = polygonsAtFault(run, pixel);
        bool isExplained = !color || painterOf(run, pixel);
        std::vector<Sentence> own;
        for (const Polygon* polygon : atFault) {
            if (leavesOutByOtherRule(run, *polygon, pixel)) {
                own.push_back(about(scene, *polygon, {otherRule(), {name}}));
            } else if (const std::optional<Sentence> deviation = deviationOf(run, *polygon, pixel)) {
                own.push_back({tr("%1 departs from the shape here."), {name}});
                own.push_back(*deviation);
            } else {
                isExplained = false;
            }
        }
        if (isExplained)
            causes.insert(causes.end(), own.begin(), own.end());
        else
            errors.push_back(describeError(run, name, pixel));
    }
    finding = errors.empty() ? Finding::Explained : Finding::Error;
    sentences.push_back(
        {errors.empty() ? tr("The difference has a known cause.") : tr("The difference is an error.")});
    sentences.insert(sentences.end(), errors.begin(), errors.end());
    sentences.insert(sentences.end(), causes.begin(), causes.end());
}

Sentence Verdict::describeError(const Run& run, const QString& name, Point pixel)
{
    const Scene& scene = *run.scene;
    const std::optional<Color> color = run.painting.colorAt(pixel);
    const Polygon* const top = topPolygonAt(scene.polygons, pixel);
    if (run.recording.isCut())
        return {tr("%1 departs from the shape here, and its trace was cut before it could give a cause."),
                {name}};
    if (!color)
        return about(scene, *polygonsAtFault(run, pixel).front(),
                     {tr("%1 leaves out a pixel that is inside."), {name}});
    if (!top)
        return {tr("%1 paints a pixel that is outside."), {name}};
    return about(
        scene, *top,
        {tr("%1 paints it in the colour %2, but the top polygon there has %3."), {name, *color, top->color}});
}

Sentence Verdict::describePlace(const Scene& scene, const Location& location, Point pixel)
{
    const bool isAlone = scene.polygons.size() == 1;
    const int polygon = location.polygon + 1;
    switch (location.place) {
    case Place::Vertex:
        return {isAlone ? tr("%1 is the vertex %2.") : tr("%1 is the vertex %2 of polygon %3."),
                {pixel, location.edge.fromVertex, polygon}};
    case Place::OnEdge:
        return {isAlone ? tr("%1 lies exactly on the edge %2.")
                        : tr("%1 lies exactly on the edge %2 of polygon %3."),
                {pixel, location.edge, polygon}};
    case Place::NearEdge:
        return {isAlone ? tr("%1 is near an edge: %2 meets its square, but misses its centre.")
                        : tr("%1 is near an edge of polygon %3: %2 meets its square, but misses its centre."),
                {pixel, location.edge, polygon}};
    case Place::Inside:
        return {isAlone ? tr("%1 is inside the polygon.") : tr("%1 is inside polygon %2."), {pixel, polygon}};
    case Place::Outside:
        break;
    }
    return {isAlone ? tr("%1 is outside the polygon.") : tr("%1 is outside every polygon."), {pixel}};
}

QString Verdict::placeText(const Notation& notation) const
{
    return place.toString(notation.with(vertexNames));
}

QString Verdict::findingText(const Notation& notation) const
{
    return paragraphOf(sentences, notation.with(vertexNames));
}

QString Verdict::findingId() const
{
    static const std::array ids{"agreement", "convention", "explained", "seed-fill", "unfinished", "error"};
    return ids.at(static_cast<std::size_t>(finding));
}

Text placeName(Place place)
{
    const std::array names{PlaceNames::tr("at a vertex"), PlaceNames::tr("on an edge"),
                           PlaceNames::tr("near an edge"), PlaceNames::tr("inside"),
                           PlaceNames::tr("outside")};
    return names.at(static_cast<std::size_t>(place));
}

} // namespace fill
