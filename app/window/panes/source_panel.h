#pragma once

#include "app/window/model/session.h"

#include <QSplitter>

class QLabel;
class QPlainTextEdit;
class QToolButton;

namespace app {

class SourceView;
class TraceTable;

/// Under the panes while one runs a program: its source with the current line, its variables, and what it
/// printed.
class SourcePanel : public QSplitter {
    Q_OBJECT

public:
    explicit SourcePanel(Session& session);

private:
    void refresh();
    void showVariables(const Pane& pane);
    void showMessage(const Pane& pane);
    void showOutput(const Pane& pane);
    void goToLineOfInspected();

    Session& m_session;
    QLabel* m_title;
    QLabel* m_message;
    SourceView* m_source;
    QLabel* m_callTitle;
    QLabel* m_hint;
    TraceTable* m_variables;
    QPlainTextEdit* m_output;
    QToolButton* m_again;
    /// A pixel was clicked before there was a trace.
    bool m_isLineOwed = false;
    /// Several panes change with one step.
    QTimer m_soon;
};

} // namespace app
