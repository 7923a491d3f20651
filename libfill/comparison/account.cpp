#include "libfill/comparison/account.h"

#include "libfill/geometry/place.h"

namespace fill {

namespace {

/// How much a polygon was expected to paint a pixel. The least comes first.
struct Remoteness {
    enum class Relation : std::uint8_t { Around, Touching, Apart };

    Relation relation;
    int columnsAway;
    int depth;

    static Remoteness of(const Polygon& polygon, Point pixel)
    {
        const Place place = placeIn(polygon, pixel);
        const Box box = polygon.bounds();
        const Relation unlessAround = isOnBoundary(place) ? Relation::Touching : Relation::Apart;
        return {place == Place::Inside ? Relation::Around : unlessAround,
                std::max({box.xMin - pixel.x, pixel.x - box.xMax, 0}), -polygon.index};
    }

    friend auto operator<=>(const Remoteness&, const Remoteness&) = default;
};

} // namespace

Account Account::of(const Run& run, Point pixel)
{
    Account account;
    account.names = run.scene->names;
    account.color = run.painting.colorAt(pixel);
    if (account.color)
        account.explainPainted(run, pixel);
    else
        account.explainNotPainted(run, pixel);
    return account;
}

QString Account::toString(const Notation& notation) const
{
    std::vector<Sentence> all = sentences;
    all.insert(all.end(), aboutColor.begin(), aboutColor.end());
    return paragraphOf(all, notation.with(names));
}

void Account::explainPainted(const Run& run, Point pixel)
{
    const Recording& recording = run.recording;
    const std::vector<Write> writes = recording.writesOf(pixel);
    timesWritten = static_cast<int>(writes.size());
    if (writes.empty() || writes.back().run.color != color) {
        sentences.push_back(
            {tr("%1 was painted after the trace was cut, so there is no step to show."), {pixel}});
        return;
    }

    step = writes.back().step;
    const std::optional<Reason> reason = recording.reason(ReasonKind::Painted, pixel, step);
    sentences.push_back(reason ? reason->sentence : recording.step(step).sentence);
    if (timesWritten > 1) {
        sentences.push_back(
            {recording.isCut() ? tr(
                 "Before the trace was cut it was written %1 times, first in step %2 and last in step %3.")
                               : tr("It was written %1 times, first in step %2 and last in step %3."),
             {timesWritten, writes.front().step, step}});
    } else if (!reason && !recording.isCut()) {
        sentences.push_back({tr("It was written once, in step %1."), {step}});
    }

    if (run.kind() == Kind::Seed)
        path = seedPath(run, pixel);
    else
        explainColor(run, pixel);
    if (!path.slips.empty()) {
        const Slip slip = path.slips.front();
        sentences.push_back(
            {tr("On its way from the seed, the fill slipped diagonally from %1 to %2, between %3 and %4."),
             {slip.from, slip.to, slip.oneSide(), slip.otherSide()}});
    }
}

/// Where polygons overlap, the question may be why the pixel has this colour and not the top one's.
void Account::explainColor(const Run& run, Point pixel)
{
    const std::vector<Polygon>& polygons = run.scene->polygons;
    const int painter = run.recording.visitAt(step).polygon;
    const auto touches = [pixel](const Polygon& polygon) {
        return placeIn(polygon, pixel) != Place::Outside;
    };
    if (polygons.size() < 2 || std::ranges::count_if(polygons, touches) < 2 || painter < 0
        || painter >= std::ssize(polygons) || polygons[painter].color != color)
        return;
    aboutColor.push_back(
        {tr("It has the colour of polygon %1, %2."), {painter + 1, polygons[painter].color}});

    const Polygon* const top = topPolygonAt(polygons, pixel);
    if (!top || top->index <= painter || run.failure)
        return;
    const std::map<int, Reason> reasons = run.recording.reasonsByPolygon(ReasonKind::NotPainted, pixel);
    if (const auto reason = reasons.find(top->index); reason != reasons.end()) {
        aboutColor.push_back({tr("Polygon %1 is on top, but leaves the pixel out. For that polygon alone:"),
                              {top->index + 1}});
        aboutColor.push_back({reason->second.sentence.text, reason->second.sentence.arguments});
    }
}

/// Every polygon has left the pixel out, each for its own reason. Those that touch it speak, or else the
/// nearest.
void Account::giveReasonsOfPolygons(const Run& run, Point pixel)
{
    const std::vector<Polygon>& polygons = run.scene->polygons;
    std::map<Remoteness, Reason> ranked;
    for (const auto& [index, reason] : run.recording.reasonsByPolygon(ReasonKind::NotPainted, pixel)) {
        if (index >= 0 && index < std::ssize(polygons))
            ranked.emplace(Remoteness::of(polygons[index], pixel), reason);
    }

    const auto isApart = [](const Remoteness& r) { return r.relation == Remoteness::Relation::Apart; };
    const bool touchesNone = isApart(ranked.begin()->first);
    const std::size_t most = touchesNone ? 2 : 3;
    step = ranked.begin()->second.step;
    for (const auto& [remoteness, reason] : ranked) {
        if (sentences.size() < most && isApart(remoteness) == touchesNone)
            sentences.push_back(reason.sentence);
    }
    if (touchesNone)
        std::ranges::sort(sentences, {}, &Sentence::polygon);
    if (sentences.front().polygon && sentences.size() < polygons.size())
        sentences.push_back({tr("No other polygon paints it either.")});
}

/// A program gives no reasons, but a span that is one pixel short was cut by the line that painted the rest.
void Account::pointToNearestPaint(const Run& run, Point pixel)
{
    const auto nearestOf = [pixel](const ColorRun& painted) {
        return std::clamp<int>(pixel.x, painted.first, painted.last);
    };
    if (!run.scene->bounds().contains(pixel) || run.painting.row(pixel.y).empty())
        return;
    const ColorRun painted = std::ranges::min(run.painting.row(pixel.y), {}, [&](const ColorRun& each) {
        return std::abs(nearestOf(each) - pixel.x);
    });
    const Point nearest{nearestOf(painted), pixel.y};
    const std::vector<Write> writes = run.recording.writesOf(nearest);
    const std::optional<Reason> reason =
        writes.empty() ? std::nullopt
                       : run.recording.reason(ReasonKind::Painted, nearest, writes.back().step);
    if (!reason)
        return;
    step = writes.back().step;
    sentences.push_back({tr("The nearest painted pixel on its row is %1. As for that one:"), {nearest}});
    sentences.push_back(reason->sentence);
}

void Account::explainNotPainted(const Run& run, Point pixel)
{
    const std::optional<Reason> reason = run.recording.reason(ReasonKind::NotPainted, pixel);
    // A reason speaks of a whole run: what was recorded before a failure may not be the last word.
    if (run.failure) {
        sentences.push_back({tr("%1 had not been painted when the run was cut short."), {pixel}});
    } else if (!reason) {
        sentences.push_back({tr("%1 was never written."), {pixel}});
        if (run.program())
            pointToNearestPaint(run, pixel);
    } else if (reason->polygon >= 0 && reason->polygon < std::ssize(run.scene->polygons)) {
        giveReasonsOfPolygons(run, pixel);
    } else {
        step = reason->step;
        sentences.push_back(reason->sentence);
    }
    // In a picture, colours that look alike may not be.
    if (run.kind() == Kind::Seed && run.start->hasImage() && run.scene->bounds().contains(run.seed))
        sentences.push_back({tr("The seed started with the colour %1."), {run.start->colorAt(run.seed)}});
}

} // namespace fill
