#pragma once

#include "app/window/model/session.h"

#include <QTableView>

namespace app {

class TraceTableModel;

/// One table of a trace at one moment. Hovering a row lights its edge, and a lit edge lights its rows.
class TraceTable : public QTableView {
    Q_OBJECT

public:
    enum class Height : std::uint8_t { OfItsRows, AsGiven };

    explicit TraceTable(Session& session, Height height = Height::OfItsRows);

    void showMoment(const fill::RunPtr& run, const fill::RecordedTable& table, int position);
    /// Lets go of the run.
    void showNothing();

protected:
    void leaveEvent(QEvent* event) override;

    void resizeEvent(QResizeEvent* event) override;

private:
    void shareWidth();
    Session& m_session;
    Height m_height;
    TraceTableModel* m_model;
};

} // namespace app
