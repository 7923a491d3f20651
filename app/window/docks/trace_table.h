#pragma once

#include "app/window/model/session.h"

#include <QTableView>

namespace app {

class TraceTableModel;

/// One table of a trace at one moment. Hovering a row lights its edge, and a lit edge lights its rows.
class TraceTable : public QTableView {
    Q_OBJECT

public:
    explicit TraceTable(Session& session);

    void showMoment(const fill::RunPtr& run, const fill::RecordedTable& table, int position);

protected:
    void leaveEvent(QEvent* event) override;

    void resizeEvent(QResizeEvent* event) override;

private:
    void shareWidth();
    Session& m_session;
    TraceTableModel* m_model;
};

} // namespace app
