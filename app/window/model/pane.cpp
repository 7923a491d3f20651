#include "app/window/model/pane.h"

#include "libfill/error.h"

namespace app {

using namespace fill;

Pane::Pane(const RunnerSettings& settings) : m_thread(settings)
{
    connect(&m_thread, &RunThread::produced, this, &Pane::receive);
    connect(&m_thread, &RunThread::failed, this, [this](int, const QString& message) {
        m_problem = message;
        emit resultChanged();
    });
    connect(&m_thread, &RunThread::finishedOrder, this, [this](int number) {
        m_finished = number;
        emit busyChanged();
    });
}

void Pane::setAlgorithm(const QString& spec, const Catalog& catalog)
{
    const Setup before = m_setup;
    try {
        m_setup = catalog.setup(spec);
        m_spec = m_setup.spec();
        m_problem.clear();
        if (m_setup == before)
            return;
    } catch (const Error& error) {
        m_setup = {};
        m_spec = spec;
        m_problem = error.message();
    }
    // Another algorithm's pixels must never stand under this one's name.
    if (m_setup.isNull() || before.isNull() || m_setup.description().id != before.description().id) {
        m_result.reset();
        m_position.reset();
    } else if (m_setup.plugin() != before.plugin()) {
        // Whoever has rebuilt a plugin wants to see its result.
        forgetPlace();
    }
    rerun();
    emit setupChanged();
    emit resultChanged();
}

void Pane::setScene(const ScenePtr& scene, Tracing tracing)
{
    if (m_scene && m_scene->size != scene->size)
        m_position.reset();
    m_scene = scene;
    m_tracing = tracing;
    rerun();
}

void Pane::requireTrace()
{
    const bool isOrdered = m_tracing == Tracing::On && (m_traced || isBusy());
    m_tracing = Tracing::On;
    if (!isOrdered)
        order(!isUpToDate());
}

void Pane::runAgain()
{
    rerun(Attempt::Retry);
}

void Pane::rerun(Attempt attempt)
{
    const bool hadLesson = m_lesson.has_value();
    m_traced.reset();
    if (!isStepping())
        m_lesson.reset();
    order(true, attempt);
    if (hadLesson)
        emit traceChanged();
}

void Pane::order(bool plain, Attempt attempt)
{
    if (!m_scene)
        return;
    m_ordered =
        m_thread.submit({m_scene, m_setup, plain, m_tracing == Tracing::On || m_shading != Shading::Colors,
                         keepsAPlace(), attempt == Attempt::Retry});
    emit busyChanged();
}

/// Results arrive in the order in which they were asked for, so a stale one never follows a newer one.
void Pane::receive(int number, const RunPtr& run)
{
    if (run->setup != m_setup)
        return;
    m_problem.clear();
    if (run->tracing == Tracing::Off) {
        m_result = run;
        emit resultChanged();
    } else if (number == m_ordered) {
        m_traced = run;
        m_lesson.emplace(run, m_comparison);
        m_position = m_bookmark ? std::optional(m_bookmark->positionIn(*run)) : std::nullopt;
        emit traceChanged();
    }
}

void Pane::setPosition(int position)
{
    if (!m_traced)
        return;
    const std::optional<int> wanted =
        position < m_traced->endPosition() ? std::optional(std::max(position, 0)) : std::nullopt;
    m_bookmark = wanted ? std::optional(Bookmark(*m_traced, *wanted)) : std::nullopt;
    if (m_position != wanted) {
        m_position = wanted;
        emit momentChanged();
    }
}

void Pane::forgetPlace()
{
    m_bookmark.reset();
    m_position.reset();
    if (!m_traced)
        m_lesson.reset();
    emit momentChanged();
}

void Pane::setComparison(const Lesson::Comparison& comparison)
{
    if (comparison == m_comparison)
        return;
    m_comparison = comparison;
    if (m_traced) {
        m_lesson.emplace(m_traced, comparison);
        emit momentChanged();
    }
}

void Pane::setShading(Shading shading)
{
    m_shading = shading;
    if (shading != Shading::Colors)
        requireTrace();
    emit momentChanged();
}

CanvasContent Pane::content() const
{
    const bool showsAMoment = m_lesson && (m_position || m_shading != Shading::Colors);
    if (!showsAMoment && (!m_result || m_result->scene->size != m_scene->size))
        return {m_scene};

    // The pixels may lag behind a drag, but the shapes follow it at once.
    CanvasContent shown = showsAMoment ? CanvasContent::ofMoment(*m_lesson, position(), m_shading)
                                       : CanvasContent::ofResult(m_result);
    shown.scene = m_scene;
    if (shown.seed && m_scene->seed)
        shown.seed = m_scene->seed;
    return shown;
}

} // namespace app
