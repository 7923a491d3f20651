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

    QSize minimumSizeHint() const override { return {360, 260}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void createCards();
    void arrange();
    int shownCount() const;
    QSize cardSize(int columns) const;

    Session& m_session;
    std::vector<PaneFrame*> m_cards;
    // What the cards were last arranged for.
    QSize m_canvasSize;
    int m_shownCount = 0;
};

} // namespace app
