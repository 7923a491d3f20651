#pragma once

#include "app/runner/timing.h"
#include "app/window/model/session.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace app {

class LogPlot;

/// Plots how the time and the counted operations of the open panes grow with the input.
class GrowthDialog : public QDialog {
    Q_OBJECT

public:
    GrowthDialog(Session& session, QWidget* parent);
    ~GrowthDialog() override;

signals:
    void measured();

private:
    enum class Axis : std::uint8_t { Vertices, CanvasSize };

    void start();
    void stop();
    void measureAll(Axis axis, int round);
    void add(int pane, int size, const Timing& timing);
    void plot();

    std::vector<fill::Setup> m_setups;
    /// For each measure's id, a curve for each pane.
    QHash<QString, QList<QPolygonF>> m_curves;
    int m_round = 0;
    QComboBox* m_axis;
    QComboBox* m_measure;
    LogPlot* m_plot;
    QLabel* m_status;
    std::unique_ptr<QThread> m_thread;
};

} // namespace app
