#include "app/window/panels/tables_panel.h"

#include "app/window/panels/trace_table.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QBoxLayout>

namespace app {

using namespace fill;

TablesPanel::TablesPanel(Session& session, Variables variables)
    : m_session(session), m_variables(variables), m_hint(plainLabel()), m_tableColumn(new QVBoxLayout)
{
    setWidget(new QWidget);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    theme::setInk(m_hint, theme::Ink::Quiet);
    auto* column = new QVBoxLayout(widget());
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_hint);
    column->addLayout(m_tableColumn);
    column->addStretch(1);

    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &TablesPanel::refresh);
    connect(&session.workspace, &Workspace::stepsChanged, &m_soon, qOverload<>(&QTimer::start));
    session.fractions.watch(&m_soon, qOverload<>(&QTimer::start));
}

void TablesPanel::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    m_soon.start();
}

QString TablesPanel::hint() const
{
    const Pane& pane = m_session.workspace.selected();
    if (pane.setup().isNull())
        return {};
    if (pane.isStepping() && m_tables.empty() && pane.setup().plugin()->program)
        return tr(
            "Lists of edges or other records appear here as tables, and so do the calls of a recursion.");
    if (!m_tables.empty())
        return {};
    const QString summary = pane.setup().description().summary.translated();
    return pane.isStepping() || m_session.presenting.get()
               ? summary
               : (summary + "\n\n" + tr("Press Play or Page Down to go through the steps.")).trimmed();
}

void TablesPanel::refresh()
{
    const Pane& pane = m_session.workspace.selected();
    std::vector<const RecordedTable*> tables;
    if (pane.isStepping() && isVisible())
        tables = pane.lesson()->tablesAt(pane.position());
    const bool isProgram = !tables.empty() && pane.lesson()->run()->program();
    if (isProgram && m_variables == Variables::LeftOut)
        std::erase_if(tables, [](const RecordedTable* table) { return table->id == variablesTable; });

    // Unused views are deleted, not hidden, as each keeps its whole run in memory.
    for (; m_tables.size() > tables.size(); m_tables.pop_back()) {
        delete m_tables.back().first;
        delete m_tables.back().second;
    }
    while (m_tables.size() < tables.size()) {
        const auto [title, view] = m_tables.emplace_back(plainLabel(), new TraceTable(m_session));
        makeBold(title);
        title->setContentsMargins(0, 4, 0, 0);
        m_tableColumn->addWidget(title);
        m_tableColumn->addWidget(view);
    }
    for (std::size_t i = 0; i < tables.size(); ++i) {
        // A program's long list is shown in part, so its rows do not tell its length.
        const bool isCounted = !isProgram || tables[i]->id == callsTable;
        m_tables[i].first->setText(
            tables[i]->title.translated()
            + (isCounted ? QString("\u00a0·\u00a0%L1").arg(tables[i]->rowCount(pane.position()))
                         : QString()));
        m_tables[i].second->showMoment(pane.lesson()->run(), *tables[i], pane.position());
    }
    m_hint->setText(hint());
    m_hint->setVisible(!m_hint->text().isEmpty());
}

} // namespace app
