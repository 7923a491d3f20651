#include "app/window/teaching/class_dialog.h"

#include "app/figure/figure.h"
#include "app/grading/intake/builder.h"
#include "app/grading/reports.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/teaching/grade_dialog.h"
#include "app/window/widgets/plain_text.h"
#include "libfill/error.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace app {

using namespace fill;

namespace {

constexpr int counterexampleHeight = 230;

/// The pixels are those that the grader saw, so no student's code runs outside its sandbox.
QPixmap pictureOf(const Trial& trial, qreal pixelRatio)
{
    const Figure figure = figureOfPanels({Panel::ofRun(trial.expected, {}), Panel::ofRun(trial.actual, {})});
    const double scale = counterexampleHeight * pixelRatio / figure.size.height();
    QPixmap picture((QSizeF(figure.size) * scale).toSize());
    picture.fill(Qt::white);
    {
        QPainter painter(&picture);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        figure.draw(painter, 0, figure.look);
    }
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace

ClassDialog::ClassDialog(Session& session, SceneFiles& files, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_files(files),
      m_path(new QLineEdit),
      m_like(new QComboBox),
      m_weight(new QSpinBox),
      m_start(new QPushButton(tr("&Grade the class"))),
      m_stop(new QPushButton(tr("S&top"))),
      m_students(new QTreeWidget),
      m_picture(new QLabel),
      m_report(new QPlainTextEdit),
      m_summary(plainLabel())
{
    setWindowTitle(tr("Grade a class"));
    m_students->setHeaderLabels({tr("Student"), tr("Score"), tr("Likely mistakes")});
    m_students->setRootIsDecorated(false);
    m_students->setSortingEnabled(true);
    m_students->sortByColumn(0, Qt::AscendingOrder);
    m_students->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_picture->setAlignment(Qt::AlignCenter);
    m_picture->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_report->setReadOnly(true);
    m_report->setAccessibleName(GradeDialog::tr("Report"));
    m_report->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_summary->setObjectName("summary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_open = buttons->addButton(tr("&Open the counterexample"), QDialogButtonBox::AcceptRole);
    m_open->setObjectName("open-counterexample");

    auto* grid = new QGridLayout(this);
    grid->addLayout(createSettings(), 0, 0, 1, 2);
    grid->addWidget(m_students, 1, 0, 2, 1);
    grid->addWidget(m_picture, 1, 1);
    grid->addWidget(m_report, 2, 1, 2, 1);
    grid->addWidget(m_summary, 3, 0);
    grid->addWidget(buttons, 4, 0, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    resize(1200, 660);

    m_start->setDefault(true);
    m_stop->hide();
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_grading.stop();
        finish(tr("Grading was stopped. The list has those who were graded until then."));
    });
    connect(m_start, &QPushButton::clicked, this, &ClassDialog::start);
    connect(m_students, &QTreeWidget::currentItemChanged, this, &ClassDialog::showSelected);
    connect(buttons, &QDialogButtonBox::accepted, this, &ClassDialog::openCounterexample);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showSelected();
}

QLayout* ClassDialog::createSettings()
{
    m_path->setObjectName("class");
    m_start->setObjectName("start");
    m_like->addItem(GradeDialog::tr("Any convention"));
    for (const PluginPtr& plugin : m_session.plugins.catalog().plugins())
        m_like->addItem(plugin->description.name.translated(),
                        m_session.workspace.specInUse(plugin->description.id));
    m_weight->setRange(0, 100);
    m_weight->setValue(20);
    m_weight->setEnabled(false);
    connect(m_like, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_weight->setEnabled(index > 0); });
    auto* zip = new QPushButton(tr("&Zip from Moodle…"));
    auto* folder = new QPushButton(tr("&Folder…"));
    const auto take = [this](const QString& path) {
        m_path->setText(path.isEmpty() ? m_path->text() : QDir::toNativeSeparators(path));
    };
    connect(zip, &QPushButton::clicked, this,
            [=, this] { take(askForFileToOpen(this, windowTitle(), {"Zip (*.zip)"})); });
    connect(folder, &QPushButton::clicked, this, [=, this] { take(askForFolder(this, windowTitle())); });

    auto* grid = new QGridLayout;
    const auto addField = [grid](const QString& text, QWidget* field, int row, int column, int width) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        grid->addWidget(label, row, column);
        grid->addWidget(field, row, column + 1, 1, width);
    };
    addField(tr("&Submissions"), m_path, 0, 0, 3);
    grid->addWidget(zip, 0, 4);
    grid->addWidget(folder, 0, 5);
    addField(GradeDialog::tr("&Pixels asked for"), m_like, 1, 0, 1);
    addField(tr("Points for the &boundary"), m_weight, 1, 2, 1);
    grid->addWidget(m_start, 1, 4, 1, 2);
    grid->addWidget(m_stop, 1, 4, 1, 2);
    grid->setColumnStretch(1, 1);
    return grid;
}

void ClassDialog::finish(const QString& summary)
{
    m_summary->setText(summary);
    m_stop->hide();
    m_start->show();
}

void ClassDialog::start()
{
    m_students->clear();
    m_grades.clear();
    m_start->hide();
    m_summary->setText(GradeDialog::tr("Grading…"));
    const GradingOptions options{.like = m_like->currentData().toString(),
                                 .boundaryWeight = m_weight->value()};
    m_stop->show();
    m_grading.start(
        [this, options, path = m_path->text(), catalog = m_session.plugins.catalog()] {
            const std::vector<Submission> submissions = findSubmissions(path);
            std::ranges::for_each(submissions, Builder::checkTools);
            Grader(catalog, options).gradeAll(submissions, [&](const Grade& grade) {
                m_grading.post(
                    [this, grade, size = submissions.size()] { add(grade, static_cast<int>(size)); });
            });
            m_grading.post([this] {
                constexpr int mostLines = 7;
                finish(m_grades.empty() ? QString()
                                        : Reports::classSummary(m_grades).mid(0, mostLines).join('\n'));
            });
        },
        [this](const QString& message) { finish(message); });
}

void ClassDialog::add(const Grade& grade, int classSize)
{
    QStringList remarks;
    for (const Mistake& mistake : grade.mistakes)
        remarks << mistake.name.translated();
    if (!grade.copyOf.isEmpty())
        remarks << Reports::tr("(perhaps a copy of %1)").arg(grade.copyOf);
    auto* item = new QTreeWidgetItem(
        {grade.submission, {}, grade.problem.isEmpty() ? remarks.join("; ") : tr("It could not be run")});
    item->setData(0, Qt::UserRole, static_cast<int>(m_grades.size()));
    item->setData(1, Qt::DisplayRole, grade.score);
    item->setTextAlignment(1, Qt::AlignCenter);
    m_grades.push_back(grade);
    m_students->addTopLevelItem(item);
    if (!m_students->currentItem())
        m_students->setCurrentItem(item);
    m_summary->setText(tr("Graded so far: %1 of %2").arg(m_grades.size()).arg(classSize));
}

const Grade* ClassDialog::selected() const
{
    const QTreeWidgetItem* const item = m_students->currentItem();
    return item ? &m_grades.at(item->data(0, Qt::UserRole).toInt()) : nullptr;
}

void ClassDialog::showSelected()
{
    const Grade* const grade = selected();
    const bool hasCounterexample = grade && grade->counterexample;
    m_report->setPlainText(grade ? Reports::feedback(*grade).join('\n') : QString());
    m_picture->setPixmap(hasCounterexample ? pictureOf(*grade->counterexample, devicePixelRatio())
                                           : QPixmap());
    m_picture->setVisible(hasCounterexample);
    m_open->setEnabled(hasCounterexample);
}

void ClassDialog::openCounterexample()
{
    if (!m_files.mayDiscard())
        return;
    const Trial& trial = *selected()->counterexample;
    Scene scene = trial.scene();
    scene.panes = QStringList{trial.expected->setup.spec()};
    m_session.document.open(std::move(scene), {});
    m_session.inspected.set(trial.firstWrongPixel());
    // It stays, with its results, for the next student.
    hide();
}

} // namespace app
