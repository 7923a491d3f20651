#include "app/window/docks/steps_panel.h"

#include "app/figure/captions.h"
#include "app/window/docks/trace_table.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"
#include "libfill/comparison/verdict.h"

#include <QVBoxLayout>

namespace app {

using namespace fill;

StepsPanel::StepsPanel(Session& session)
    : m_session(session),
      m_title(plainLabel()),
      m_code(plainLabel()),
      m_hint(plainLabel()),
      m_tableColumn(new QVBoxLayout)
{
    setWidget(new QWidget);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    makeBold(m_title);
    m_code->setObjectName("pseudocode");
    m_code->setAccessibleName(tr("Pseudocode"));
    m_code->setTextFormat(Qt::RichText);
    m_code->setBackgroundRole(QPalette::Base);
    m_code->setAutoFillBackground(true);
    m_code->setMargin(3);

    auto* column = new QVBoxLayout(widget());
    column->setContentsMargins(6, 4, 6, 4);
    column->setSpacing(4);
    column->addWidget(m_title);
    column->addWidget(m_code);
    column->addWidget(m_hint);
    column->addLayout(m_tableColumn);
    column->addStretch(1);

    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &StepsPanel::refresh);
    connect(&session.workspace, &Workspace::stepsChanged, this, &StepsPanel::scheduleRefresh);
    session.fractions.watch(this, &StepsPanel::scheduleRefresh);
    session.presenting.watch(this, &StepsPanel::scheduleRefresh);
}

void StepsPanel::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    scheduleRefresh();
}

void StepsPanel::scheduleRefresh()
{
    m_soon.start(0);
}

void StepsPanel::refresh()
{
    const Pane& pane = m_session.workspace.selected();
    const bool hasAlgorithm = !pane.setup().isNull();
    const QString letter = runLetter(m_session.workspace.selectedIndex());
    m_title->setText(hasAlgorithm
                         ? letter + ": " + Captions::shortName(pane.setup().description().name.translated())
                         : letter);
    m_hint->setText(hasAlgorithm ? (pane.setup().description().summary.translated() + "\n\n"
                                    + tr("Press Play or Page Down to go through the steps."))
                                       .trimmed()
                                 : QString());
    m_hint->setVisible(!pane.isStepping());
    showPseudocode(pane);
    showTables(pane);
    if (pane.isStepping() && pane.traced()->program() && m_tables.empty()) {
        m_hint->setText(
            tr("Lists of edges or other records appear here as tables, and so do the calls of a recursion."));
        m_hint->show();
    }
}

void StepsPanel::showPseudocode(const Pane& pane)
{
    // A program's source is too wide for this panel, and has its own.
    const std::vector<CodeLine> lines = pane.setup().isNull() || pane.setup().plugin()->program
                                            ? std::vector<CodeLine>()
                                            : pane.setup().pseudocode();
    const int current =
        pane.isStepping() && pane.position() > 0 ? pane.traced()->recording.step(pane.position()).line : 0;
    const QString marked =
        "bgcolor=" + theme::tinted(palette().color(QPalette::Base), colors::active, 0.28F).name();
    const int indent = fontMetrics().height() * 3 / 4;
    QString html = "<table width=100% cellspacing=0 cellpadding=1>";
    for (const CodeLine& line : lines) {
        const bool isCurrent = line.id != 0 && line.id == current;
        html += QString("<tr %1><td width=%2>%3</td><td><div style='margin-left:%4px; "
                        "text-indent:-%2px'>%5</div></td></tr>")
                    .arg(isCurrent ? marked : QString(), QString::number(indent), isCurrent ? "▸" : "",
                         QString::number((line.indent + 1) * indent), line.text.translated().toHtmlEscaped());
    }
    m_code->setText(html + "</table>");
    m_code->setVisible(!lines.empty() && !m_session.presenting.get());
}

void StepsPanel::showTables(const Pane& pane)
{
    std::vector<const RecordedTable*> tables;
    if (pane.isStepping())
        tables = pane.traced()->tablesAt(pane.position());
    const bool isProgram = !tables.empty() && pane.traced()->program();
    if (isProgram) {
        // The variables are beside the source, and the calls, which come and go, must not push the rest
        // about.
        std::erase_if(tables, [&pane](const RecordedTable* table) {
            return table->id == variablesTable
                   || (table->id == callsTable && table->rowCount(pane.position()) == 1);
        });
        std::ranges::stable_partition(tables,
                                      [](const RecordedTable* table) { return table->id != callsTable; });
    }
    // Unused views are deleted, not hidden, as each keeps its whole run in memory.
    for (; m_tables.size() > tables.size(); m_tables.pop_back()) {
        delete m_tables.back().first;
        delete m_tables.back().second;
    }
    while (m_tables.size() < tables.size()) {
        const auto [title, view] = m_tables.emplace_back(plainLabel(), new TraceTable(m_session));
        makeBold(title);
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
        m_tables[i].second->showMoment(pane.traced(), *tables[i], pane.position());
    }
}

} // namespace app
