#include "app/window/presentation.h"

#include <QApplication>
#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>

namespace app {

Presentation::Presentation(Session& session, QMainWindow& window) : m_session(session), m_window(window)
{
    session.presenting.watch(this, &Presentation::beginOrEnd);
    session.inspected.watch(this, [this] {
        m_explains = m_session.inspected.get().has_value();
        chooseSidePanel();
    });
    connect(&session.workspace, &Workspace::stepsChanged, this, &Presentation::chooseSidePanel);

    connect(&session.timeline, &Timeline::stepped, this, [this] {
        m_explains = false;
        chooseSidePanel();
    });
}

void Presentation::beginOrEnd()
{
    const bool presents = m_session.presenting.get();
    const double enlargement = std::max(m_window.screen()->size().height() / 480.0, 1.5);
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * (presents ? enlargement : 1));
    m_window.setFont(type);
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, presents));
    m_window.menuBar()->setVisible(!presents);
    m_window.statusBar()->setVisible(!presents);
    if (!presents) {
        emit ended(m_workingLayout);
        return;
    }

    m_workingLayout = m_window.saveState();
    m_session.tools.choose(ToolKind::Select);
    for (const char* id : {"tools", "scene", "why", "steps"})
        m_window.findChild<QWidget*>(id)->hide();
    m_window.findChild<QWidget*>("timeline")->show();
    chooseSidePanel();
}

void Presentation::chooseSidePanel()
{
    if (!m_session.presenting.get())
        return;
    const Pane& pane = m_session.workspace.selected();

    const bool hasTables = pane.isStepping() && !pane.traced()->recording.tables().empty();
    for (const auto& [id, isWanted] : {std::pair{"why", m_explains}, {"steps", hasTables && !m_explains}}) {
        auto* const dock = m_window.findChild<QDockWidget*>(id);
        if (dock->isHidden() != isWanted)
            continue;
        dock->setVisible(isWanted);
        if (isWanted)
            m_window.resizeDocks({dock}, {m_window.screen()->size().width() / 4}, Qt::Horizontal);
    }
}

} // namespace app
