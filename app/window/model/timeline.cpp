#include "app/window/model/timeline.h"

#include "libfill/run/stepping.h"

namespace app {

Timeline::Timeline(Workspace& workspace) : m_workspace(workspace)
{
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, &Timeline::tick);
    connect(&workspace, &Workspace::tracesChanged, this, &Timeline::onTracesChanged);
}

void Timeline::move(Move move)
{
    setPlaying(false);
    if (move == Move::StepForward || move == Move::RowForward)
        handOver();
    const Pane& lead = m_workspace.selected();
    if (!lead.traced()) {
        m_pending = move;
        return m_workspace.requireTraces();
    }
    const fill::Run& run = *lead.traced();
    // Going forward from the result starts again, so that one key is enough to begin.
    const int from = lead.position();
    const bool wraps = from == run.endPosition();
    switch (move) {
    case Move::Start:
        return seek(0);
    case Move::MomentBack: {
        const std::vector<KeyMoment>& moments = lead.lesson()->keyMoments();
        const auto notEarlier = std::ranges::lower_bound(moments, from, {}, &KeyMoment::position);
        return seek(notEarlier == moments.begin() ? 0 : std::prev(notEarlier)->position);
    }
    case Move::MomentForward:
        return goToNextMoment(wraps ? 0 : from);
    case Move::RowBack:
        return seek(previousRowPosition(run, from));
    case Move::StepBack:
        return seek(from - 1);
    case Move::StepForward:
        return seek(wraps ? 1 : from + 1);
    case Move::RowForward:
        return seek(nextRowPosition(run, wraps ? 0 : from));
    case Move::End:
        return seek(run.endPosition());
    }
}

void Timeline::goToNextMoment(int from)
{
    const Lesson& lesson = *m_workspace.selected().lesson();
    const auto next = std::ranges::upper_bound(lesson.keyMoments(), from, {}, &KeyMoment::position);
    if (next != lesson.keyMoments().end())
        return seek(next->position);
    seek(lesson.stepCount());
    handOver() ? goToNextMoment(m_workspace.selected().position()) : seek(lesson.end());
}

bool Timeline::handOver()
{
    const Pane& lead = m_workspace.selected();
    if (!m_together || !lead.traced() || lead.position() != lead.lesson()->stepCount())
        return false;
    for (int i = 0; i < m_workspace.count(); ++i) {
        if (const Pane& other = m_workspace.pane(i);
            &other != &lead && other.traced() && outlasts(*other.traced(), *lead.traced())) {
            m_workspace.select(i);
            return true;
        }
    }
    return false;
}

void Timeline::seek(int position)
{
    m_workspace.selected().setPosition(position);
    leadOthers();
    emit stepped();
}

void Timeline::setPlaying(bool playing)
{
    if (playing == isPlaying())
        return;
    if (playing) {
        if (!m_workspace.selected().isStepping())
            move(Move::Start);
        m_stepsDue = 1;
        m_clock.start();
        m_timer.start();
    } else {
        m_timer.stop();
    }
    emit settingsChanged();
}

void Timeline::setStepsPerSecond(int steps)
{
    m_stepsPerSecond = steps;
    emit settingsChanged();
}

void Timeline::setMovesTogether(bool together)
{
    m_together = together;
    leadOthers();
    emit settingsChanged();
}

void Timeline::tick()
{
    const Pane& lead = m_workspace.selected();
    const double seconds = static_cast<double>(m_clock.restart()) / 1000;
    if (m_pending && lead.isBusy())
        return;
    if (!lead.isStepping())
        return setPlaying(false);
    m_stepsDue += std::min(seconds, 0.25) * m_stepsPerSecond;
    if (const int steps = static_cast<int>(m_stepsDue); steps > 0) {
        m_stepsDue -= steps;
        handOver();
        const Pane& next = m_workspace.selected();
        // It stops at the last step, where another pane may take over.
        const int last = next.lesson()->stepCount();
        seek(next.position() < last ? std::min(next.position() + steps, last) : next.lesson()->end());
    }
}

void Timeline::onTracesChanged()
{
    if (m_pending && m_workspace.selected().traced()) {
        const bool wasPlaying = isPlaying();
        const auto pending = *m_pending;
        m_pending.reset();
        move(pending);
        setPlaying(wasPlaying);
    } else {
        leadOthers();
    }
}

void Timeline::leadOthers()
{
    const Pane& lead = m_workspace.selected();
    // It will be back at its place in a moment.
    if (!m_together || (!lead.traced() && lead.keepsAPlace()))
        return;
    for (int i = 0; i < m_workspace.count(); ++i) {
        Pane& other = m_workspace.pane(i);
        if (&other == &lead)
            continue;
        if (lead.traced() && other.traced())
            other.setPosition(matchingPosition(*lead.traced(), lead.position(), *other.traced()));
        else if (!lead.isStepping() && other.keepsAPlace())
            other.forgetPlace();
    }
}

} // namespace app
