#pragma once

#include "app/window/panes/canvas_view.h"

#include <QBoxLayout>

namespace app {

/// A card with a header, a canvas and a footer. The grid gives all cards of a row the same three heights.
class PaneFrame : public QWidget {
    Q_OBJECT

public:
    /// How much besides the canvas there is room for.
    enum class Detail : std::uint8_t {
        Full,
        Compact,
        /// The card is low and wide, so its words are in a column beside the canvas.
        Beside,
        Presentation,
    };

    PaneFrame(Session& paneSession, std::function<CanvasContent()> source);

    CanvasView& view() const { return *m_view; }
    /// From the top down.
    QList<QWidget*> tabStops() const;
    virtual void setDetail(Detail detail) = 0;

    /// What the header and the footer need in a card of this width.
    std::pair<int, int> neededHeights(int cardWidth) const;
    /// How much of the footer goes on a plugin's failure and what it printed.
    virtual int reportHeight(int /*cardWidth*/) const { return 0; }
    void setHeights(std::pair<int, int> heights);

    void placeWordsBeside(int columnWidth);

    /// Round the words, and round the canvas.
    static constexpr int padding = 7;
    static constexpr int rim = 3;

signals:
    void needsLayout();

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    virtual bool isSelected() const { return false; }

    QVBoxLayout& header() const { return *static_cast<QVBoxLayout*>(m_header->layout()); }
    QVBoxLayout& footer() const { return *static_cast<QVBoxLayout*>(m_footer->layout()); }

    Session& session;

private:
    QWidget* createStrip();

    QWidget* m_header;
    CanvasView* m_view;
    QWidget* m_footer;
};

} // namespace app
