#pragma once

#include "app/runner/timing.h"
#include "app/window/model/background_task.h"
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

signals:
    void measured();

private:
    enum class Axis : std::uint8_t { Vertices, CanvasSize };

    void start();
    void measureAll(Axis axis);
    void add(int pane, int size, const Timing& timing);
    void plot();

    std::vector<fill::Setup> m_setups;
    /// For each measure's id, a curve for each pane.
    QHash<QString, QList<QPolygonF>> m_curves;
    QComboBox* m_axis;
    QComboBox* m_measure;
    LogPlot* m_plot;
    QLabel* m_status;
    BackgroundTask m_measuring;
};

} // namespace app
