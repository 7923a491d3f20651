#include "app/window/panes/pane_notice.h"

#include "app/window/dialogs/messages.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QFontDatabase>
#include <QHBoxLayout>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace app {

PaneNotice::PaneNotice(Pane& pane)
    : m_pane(pane),
      m_message(plainLabel()),
      m_output(new QPlainTextEdit),
      m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel"))),
      m_again(new QPushButton(tr("Run again"))),
      m_details(new QPushButton(tr("Details…")))
{
    m_message->setObjectName("notice");
    m_message->setMargin(5);
    m_output->setReadOnly(true);
    m_output->setAccessibleName(tr("What the plugin printed"));
    m_output->setToolTip(m_output->accessibleName());
    m_output->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_output->setFixedHeight(4 * m_output->fontMetrics().lineSpacing() + 10);
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(tr("Filling"));
    m_cancel->setObjectName("cancel");

    auto* buttons = new QHBoxLayout;
    for (QWidget* widget : QList<QWidget*>{m_progress, m_cancel, m_again, m_details})
        buttons->addWidget(widget);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(m_message);
    column->addLayout(buttons);
    column->addWidget(m_output);

    m_patience.setSingleShot(true);
    m_patience.setInterval(350);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_isSlow = true;
        refresh();
    });
    connect(m_cancel, &QPushButton::clicked, &pane, &Pane::cancel);
    connect(m_again, &QPushButton::clicked, &pane, &Pane::runAgain);
    connect(m_details, &QPushButton::clicked, this, &PaneNotice::showDetails);
    connect(&pane, &Pane::resultChanged, this, [this] {
        m_patience.stop();
        refresh();
    });
    connect(&pane, &Pane::traceChanged, this, &PaneNotice::refresh);
    connect(&pane, &Pane::busyChanged, this, &PaneNotice::refresh);
    refresh();
}

QStringList PaneNotice::remarksOn(const Pane& pane)
{
    const fill::RunPtr& result = pane.result();
    if (!result)
        return {};
    QStringList lines = (pane.traced() ? pane.traced() : result)->remarks();
    if (pane.traced() && !result->failure && !pane.traced()->failure
        && pane.traced()->painting != result->painting)
        lines << tr(
            "The plugin paints other pixels when it is traced, so its steps do not show this result.");
    return lines;
}

void PaneNotice::refresh()
{
    m_isSlow = m_isSlow && m_pane.isBusy();
    if (!m_pane.isBusy())
        m_patience.stop();
    else if (!m_isSlow && !m_patience.isActive())
        m_patience.start();

    const fill::RunPtr& result = m_pane.result();
    const bool hasFailed = result && result->failure;
    // A program's source takes room from the panes, so its words and what it printed go beside that.
    const bool hasSourcePanel = result && result->program() && !result->program()->sourcePath.isEmpty();
    QStringList lines;
    if (!m_pane.problem().isEmpty())
        lines << m_pane.problem();
    if (hasFailed)
        lines << (hasSourcePanel ? tr("It failed. Its code is below.") : result->failure->message());
    if (hasFailed && m_isSlow && m_pane.isUpToDate() && !m_pane.traced() && !hasSourcePanel)
        lines << tr("It is running once more, to record its steps.");
    const QColor color = lines.isEmpty() ? colors::attention : colors::active;
    if (!hasSourcePanel)
        lines << remarksOn(m_pane);

    constexpr int longest = 400;
    const QString text = lines.join('\n');
    if (const QString shown = text.size() > longest ? text.left(longest) + "…" : text;
        shown != m_message->text()) {
        m_message->setText(shown);
        theme::tint(m_message, color);
    }
    const QString output = result && !hasSourcePanel ? result->output.trimmed() : QString();
    if (output != m_output->toPlainText()) {
        m_output->clear();
        // Appending scrolls to the end, which is what came just before a crash.
        m_output->appendPlainText(output);
    }

    m_message->setVisible(!lines.isEmpty());
    m_output->setVisible(!output.isEmpty());
    m_progress->setVisible(m_isSlow);
    m_cancel->setVisible(m_isSlow);
    m_again->setVisible(hasFailed && !m_isSlow && !hasSourcePanel);
    m_details->setVisible(hasFailed && !m_isSlow && !hasSourcePanel
                          && result->failure->cause != fill::Failure::Cause::Cancelled);
}

void PaneNotice::showDetails()
{
    const fill::RunPtr run = m_pane.traced() && m_pane.traced()->failure ? m_pane.traced() : m_pane.result();
    if (run)
        PlainMessage(QMessageBox::Information, run->failureReport().join("\n\n"), {}, QMessageBox::Ok,
                     window())
            .exec();
}

} // namespace app
