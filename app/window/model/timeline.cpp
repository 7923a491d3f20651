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
        seek(lead.position() + steps);
    }
}

void Timeline::onTracesChanged()
{
    if (m_pending && m_workspace.selected().traced()) {
        const bool wasPlaying = isPlaying();
        move(*std::exchange(m_pending, std::nullopt));
        setPlaying(wasPlaying);
    } else {
        leadOthers();
    }
}

void Timeline::leadOthers()
{
    const Pane& lead = m_workspace.selected();
    for (int i = 0; i < m_workspace.count() && m_together; ++i) {
        Pane& other = m_workspace.pane(i);
        if (&other != &lead && other.traced())
            other.setPosition(lead.traced()
                                  ? matchingPosition(*lead.traced(), lead.position(), *other.traced())
                                  : INT32_MAX);
    }
}

} // namespace app
