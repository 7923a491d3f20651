#pragma once

#include "app/window/panes/pane_frame.h"

namespace app {

/// Holds the cards, in as many columns as make the pixels largest.
class PaneGrid : public QWidget {
    Q_OBJECT

public:
    explicit PaneGrid(Session& session);

    /// The panes in order, and then the difference if there is more than one.
    const std::vector<PaneFrame*>& cards() const { return m_cards; }
    CanvasView& selectedView() const;

    /// How large a pixel would be if the grid had this size.
    double cellWithin(QSize size) const { return bestPlan(size).cell; }

    QSize minimumSizeHint() const override { return {360, 260}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Plan {
        int columns = 1;
        QSize card;
        PaneFrame::Detail detail = PaneFrame::Detail::Compact;
        double cell = 0;
    };

    void createCards();
    void arrange();
    int shownCount() const;
    Plan bestPlan(QSize size) const;
    double cellIn(QSize card, PaneFrame::Detail detail) const;
    int wordsColumnWidth() const { return 9 * fontMetrics().height(); }

    Session& m_session;
    std::vector<PaneFrame*> m_cards;
    // What the cards were last arranged for.
    QSize m_canvasSize;
    int m_shownCount = 0;
};

} // namespace app
