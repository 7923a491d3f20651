#include "libfill/comparison/verdict.h"

namespace fill {

namespace {

struct PlaceNames {
    FILL_DECLARE_TR(PlaceNames)
};

bool isInside(const Polygon& polygon, Point pixel, Rules rules)
{
    const int winding = windingAt(polygon, pixel);
    return rules == Rules::EvenOddOnly ? winding % 2 != 0 : polygon.isInside(winding);
}

/// Whether the shapes give the pixel this colour, under some choice for each boundary that it is on.
bool isAllowed(const Scene& scene, Point pixel, std::optional<Color> color, Rules rules)
{
    for (auto polygon = scene.polygons.rbegin(); polygon != scene.polygons.rend(); ++polygon) {
        if (isOnBoundary(locate({&*polygon, 1}, pixel).place)) {
            if (color == polygon->color)
                return true;
        } else if (isInside(*polygon, pixel, rules)) {
            return color == polygon->color;
        }
    }
    return !color;
}

bool rulesDisagreeAt(const Scene& scene, Point pixel)
{
    return std::ranges::any_of(scene.polygons, [pixel](const Polygon& polygon) {
        return isInside(polygon, pixel, Rules::Both) != isInside(polygon, pixel, Rules::EvenOddOnly);
    });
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

} // namespace

Verdict Verdict::of(std::span<const RunPtr> runs, Point pixel, const QStringList& names)
{
    const Scene& scene = *runs.front()->scene;
    Verdict verdict;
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
        return !isWholePolygonFill(*run)
               || isAllowed(scene, pixel, run->painting.colorAt(pixel), Rules::Both);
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
    std::vector<Sentence> causes;
    for (int index = 0; index < std::ssize(runs); ++index) {
        const Run& run = *runs[index];
        if (!isWholePolygonFill(run))
            continue;
        const QString name = names.value(index, runLetter(index));
        // A fault that reaches this pixel need not be what decided it.
        const bool usesOtherRule = run.ignoresFillRule() && rulesDisagreeAt(*run.scene, pixel);
        if (const auto deviation = run.recording.reason(ReasonKind::Deviation, pixel);
            deviation || usesOtherRule) {
            causes.push_back({tr("It may be a convention, or it may have this cause in %1:"), {name}});
            causes.push_back(usesOtherRule ? Sentence{otherRule(), {name}} : deviation->sentence);
        }
    }

    finding = Finding::Convention;
    if (!causes.empty()) {
        sentences.push_back(
            {tr("On the boundary either result is allowed, so the difference is not an error.")});
    } else if (location.place == Place::NearEdge) {
        sentences.push_back({tr(
            "The difference is a convention, not an error: algorithms round crossings in different ways.")});
    } else {
        sentences.push_back({tr("The difference is a convention, not an error: each algorithm chooses which "
                                "parts of the boundary belong to the polygon.")});
    }
    sentences.insert(sentences.end(), causes.begin(), causes.end());
}

Text Verdict::otherRule()
{
    return tr("%1 uses the even-odd rule, while the scene asks for non-zero.");
}

void Verdict::judgeAgainstShape(std::span<const RunPtr> runs, Point pixel, const QStringList& names)
{
    const Scene& scene = *runs.front()->scene;
    const Polygon* const top = topPolygonAt(scene.polygons, pixel);
    std::vector<Sentence> errors;
    std::vector<Sentence> causes;
    for (int index = 0; index < std::ssize(runs); ++index) {
        const Run& run = *runs[index];
        const std::optional<Color> color = run.painting.colorAt(pixel);
        if (!isWholePolygonFill(run) || isAllowed(scene, pixel, color, Rules::Both))
            continue;
        const QString name = names.value(index, runLetter(index));
        if (run.ignoresFillRule() && isAllowed(scene, pixel, color, Rules::EvenOddOnly)) {
            causes.push_back({otherRule(), {name}});
        } else if (const auto deviation = run.recording.reason(ReasonKind::Deviation, pixel)) {
            causes.push_back({tr("%1 departs from the shape here."), {name}});
            causes.push_back(deviation->sentence);
        } else if (run.recording.isCut()) {
            errors.push_back(
                {tr("%1 departs from the shape here, and its trace was cut before it could give a cause."),
                 {name}});
        } else if (color && top) {
            errors.push_back({tr("%1 paints it in the colour %2, but the top polygon there has %3."),
                              {name, *color, top->color}});
        } else {
            errors.push_back({color ? tr("%1 paints a pixel that is outside.")
                                    : tr("%1 leaves out a pixel that is inside."),
                              {name}});
        }
    }
    finding = errors.empty() ? Finding::Explained : Finding::Error;
    sentences.push_back(
        {errors.empty() ? tr("The difference has a known cause.") : tr("The difference is an error.")});
    sentences.insert(sentences.end(), errors.begin(), errors.end());
    sentences.insert(sentences.end(), causes.begin(), causes.end());
}

Sentence Verdict::describePlace(const Scene& scene, const Location& location, Point pixel)
{
    switch (location.place) {
    case Place::Vertex:
        return {tr("%1 is the vertex %2."), {pixel, location.edge.fromVertex}};
    case Place::OnEdge:
        return {tr("%1 lies exactly on the edge %2."), {pixel, location.edge}};
    case Place::NearEdge:
        return {tr("%1 is near an edge: %2 meets its square, but misses its centre."),
                {pixel, location.edge}};
    case Place::Inside:
        return {scene.polygons.size() == 1 ? tr("%1 is inside the polygon.") : tr("%1 is inside a polygon."),
                {pixel}};
    case Place::Outside:
        break;
    }
    return {scene.polygons.size() == 1 ? tr("%1 is outside the polygon.")
                                       : tr("%1 is outside every polygon."),
            {pixel}};
}

QString Verdict::findingId() const
{
    static const std::array ids{"agreement", "convention", "explained", "seed-fill", "unfinished", "error"};
    return ids.at(static_cast<std::size_t>(finding));
}

QString runLetter(int index)
{
    return vertexName({index});
}

Text placeName(Place place)
{
    const std::array names{PlaceNames::tr("at a vertex"), PlaceNames::tr("on an edge"),
                           PlaceNames::tr("near an edge"), PlaceNames::tr("inside"),
                           PlaceNames::tr("outside")};
    return names.at(static_cast<std::size_t>(place));
}

} // namespace fill
