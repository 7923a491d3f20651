#pragma once

#include "app/window/model/pane.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace app {

/// What is to be said about a pane's run: that it is slow, that it failed, its remarks and what it printed.
class PaneNotice : public QWidget {
    Q_OBJECT

public:
    explicit PaneNotice(Pane& pane);

    /// All that is to be said about the pane's run, other than its failure.
    static QStringList remarksOn(const Pane& pane);

private:
    void refresh();
    void showDetails();

    Pane& m_pane;
    QLabel* m_message;
    QPlainTextEdit* m_output;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    QPushButton* m_again;
    QPushButton* m_details;
    /// A run that ends before this does shows no progress bar, which would only flicker.
    QTimer m_patience;
    bool m_isSlow = false;
};

} // namespace app
