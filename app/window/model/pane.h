#pragma once

#include "app/figure/canvas_content.h"
#include "app/lesson/bookmark.h"
#include "app/runner/catalog.h"
#include "app/window/model/run_thread.h"

namespace app {

/// One algorithm on the open scene: its latest result, its trace, and how far it has been stepped.
class Pane : public QObject {
    Q_OBJECT

public:
    explicit Pane(const RunnerSettings& settings);

    /// Kept even while no plugin answers to it, so that a scene is saved whole and a rebuilt plugin comes
    /// back.
    const QString& spec() const { return m_spec; }
    /// Null if there is a problem().
    const fill::Setup& setup() const { return m_setup; }
    const QString& problem() const { return m_problem; }

    void setAlgorithm(const QString& spec, const Catalog& catalog);
    void setScene(const fill::ScenePtr& scene, fill::Tracing tracing);
    void requireTrace();
    /// As the user asks for it, even a load that timed out is tried again.
    void runAgain();
    void cancel() { m_thread.cancel(); }
    bool isBusy() const { return m_finished < m_ordered; }

    /// The latest result, which may be of an earlier scene while the pane is busy. Null if there is none.
    const fill::RunPtr& result() const { return m_result; }
    bool isUpToDate() const { return m_result && m_result->scene == m_scene && m_result->setup == m_setup; }
    /// Null unless it is of the present scene and algorithm.
    const fill::RunPtr& traced() const { return m_traced; }

    /// Of the trace. While an edit is being traced, the lesson that is being stepped stays. Null if there is
    /// none.
    const Lesson* lesson() const { return m_lesson ? &*m_lesson : nullptr; }
    void setComparison(const Lesson::Comparison& comparison);

    /// Then there is a lesson.
    bool isStepping() const { return m_position.has_value(); }
    /// Only with a lesson.
    int position() const { return m_position.value_or(m_lesson->end()); }
    /// The place is kept through edits and changes of options, until the result is gone to.
    void setPosition(int position);
    bool keepsAPlace() const { return m_bookmark.has_value(); }
    void forgetPlace();

    Shading shading() const { return m_shading; }
    void setShading(Shading shading);

    /// What to draw now.
    CanvasContent content() const;

signals:
    void setupChanged();
    void resultChanged();
    void traceChanged();
    /// The position or the shading.
    void momentChanged();
    void busyChanged();

private:
    enum class Attempt : std::uint8_t { First, Retry };

    void rerun(Attempt attempt = Attempt::First);
    void order(bool plain, Attempt attempt = Attempt::First);
    void receive(int number, const fill::RunPtr& run);

    QString m_spec;
    fill::Setup m_setup;
    QString m_problem;
    fill::ScenePtr m_scene;
    fill::Tracing m_tracing = fill::Tracing::Off;
    fill::RunPtr m_result;
    fill::RunPtr m_traced;
    std::optional<Lesson> m_lesson;
    Lesson::Comparison m_comparison;
    std::optional<int> m_position;
    /// Where the user last stepped to, so that undoing an edit comes back to the very step.
    std::optional<Bookmark> m_bookmark;
    Shading m_shading = Shading::Colors;
    int m_ordered = 0;
    int m_finished = 0;
    RunThread m_thread;
};

} // namespace app
