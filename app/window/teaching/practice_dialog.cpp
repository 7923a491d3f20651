#include "app/window/teaching/practice_dialog.h"

#include "app/figure/captions.h"
#include "app/window/dialogs/messages.h"
#include "app/window/teaching/answer_canvas.h"
#include "app/window/teaching/answer_table.h"
#include "app/window/widgets/algorithm_chooser.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"
#include "libfill/error.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QRandomGenerator>
#include <QTextBrowser>

namespace app {

using namespace fill;

namespace {

/// For each Quiz::Task, in a code such as M4821/T/scanline-aet.
constexpr QStringView taskLetters = u"RATN";
constexpr int largestSide = 64;

} // namespace

PracticeDialog::PracticeDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_runner({.timeoutSeconds = 2}),
      m_spec(session.workspace.selected().spec()),
      m_source(new QComboBox),
      m_algorithm(new AlgorithmChooser),
      m_task(new QComboBox),
      m_codeField(new QLineEdit),
      m_canvas(new AnswerCanvas),
      m_question(plainLabel()),
      m_rules(plainLabel()),
      m_table(new AnswerTable),
      m_feedback(new QTextBrowser),
      m_score(plainLabel()),
      m_button(new QPushButton)
{
    setWindowTitle(tr("Practice"));
    // As large as the window, whose panes hold the answers.
    setGeometry(parent->geometry());
    m_source->addItems(sources());
    m_task->setObjectName("task");
    m_codeField->setObjectName("code");
    m_score->setObjectName("score");
    m_button->setObjectName("check");
    m_button->setDefault(true);
    m_codeField->setPlaceholderText("M4821");
    m_feedback->setAccessibleName(tr("Feedback"));
    makeBold(m_question);
    theme::scaleType(m_question, 1.3);
    auto* another = new QPushButton(tr("&New exercise"));
    another->setAutoDefault(false);
    createLayout(another);

    connect(m_source, &QComboBox::activated, this, &PracticeDialog::generate);
    connect(another, &QPushButton::clicked, this, [this] {
        m_source->setCurrentIndex(std::max(m_source->currentIndex(), 1));
        generate();
    });
    connect(m_algorithm, &QComboBox::activated, this, [this] {
        m_spec = m_session.workspace.specInUse(m_algorithm->currentId());
        start({});
    });
    connect(m_task, &QComboBox::activated, this,
            [this] { start(static_cast<Quiz::Task>(m_task->currentData().toInt())); });
    connect(m_codeField, &QLineEdit::editingFinished, this, &PracticeDialog::enterCode);
    connect(m_button, &QPushButton::clicked, this, &PracticeDialog::checkOrGoOn);

    const QSize size = session.document.scene()->size;
    m_source->setCurrentIndex(std::max(size.width(), size.height()) > largestSide ? 2 : 0);
    generate();
}

QStringList PracticeDialog::sources()
{
    return {tr("The open scene"), tr("Easy"), tr("Medium"), tr("Hard")};
}

/// Escape also ends the editing of a cell, so it is easily pressed once too often.
void PracticeDialog::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && isHalfway()) {
        PlainMessage question(QMessageBox::Question,
                              tr("Leave this exercise? Its answers and score are not kept."), {},
                              QMessageBox::Yes | QMessageBox::No, this);
        question.setDefaultButton(QMessageBox::No);
        if (question.exec() != QMessageBox::Yes)
            return;
    }
    QDialog::keyPressEvent(event);
}

void PracticeDialog::createLayout(QPushButton* another)
{
    auto* top = new QGridLayout;
    const QList<std::pair<QString, QWidget*>> fields{{tr("&Polygon"), m_source},
                                                     {tr("&Algorithm"), m_algorithm},
                                                     {tr("&Task"), m_task},
                                                     {tr("C&ode"), m_codeField}};
    for (int column = 0; column < fields.size(); ++column) {
        auto* label = new QLabel(fields[column].first);
        label->setBuddy(fields[column].second);
        top->addWidget(label, 0, column);
        top->addWidget(fields[column].second, 1, column);
        top->setColumnStretch(column, column == 1 ? 2 : 1);
    }
    top->addWidget(another, 1, 4);

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_score, 1);
    bottom->addWidget(m_button);
    auto* side = new QVBoxLayout;
    side->addWidget(m_question);
    side->addWidget(m_rules);
    side->addWidget(m_table, 1);
    side->addWidget(m_feedback, 1);
    side->addLayout(bottom);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(12);
    middle->addWidget(m_canvas, 3);
    middle->addLayout(side, 2);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addLayout(middle, 1);
}

