#include "app/window/panes/source_panel.h"

#include "app/window/panels/trace_table.h"
#include "app/window/panes/pane_notice.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/source_view.h"
#include "app/window/widgets/theme.h"
#include "libfill/comparison/account.h"
#include "libfill/comparison/verdict.h"

#include <QFileInfo>
#include <QFontDatabase>
#include <QToolButton>
#include <QVBoxLayout>

namespace app {

using namespace fill;

namespace {

QWidget* columnOf(QLabel* title, QWidget* beside, const QList<QWidget*>& contents)
{
    auto* widget = new QWidget;
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins(3, 0, 3, 0);
    column->setSpacing(3);
    makeBold(title);
    auto* heading = new QHBoxLayout;
    heading->addWidget(title, 1);
    if (beside)
        heading->addWidget(beside);
    column->addLayout(heading);
    for (QWidget* content : contents)
        column->addWidget(content, content->inherits("QLabel") ? 0 : 1);
    return widget;
}

/// A loop that never ends is stopped on another line each time, and the timeline tells of the traced run.
RunPtr failedRunOf(const Pane& pane)
{
    if (!pane.isUpToDate() || !pane.result()->failure)
        return nullptr;
    return pane.traced() && pane.traced()->failure ? pane.traced() : pane.result();
}

} // namespace

SourcePanel::SourcePanel(Session& session)
    : m_session(session),
      m_title(new ElidedLabel),
      m_message(plainLabel()),
      m_source(new SourceView),
      m_callTitle(new ElidedLabel),
      m_hint(plainLabel()),
      m_variables(new TraceTable(session, TraceTable::Height::AsGiven)),
      m_output(new QPlainTextEdit),
      m_again(new QToolButton)
{
    m_source->setAccessibleName(tr("Source code"));
    m_message->setObjectName("source-notice");
    m_message->setMargin(5);
    m_hint->setAlignment(Qt::AlignTop);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_output->setReadOnly(true);
    m_output->setObjectName("printed");
    m_output->setAccessibleName(PaneNotice::tr("What the plugin printed"));
    m_output->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_output->setFocusPolicy(Qt::TabFocus);
    m_again->setText(PaneNotice::tr("Run again"));
    auto* const outputTitle = new ElidedLabel;
    outputTitle->setText(tr("Printed in the whole run"));

    auto* const side = new QSplitter(Qt::Vertical);
    side->addWidget(columnOf(m_callTitle, nullptr, {m_hint, m_variables}));
    side->addWidget(columnOf(outputTitle, nullptr, {m_output}));
    side->setSizes({6000, 4000});
    setChildrenCollapsible(false);
    addWidget(columnOf(m_title, m_again, {m_message, m_source}));
    addWidget(side);
    setSizes({6700, 3300});
    hide();

    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &SourcePanel::refresh);
    for (const auto signal : {&Workspace::stepsChanged, &Workspace::differenceChanged})
        connect(&session.workspace, signal, &m_soon, qOverload<>(&QTimer::start));
    connect(m_again, &QToolButton::clicked, this, [&workspace = session.workspace] {
        if (const std::optional<int> index = workspace.programPane())
            workspace.pane(*index).runAgain();
    });
    session.inspected.watch(this, [this] {
        m_isLineOwed = true;
        goToLineOfInspected();
    });
    m_soon.start();
}

void SourcePanel::refresh()
{
    goToLineOfInspected();
    const std::optional<int> index = m_session.workspace.programPane();
    const Pane* const pane = index ? &m_session.workspace.pane(*index) : nullptr;
    setVisible(pane && !pane->setup().plugin()->program->sourcePath.isEmpty());
    if (isHidden())
        return m_variables->showNothing();

    const Program& program = *pane->setup().plugin()->program;
    m_title->setText(runMark(*index) + ' ' + QFileInfo(program.sourcePath).fileName());
    showMessage(*pane);
    m_source->setSource(program.source, program.language == "python" ? "#" : "//");
    if (pane->isStepping())
        m_source->markLine(pane->position() > 0 ? pane->lesson()->run()->recording.step(pane->position()).line
                                                : 0,
                           SourceView::Mark::Current);
    else if (const RunPtr failed = failedRunOf(*pane))
        m_source->markLine(failed->failure->sourceLine(), SourceView::Mark::Failed);
    else
        m_source->markLine(0, SourceView::Mark::Current);
    showVariables(*pane);
    showOutput(*pane);
}

