#pragma once

#include "app/window/panes/pane_frame.h"

class QComboBox;
class QLabel;

namespace app {

class Legend;

/// The card that lays two results over each other.
class DifferencePane : public PaneFrame {
    Q_OBJECT

public:
    explicit DifferencePane(Session& paneSession);

    void setDetail(Detail detail) override;

private:
    CanvasContent content() const;
    void refresh();

    std::vector<std::pair<int, int>> m_pairs;
    QComboBox* m_chooser;
    QLabel* m_title;
    QLabel* m_count;
    Legend* m_legend;
};

} // namespace app
