#include "libfill/comparison/account.h"

#include "libfill/geometry/place.h"

namespace fill {

namespace {

/// The top polygon that has the pixel inside it or, failing that, on its boundary.
const Polygon* polygonMostDue(const std::vector<Polygon>& polygons, Point pixel)
{
    const auto around = std::find_if(polygons.rbegin(), polygons.rend(), [pixel](const Polygon& polygon) {
        return locate({&polygon, 1}, pixel).place == Place::Inside;
    });
    return around != polygons.rend() ? &*around : topPolygonAt(polygons, pixel);
}

} // namespace

Account Account::of(const Run& run, Point pixel)
{
    Account account;
    account.color = run.painting.colorAt(pixel);
    if (account.color)
        account.explainPainted(run, pixel);
    else
        account.explainNotPainted(run, pixel);
    return account;
}

QString Account::toString(const Notation& notation) const
{
    QStringList parts;
    for (const std::vector<Sentence>* part : {&sentences, &aboutColor}) {
        for (const Sentence& sentence : *part)
            parts << sentence.toString(notation);
    }
    return parts.join(' ');
}

void Account::explainPainted(const Run& run, Point pixel)
{
    const Recording& recording = run.recording;
    int firstStep = 0;
    std::optional<Color> lastColor;
    for (const Write& write : recording.writes(pixel.y, run.endPosition())) {
        if (pixel.x < write.run.first || pixel.x > write.run.last)
            continue;
        ++timesWritten;
        firstStep = firstStep == 0 ? write.step : firstStep;
        step = write.step;
        lastColor = write.run.color;
    }
    if (lastColor != color) {
        step = 0;
        sentences.push_back(
            {tr("%1 was painted after the trace was cut, so there is no step to show."), {pixel}});
        return;
    }

    const std::optional<Reason> reason = recording.reason(ReasonKind::Painted, pixel, step);
    sentences.push_back(reason ? reason->sentence : recording.step(step).sentence);
    if (timesWritten > 1) {
        sentences.push_back(
            {recording.isCut() ? tr(
                 "Before the trace was cut it was written %1 times, first in step %2 and last in step %3.")
                               : tr("It was written %1 times, first in step %2 and last in step %3."),
             {timesWritten, firstStep, step}});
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
        return topPolygonAt({&polygon, 1}, pixel) != nullptr;
    };
    if (polygons.size() < 2 || std::ranges::count_if(polygons, touches) < 2 || painter < 0
        || painter >= std::ssize(polygons) || polygons[painter].color != color)
        return;
    aboutColor.push_back(
        {tr("It has the colour of polygon %1, %2."), {painter + 1, polygons[painter].color}});

    const Polygon* const top = topPolygonAt(polygons, pixel);
    if (!top || top->index <= painter || run.failure)
        return;
    if (const auto reason = run.recording.reasonFromPolygon(ReasonKind::NotPainted, pixel, top->index)) {
        aboutColor.push_back({tr("Polygon %1 is on top, but leaves the pixel out. For that polygon alone:"),
                              {top->index + 1}});
        aboutColor.push_back(reason->sentence);
    }
}

void Account::explainNotPainted(const Run& run, Point pixel)
{
    std::optional<Reason> reason;
    // Every polygon on the row has a reason, but only the one that the pixel touches might have painted it.
    if (const Polygon* const due = polygonMostDue(run.scene->polygons, pixel))
        reason = run.recording.reasonFromPolygon(ReasonKind::NotPainted, pixel, due->index);
    if (!reason)
        reason = run.recording.reason(ReasonKind::NotPainted, pixel);
    // A reason speaks of a whole run: what was recorded before a failure or a cut may not be the last word.
    if (run.failure) {
        sentences.push_back({tr("%1 had not been painted when the run was cut short."), {pixel}});
    } else if (reason) {
        step = reason->step;
        sentences.push_back(reason->sentence);
    } else {
        sentences.push_back({tr("%1 was never written."), {pixel}});
    }
    // In a picture, colours that look alike may not be.
    if (run.kind() == Kind::Seed && run.start->hasImage() && run.scene->bounds().contains(run.seed))
        sentences.push_back({tr("The seed started with the colour %1."), {run.start->colorAt(run.seed)}});
}

} // namespace fill