void SourcePanel::showMessage(const Pane& pane)
{
    const RunPtr failed = failedRunOf(pane);
    const QString text =
        ((failed ? QStringList{failed->failure->message()} : QStringList()) + PaneNotice::remarksOn(pane))
            .join('\n')
            .left(500);
    if (text != m_message->text()) {
        m_message->setText(text);
        theme::tint(m_message, failed ? colors::active : colors::attention);
    }
    m_message->setVisible(!text.isEmpty());
}

void SourcePanel::showOutput(const Pane& pane)
{
    const RunPtr& result = pane.result();
    QStringList lines{result ? result->output.trimmed() : QString()};
    // The pane has the message, and the source marks its line. Only a longer way there needs telling.
    if (result && result->failure
        && std::ranges::any_of(result->failure->calls, [&](const SourcePlace& place) {
               return !place.isInSource || place.line != result->failure->sourceLine();
           }))
        lines << result->failureReport();
    if (const QString text = lines.join('\n').trimmed(); text != m_output->toPlainText()) {
        m_output->clear();
        m_output->appendPlainText(text);
    }
    m_output->parentWidget()->setVisible(!m_output->document()->isEmpty());
    m_again->setVisible(result && result->failure && !pane.isBusy());
}

void SourcePanel::showVariables(const Pane& pane)
{
    const RunPtr run = pane.lesson() ? pane.lesson()->run() : nullptr;
    // After an error, the variables are those of the line that failed.
    const int position = run && (pane.isStepping() || run->failure)
                             ? std::min(pane.position(), run->recording.stepCount())
                             : 0;
    const RecordedTable* const variables = position > 0 ? run->recording.table(variablesTable) : nullptr;
    const RecordedTable* const calls = position > 0 ? run->recording.table(callsTable) : nullptr;
    const bool hasVariables = variables && variables->rowCount(position) > 0;
    const int depth = calls ? calls->rowCount(position) : 0;

    m_callTitle->setText(depth > 1 ? tr("Variables, at depth %L1").arg(depth) : tr("Variables"));
    m_hint->setText(pane.isStepping() ? tr("There are none to show at this step.")
                                      : tr("Press Page Down to run your code line by line, or click a pixel "
                                           "to go to the line that painted it."));
    m_hint->setVisible(!hasVariables);
    m_variables->setVisible(hasVariables);
    hasVariables ? m_variables->showMoment(run, *variables, position) : m_variables->showNothing();
}

void SourcePanel::goToLineOfInspected()
{
    Workspace& workspace = m_session.workspace;
    const std::optional<int> index = workspace.programPane();
    const std::optional<Point> pixel = m_session.inspected.get();
    m_isLineOwed = m_isLineOwed && pixel && index;
    if (!m_isLineOwed || !workspace.pane(*index).traced())
        return;
    m_isLineOwed = false;
    if (Account::of(*workspace.pane(*index).traced(), *pixel).step == 0)
        return;
    m_session.timeline.setPlaying(false);
    workspace.select(*index);
    // Each pane goes to its own step for that pixel, however far it has got by then.
    for (int i = 0; i < workspace.count(); ++i) {
        if (Pane& pane = workspace.pane(i); pane.traced()) {
            const int step = Account::of(*pane.traced(), *pixel).step;
            pane.setPosition(step > 0 ? step : pane.traced()->endPosition());
        }
    }
}

} // namespace app
