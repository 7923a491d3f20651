#pragma once

#include "app/window/model/workspace.h"

#include <QElapsedTimer>

namespace app {

/// Steps the selected pane, and the others along with it if they move together.
class Timeline : public QObject {
    Q_OBJECT

public:
    enum class Move : std::uint8_t {
        Start,
        MomentBack,
        RowBack,
        StepBack,
        StepForward,
        RowForward,
        MomentForward,
        End
    };

    /// In steps per second.
    static constexpr std::array speeds{1, 2, 5, 20, 100, 1000, 10'000, 100'000};

    explicit Timeline(Workspace& workspace);

    /// Without a trace yet, this asks for one and moves once it is there.
    void move(Move move);
    void seek(int position);

    bool isPlaying() const { return m_timer.isActive(); }
    void setPlaying(bool playing);
    int stepsPerSecond() const { return m_stepsPerSecond; }
    void setStepsPerSecond(int steps);

    bool movesTogether() const { return m_together; }
    void setMovesTogether(bool together);

signals:
    void settingsChanged();
    /// The user has moved to another step.
    void stepped();

private:
    void tick();
    void onTracesChanged();
    void leadOthers();
    /// At its last step, the selected pane gives way to one that has more to paint. False if none has.
    bool handOver();
    void goToNextMoment(int from);

    Workspace& m_workspace;
    QTimer m_timer;
    QElapsedTimer m_clock;
    double m_stepsDue = 0;
    int m_stepsPerSecond = 2;
    bool m_together = true;
    std::optional<Move> m_pending;
};

} // namespace app
