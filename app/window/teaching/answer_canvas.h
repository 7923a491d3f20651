#pragma once

#include "app/figure/canvas_content.h"
#include "app/figure/viewport.h"

#include <QWidget>

namespace app {

/// A canvas on which a student marks pixels, by mouse or by arrow keys and Space.
class AnswerCanvas : public QWidget {
    Q_OBJECT

public:
    enum class Choice : std::uint8_t { None, One, Many };

    AnswerCanvas();

    /// With a row in the content, only that row can be marked.
    void ask(CanvasContent content, Choice choice);
    /// Ends the marking. Those of these pixels that were marked are crossed out, and the others circled.
    void showWrong(std::vector<fill::Point> pixels);

    const std::vector<fill::Point>& chosen() const { return m_chosen; }
    Viewport viewport() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool isChosen(fill::Point pixel) const { return std::ranges::count(m_chosen, pixel) > 0; }
    void choose(fill::Point pixel, bool chosen);

    CanvasContent m_content{fill::share({})};
    Choice m_choice = Choice::None;
    std::vector<fill::Point> m_chosen;
    std::vector<fill::Point> m_wrong;
    fill::Point m_cursor;
    fill::Point m_draggedFrom;
    bool m_dragChooses = true;
};

} // namespace app
