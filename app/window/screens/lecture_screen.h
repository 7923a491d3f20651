#pragma once

#include "app/window/panes/pane_grid.h"

class QLabel;

namespace app {

/// The window's inside for a projector: the panes, and in large type the sentence, the code and the tables,
/// laid out in whichever of two ways leaves the pixels larger.
class LectureScreen : public QWidget {
    Q_OBJECT

public:
    /// `scale` is the size of its type, in multiples of the usual.
    LectureScreen(Session& session, PaneGrid& grid, double scale);

    /// Until the next step.
    void showKeys();
    void setBlank(bool blank);
    bool isBlank() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Places {
        QRect panes;
        QRect timeline;
        QRect narration;
        QRect code;
        QRect tables;
        /// It covers the sentence and the code while a pixel is being explained.
        QRect reasons;
    };

    /// The words under the panes, and the tables beside them.
    Places around() const;
    /// All in a column beside the panes.
    Places inAColumn() const;
    void arrange();
    void setExplains(bool explains);

    PaneGrid& m_grid;
    QWidget* m_timeline;
    QWidget* m_narration;
    QWidget* m_code;
    QWidget* m_tables;
    QWidget* m_reasons;
    QLabel* m_keys;
    QWidget* m_blank;
};

} // namespace app
