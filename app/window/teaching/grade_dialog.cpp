#include "app/window/teaching/grade_dialog.h"

#include "app/grading/reports.h"
#include "libfill/comparison/account.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace app {

using namespace fill;

namespace {

/// The reference is in the first pane and the submission in the second, both traced.
void showFirstWrongStep(Session& session, const Painting& wrong)
{
    const Run& submission = *session.workspace.pane(1).traced();
    const std::optional<WrongStep> step = firstWrongStep(submission, wrong);
    session.workspace.select(1);
    session.timeline.seek(step ? step->position : submission.recording.stepCount());
    if (!step)
        return;
    session.inspected.set(step->pixel);
    // At the step that decides the same pixel, however far it has got by then.
    Pane& reference = session.workspace.pane(0);
    if (const int deciding = Account::of(*reference.traced(), step->pixel).step; deciding > 0)
        reference.setPosition(deciding);
}

} // namespace

GradeDialog::GradeDialog(Session& session, SceneFiles& files, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_files(files),
      m_plugin(session.workspace.selected().setup().plugin()),
      m_like(new QComboBox),
      m_report(new QPlainTextEdit)
{
    setWindowTitle(tr("Grade %1").arg(m_plugin->description.id));
    m_like->addItem(tr("Any convention"));
    for (const PluginPtr& other : session.plugins.catalog().plugins()) {
        if (other != m_plugin && other->description.kind == m_plugin->description.kind)
            m_like->addItem(other->description.name.translated(), other->description.id);
    }
    m_report->setReadOnly(true);
    m_report->setAccessibleName(tr("Report"));
    m_report->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_open = buttons->addButton(tr("&Show the first wrong step"), QDialogButtonBox::AcceptRole);
    m_open->setObjectName("show-failure");
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Pixels asked for"), m_like);
    form->addRow(m_report);
    form->addRow(buttons);
    resize(900, 660);

    connect(m_like, &QComboBox::activated, this, &GradeDialog::start);
    connect(buttons, &QDialogButtonBox::accepted, this, &GradeDialog::openFailure);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start();
}

void GradeDialog::start()
{
    m_like->setEnabled(false);
    m_open->setEnabled(false);
    m_report->setPlainText(tr("Grading…"));
    m_grading.start(
        [this, catalog = m_session.plugins.catalog(), like = m_like->currentData().toString()] {
            const Grade grade = Grader(catalog, {catalog.find(like) ? like : QString()})
                                    .grade({m_plugin->description.id, m_plugin->path});
            m_grading.post([this, grade] {
                m_grade = grade;
                m_report->setPlainText(Reports::feedback(grade).join('\n'));
                m_like->setEnabled(true);
                m_open->setEnabled(grade.counterexample.has_value());
            });
        },
        [this](const QString& message) {
            m_report->setPlainText(message);
            m_like->setEnabled(true);
        });
}

void GradeDialog::openFailure()
{
    if (!m_files.mayDiscard())
        return;
    Session& session = m_session;
    session.document.open(Reports::counterexampleScene(m_grade), {});
    session.workspace.select(1);
    session.workspace.requireTraces();

    const auto once = std::make_shared<QMetaObject::Connection>();
    *once =
        connect(&session.workspace, &Workspace::tracesChanged, &session.workspace,
                [&session, once, scene = session.document.scene(), wrong = m_grade.counterexample->wrong] {
                    const Workspace& workspace = session.workspace;
                    const bool hasMovedOn = session.document.scene() != scene || workspace.count() != 2;
                    if (!hasMovedOn && !(workspace.pane(0).traced() && workspace.pane(1).traced()))
                        return;
                    disconnect(*once);
                    if (!hasMovedOn)
                        showFirstWrongStep(session, wrong);
                });
    accept();
}

} // namespace app
