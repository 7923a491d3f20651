#include "app/window/screens/workbench.h"

#include "app/window/panels/code_panel.h"
#include "app/window/panels/inspector.h"
#include "app/window/panels/narration_bar.h"
#include "app/window/panels/scene_panel.h"
#include "app/window/panels/tables_panel.h"
#include "app/window/panels/timeline_bar.h"
#include "app/window/panes/source_panel.h"
#include "app/window/widgets/scene_colors.h"
#include "app/window/widgets/theme.h"
#include "app/window/widgets/wrapping_row.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace app {

Workbench::Workbench(Session& session, const QList<QAction*>& transport,
                     const QList<QAction*>& polygonActions)
    : m_session(session), m_panesAndSource(new QSplitter(Qt::Vertical)), m_tabs(new QTabWidget)
{
    m_panesAndSource->setChildrenCollapsible(false);
    m_panesAndSource->addWidget(new SourcePanel(session));
    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins(4, 2, 0, 0);
    column->setSpacing(3);
    column->addWidget(new NarrationBar(session, NarrationBar::Shape::Strip, 1.35));
    column->addWidget(m_panesAndSource, 1);
    column->addWidget(new TimelineBar(session, transport));

    QWidget* const steps = createStepsTab();
    auto* const why = new Inspector(session);
    QWidget* const scene = createSceneTab(polygonActions);
    why->setObjectName("why");
    m_tabs->setObjectName("side");
    m_tabs->setUsesScrollButtons(false);
    m_tabs->addTab(steps, tr("Steps"));
    m_tabs->addTab(why, tr("Why this pixel?"));
    m_tabs->addTab(scene, tr("Scene"));
    followTheUser(steps, why, scene);

    setContentsMargins(0, 0, 4, 0);
    setChildrenCollapsible(false);
    addWidget(stage);
    addWidget(m_tabs);
    // Wide enough for a line of pseudocode in Portuguese.
    setSizes({6950, 3050});
}

void Workbench::hold(PaneGrid& grid)
{
    m_panesAndSource->insertWidget(0, &grid);
    m_panesAndSource->setSizes({5600, 4400});
    grid.setFont({});
    grid.show();
}

QWidget& Workbench::sidePanel() const
{
    return *m_tabs;
}

QWidget* Workbench::createStepsTab()
{
    auto* tab = new QWidget;
    tab->setObjectName("steps");
    auto* column = new QVBoxLayout(tab);
    column->setContentsMargins(0, 6, 0, 0);
    auto* code = new CodePanel(m_session, CodePanel::Programs::LeftOut);
    theme::scaleType(code, 1.1);
    column->addWidget(code);
    column->addWidget(new TablesPanel(m_session, TablesPanel::Variables::LeftOut), 1);
    return tab;
}

QWidget* Workbench::createSceneTab(const QList<QAction*>& polygonActions)
{
    auto* tab = new QWidget;
    tab->setObjectName("scene");
    auto* colors = new QWidget;
    auto* row = new WrappingRow(colors);
    for (ColorButton* button : SceneColors::createButtons(m_session, colors))
        row->addWidget(button);
    auto* column = new QVBoxLayout(tab);
    column->setContentsMargins({});
    column->addWidget(new ScenePanel(m_session.document, polygonActions), 1);
    column->addWidget(colors);
    return tab;
}

void Workbench::followTheUser(QWidget* steps, QWidget* why, QWidget* scene)
{
    connect(&m_session.timeline, &Timeline::stepped, this,
            [this, steps] { m_tabs->setCurrentWidget(steps); });
    m_session.inspected.watch(this, [this, why] {
        if (m_session.inspected.get())
            m_tabs->setCurrentWidget(why);
    });
    connect(&m_session.tools, &Toolbox::chosen, this, [this, scene] {
        if (m_session.tools.kind() != ToolKind::Select)
            m_tabs->setCurrentWidget(scene);
    });
    connect(&m_session.document, &Document::opened, this, [this, steps, scene] {
        m_tabs->setCurrentWidget(m_session.document.origin().example ? steps : scene);
    });
}

} // namespace app
