#include "app/window/teaching/grade_dialog.h"

#include "app/grading/reports.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace app {

using namespace fill;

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
    m_grading.start([this, catalog = m_session.plugins.catalog(), like = m_like->currentData().toString()] {
        const Grade grade = Grader(catalog, {catalog.find(like) ? like : QString()})
                                .grade({m_plugin->description.id, m_plugin->path});
        m_grading.post([this, grade] {
            m_grade = grade;
            m_report->setPlainText(Reports::feedback(grade).join('\n'));
            m_like->setEnabled(true);
            m_open->setEnabled(grade.counterexample.has_value());
        });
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

    Pane& pane = session.workspace.pane(1);
    const auto once = std::make_shared<QMetaObject::Connection>();
    *once = connect(&pane, &Pane::traceChanged, &pane,
                    [&session, &pane, once, wrong = m_grade.counterexample->wrong] {
                        if (!pane.traced())
                            return;
                        disconnect(*once);
                        const std::optional<WrongStep> step = firstWrongStep(*pane.traced(), wrong);
                        session.timeline.seek(step ? step->position : pane.traced()->recording.stepCount());
                        if (step)
                            session.inspected.set(step->pixel);
                    });
    accept();
}

} // namespace app
