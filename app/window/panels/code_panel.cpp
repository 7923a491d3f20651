#include "app/window/panels/code_panel.h"

#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QPainter>

namespace app {

namespace {

constexpr int codeMargin = 5;

} // namespace

CodePanel::CodePanel(Session& session, Programs programs) : m_session(session), m_programs(programs)
{
    setObjectName("pseudocode");
    setAccessibleName(tr("Code"));
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    connect(&session.workspace, &Workspace::stepsChanged, this, &CodePanel::refresh);
    refresh();
}

void CodePanel::refresh()
{
    const Pane& pane = m_session.workspace.selected();
    // While an option is being traced, the lines marked are still those of the lesson before.
    const fill::Setup& setup = pane.lesson() ? pane.lesson()->run()->setup : pane.setup();
    if (setup != m_setup) {
        m_setup = setup;
        const bool isShown = !setup.isNull() && (m_programs == Programs::Shown || !setup.plugin()->program);
        m_listing = isShown ? CodeListing(setup.pseudocode()) : CodeListing();
        updateGeometry();
    }
    m_current = pane.isStepping() ? pane.lesson()->linesAt(pane.position()) : std::vector<int>();
    const QString line =
        m_current.empty() ? QString() : m_listing.lines().value(m_current.front() - 1).trimmed();
    setAccessibleDescription(line.isEmpty() ? m_listing.lines().join('\n') : line);
    setToolTip(plainToolTip(line));
    update();
}

int CodePanel::heightForWidth(int width) const
{
    const int text = qCeil(m_listing.sizeWithin(width - 2 * codeMargin, font()).height());
    return text == 0 ? 0 : std::min(text, 20 * fontMetrics().height()) + 2 * codeMargin;
}

void CodePanel::paintEvent(QPaintEvent* /*event*/)
{
    if (m_listing.lines().isEmpty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
    m_listing.draw(painter, rect().adjusted(codeMargin, codeMargin, -codeMargin, -codeMargin), m_current,
                   theme::lookOf(*this));
}

} // namespace app