void PracticeDialog::generate()
{
    m_code.reset();
    if (m_source->currentIndex() > 0)
        m_code = {static_cast<Difficulty>(m_source->currentIndex() - 1),
                  QRandomGenerator::global()->bounded(ExerciseCode::numbers)};
    start(m_quiz ? std::optional(m_quiz->task()) : std::nullopt);
}

void PracticeDialog::enterCode()
{
    if (!m_codeField->isModified())
        return;
    const QStringList parts = m_codeField->text().split('/');
    const std::optional<ExerciseCode> code = ExerciseCode::parse(parts.front());
    if (!code)
        return showFeedback({tr("That is not a code. One looks like M4821, or M4821/T/scanline-aet.")});
    m_code = code;
    m_source->setCurrentIndex(static_cast<int>(code->difficulty) + 1);
    m_spec = parts.value(2, m_spec).trimmed();
    const qsizetype task =
        parts.size() > 1 ? taskLetters.indexOf(parts[1].trimmed().toUpper()) : m_task->currentData().toInt();
    // Later, or the Enter that ended the code would also check the first answer.
    QTimer::singleShot(0, this,
                       [this, task] { start(static_cast<Quiz::Task>(std::max<qsizetype>(task, 0))); });
    m_button->setEnabled(false);
}

void PracticeDialog::start(std::optional<Quiz::Task> task)
{
    const Catalog& catalog = m_session.plugins.catalog();
    const ScenePtr scene = m_code ? share(m_code->scene()) : m_session.document.scene();
    m_algorithm->setChoices(catalog, Setup::idOf(m_spec));
    m_quiz.reset();
    m_task->clear();
    m_index = 0;
    m_scorecard = {};
    try {
        if (std::max(scene->size.width(), scene->size.height()) > largestSide)
            throw Error(tr("Practice needs a canvas of at most %1 × %1. Choose a generated polygon.")
                            .arg(largestSide));
        const RunPtr run = m_runner.run(scene, catalog.setup(m_spec), Tracing::On);
        const std::vector<Quiz::Task> tasks = Quiz::tasksFor(run);
        if (tasks.empty())
            throw Error(run->failure ? run->failure->message()
                                     : tr("Nothing is painted here, so there is nothing to ask."));
        for (const Quiz::Task each : tasks)
            m_task->addItem(Quiz::nameOf(each), static_cast<int>(each));
        m_quiz.emplace(run, task && std::ranges::count(tasks, *task) > 0 ? *task : tasks.front());
        m_task->setCurrentIndex(m_task->findData(static_cast<int>(m_quiz->task())));
        m_codeField->setText(
            m_code
                ? QStringList{m_code->toString(), taskLetters[static_cast<int>(m_quiz->task())], m_spec}.join(
                    '/')
                : QString());
        ask();
    } catch (const Error& error) {
        m_question->setText(error.message());
        m_canvas->ask({scene}, AnswerCanvas::Choice::None);
        m_rules->clear();
        m_feedback->clear();
        m_table->hide();
    }
    m_button->setEnabled(m_quiz.has_value());
}

CanvasContent PracticeDialog::contentFor(const Quiz::Question& question) const
{
    const RunPtr& run = m_quiz->run();
    CanvasContent content = CanvasContent::ofMoment(run, question.position);
    content.row = question.row;
    if (m_quiz->task() == Quiz::Task::RowByRow) {
        const auto done = std::make_shared<Painting>(run->scene->size);
        for (int y = 0; y < *question.row; ++y) {
            for (const ColorRun span : run->painting.row(y))
                done->append(y, span);
        }
        content.painting = done;
    }
    return content;
}

