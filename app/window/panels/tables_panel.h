#pragma once

#include "app/window/model/session.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace app {

class TraceTable;

/// The selected pane's tables at its step. At the result, what the algorithm does, in a few words.
class TablesPanel : public QScrollArea {
    Q_OBJECT

public:
    /// Outside a presentation, a program's variables are beside its source.
    enum class Variables : std::uint8_t { Shown, LeftOut };

    TablesPanel(Session& session, Variables variables);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    QString hint() const;

    Session& m_session;
    Variables m_variables;
    QLabel* m_hint;
    QVBoxLayout* m_tableColumn;
    std::vector<std::pair<QLabel*, TraceTable*>> m_tables;
    /// Several panes change with one step, and the tables are filled once for all of them.
    QTimer m_soon;
};

} // namespace app
