#pragma once

#include "app/figure/code_listing.h"
#include "app/window/model/session.h"

#include <QWidget>

namespace app {

/// The selected pane's code, with its current line marked.
class CodePanel : public QWidget {
    Q_OBJECT

public:
    /// Outside a presentation, a program's source has a wider place of its own.
    enum class Programs : std::uint8_t { Shown, LeftOut };

    CodePanel(Session& session, Programs programs);

    const std::vector<int>& currentLines() const { return m_current; }

    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Session& m_session;
    Programs m_programs;
    fill::Setup m_setup;
    CodeListing m_listing;
    std::vector<int> m_current;
};

} // namespace app
