#pragma once

#include "app/window/model/session.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace app {

class TraceTable;

/// The selected pane's pseudocode with the current line marked, and its tables.
class StepsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit StepsPanel(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void scheduleRefresh();
    void refresh();
    void showPseudocode(const Pane& pane);
    void showTables(const Pane& pane);

    Session& m_session;
    QLabel* m_title;
    QLabel* m_code;
    QLabel* m_hint;
    QVBoxLayout* m_tableColumn;
    std::vector<std::pair<QLabel*, TraceTable*>> m_tables;
    /// Several panes change with one step, and the tables are filled once for all of them.
    QTimer m_soon;
};

} // namespace app
