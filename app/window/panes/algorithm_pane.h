#pragma once

#include "app/window/panes/pane_frame.h"

class QLabel;
class QMenu;
class QToolButton;

namespace app {

class AlgorithmTitle;
class Legend;
class OptionEditor;

/// The card of one algorithm: its chooser and options, its canvas, its count and its cost.
class AlgorithmPane : public PaneFrame {
    Q_OBJECT

public:
    AlgorithmPane(Session& paneSession, int index);

    void setDetail(Detail detail) override;
    int reportHeight(int cardWidth) const override;

protected:
    bool isSelected() const override;

private:
    CanvasContent content();
    void fillMenu(QMenu& menu);
    void popUpOptions();
    void refreshTitle();
    void refreshCounts();
    void refreshCosts();

    int m_index;
    Pane& m_pane;
    std::optional<Detail> m_detail;
    QBoxLayout* m_heading;
    AlgorithmTitle* m_chooser;
    QToolButton* m_more;
    OptionEditor* m_options;
    QLabel* m_count;
    QLabel* m_costs;
    QLabel* m_shortCosts;
    Legend* m_legend;
    QWidget* m_notice;
    std::shared_ptr<const fill::SeedPath> m_path;
};

} // namespace app