void PracticeDialog::ask()
{
    const Quiz::Question& question = m_quiz->questions()[m_index];
    const Run& run = *m_quiz->run();
    m_isChecked = false;
    m_question->setText(question.text);
    QStringList rules;
    for (const CodeLine& line : run.setup.pseudocode())
        rules << QString(4 * line.indent, ' ') + line.text.translated();
    if (const QString rule = Captions::nonZeroPolygons(run); !rule.isEmpty())
        rules << QString() << rule;
    m_rules->setText(rules.join('\n'));
    const QString how =
        question.table ? tr(
            "Type each edge's name and its numbers. A fraction such as -5/2 is fine, and so is a decimal.")
                       : tr("Click a pixel to mark it, and again to clear it.");
    showFeedback({how, tr("Then choose Check. A wrong answer gets a hint and a second try, and part of an "
                          "answer earns part of the point.")});
    m_button->setText(tr("&Check"));
    showScore();

    const auto choice =
        m_quiz->task() == Quiz::Task::NextPixel ? AnswerCanvas::Choice::One : AnswerCanvas::Choice::Many;
    m_canvas->ask(contentFor(question), question.table ? AnswerCanvas::Choice::None : choice);

    m_table->setVisible(question.table != nullptr);
    if (!question.table) {
        m_table->clear();
        return m_canvas->setFocus();
    }
    m_table->ask(*question.table, run.scene->vertexCount());
    m_table->setFocus();
}

void PracticeDialog::showFeedback(const QStringList& paragraphs)
{
    QString html;
    for (const QString& paragraph : paragraphs)
        html += "<p>" + paragraph.toHtmlEscaped() + "</p>";
    html += "<table><tr>";
    for (const TextTable& table : m_quiz ? m_quiz->tablesSoFar(m_index) : std::vector<TextTable>())
        html += "<td style='padding: 6px 18px 0 0'>" + table.toHtml() + "</td>";
    m_feedback->setHtml(html + "</tr></table>");
}

void PracticeDialog::showScore()
{
    // Cut, so that only a full score reads as one.
    const QString points = QLocale().toString(std::floor(m_scorecard.points() * 100 + 1e-9) / 100);
    m_score->setText(tr("Question %1 of %2. Score: %3 of %4.")
                         .arg(m_index + 1)
                         .arg(m_quiz->questions().size())
                         .arg(points)
                         .arg(m_scorecard.answered()));
}

bool PracticeDialog::isHalfway() const
{
    if (!m_quiz)
        return false;
    if (m_isChecked)
        return m_index + 1 < m_quiz->questions().size();
    return m_index > 0 || !m_canvas->chosen().empty()
           || std::ranges::any_of(m_table->typedRows(),
                                  [](const QStringList& row) { return !row.join("").isEmpty(); });
}

void PracticeDialog::checkOrGoOn()
{
    const std::size_t count = m_quiz->questions().size();
    if (m_isChecked) {
        m_index = (m_index + 1) % count;
        m_scorecard = m_index == 0 ? Scorecard() : m_scorecard;
        return ask();
    }
    m_button->setFocus();
    const Quiz::Question& question = m_quiz->questions()[m_index];
    const Quiz::Marking marking = question.table ? m_quiz->markTable(question, m_table->typedRows())
                                                 : m_quiz->markPixels(question, m_canvas->chosen());
    m_isChecked = m_scorecard.record(marking.credit());
    m_table->showWrong(marking.wrongCells);
    showScore();
    QStringList paragraphs;
    if (marking.credit() < 1 && marking.total > 1)
        paragraphs << tr("Right: %1 of %2.").arg(marking.right).arg(marking.total);
    paragraphs << marking.misunderstandings;
    if (!m_isChecked) {
        constexpr int mostHints = 5;
        showFeedback(QStringList{tr("Not yet. Mend it, and check once more.")} + paragraphs
                     + marking.hints.mid(0, mostHints));
        return question.table ? m_table->setFocus() : m_canvas->setFocus();
    }

    m_canvas->showWrong(marking.wrongPixels);
    if (!marking.wrongPixels.empty())
        paragraphs << tr(
            "A cross shows a pixel that you should not have marked, and a circle one that you missed.");
    for (const QString& fault : marking.faults)
        paragraphs << "✗ " + fault;
    showFeedback(paragraphs.isEmpty() ? QStringList{"✓ " + tr("Right.")} : paragraphs);
    m_button->setText(m_index + 1 < count ? tr("Ne&xt") : tr("Start a&gain"));
}

} // namespace app
