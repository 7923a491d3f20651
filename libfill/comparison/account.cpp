#include "libfill/comparison/account.h"

namespace fill {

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
    for (const Sentence& sentence : sentences)
        parts << sentence.toString(notation);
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
    if (!path.slips.empty()) {
        const Slip slip = path.slips.front();
        sentences.push_back(
            {tr("On its way from the seed, the fill slipped diagonally from %1 to %2, between %3 and %4."),
             {slip.from, slip.to, slip.oneSide(), slip.otherSide()}});
    }
}

void Account::explainNotPainted(const Run& run, Point pixel)
{
    // A reason speaks of a whole run: what was recorded before a failure or a cut may not be the last word.
    const std::optional<Reason> reason = run.recording.reason(ReasonKind::NotPainted, pixel);
    if (run.failure) {
        sentences.push_back({tr("%1 had not been painted when the run was cut short."), {pixel}});
    } else if (reason) {
        step = reason->step;
        sentences.push_back(reason->sentence);
    } else {
        sentences.push_back({tr("%1 was never written."), {pixel}});
    }
}

} // namespace fill
