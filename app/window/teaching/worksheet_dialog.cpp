#include "app/window/teaching/worksheet_dialog.h"

#include "app/figure/export.h"
#include "app/practice/sheet.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/file_dialogs.h"
#include "app/window/dialogs/messages.h"
#include "app/window/teaching/practice_dialog.h"
#include "app/window/widgets/algorithm_chooser.h"
#include "app/window/widgets/plain_text.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRandomGenerator>
#include <QScreen>
#include <QSpinBox>

namespace app {

WorksheetDialog::WorksheetDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_number(QRandomGenerator::global()->bounded(ExerciseCode::numbers)),
      m_algorithm(new AlgorithmChooser),
      m_source(new QComboBox),
      m_variants(new QSpinBox),
      m_another(new QPushButton(tr("A&nother polygon"))),
      m_save(new QPushButton(tr("&Save…"))),
      m_problem(plainLabel())
{
    setWindowTitle(tr("Worksheet"));
    m_algorithm->setChoices(session.plugins.catalog(),
                            fill::Setup::idOf(session.workspace.selected().spec()));
    m_algorithm->setMinimumWidth(18 * fontMetrics().height());
    m_source->addItems(PracticeDialog::sources());
    // Whoever has named the vertices wants them on the sheet.
    m_source->setCurrentIndex(session.document.scene()->names.isEmpty() ? 2 : 0);
    m_variants->setRange(1, Worksheet::mostVariants);
    m_another->setAutoDefault(false);
    m_problem->setObjectName("problem");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_save, QDialogButtonBox::AcceptRole);

    auto* form = new QFormLayout;
    form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form->addRow(PracticeDialog::tr("&Algorithm"), m_algorithm);
    form->addRow(PracticeDialog::tr("&Polygon"), m_source);
    form->addRow(tr("&Variants"), m_variants);
    form->addRow(m_another);
    form->addRow(m_problem);
    auto* side = new QVBoxLayout;
    side->addLayout(form);
    side->addStretch();
    side->addWidget(buttons);
    auto* row = new QHBoxLayout(this);
    row->setSizeConstraint(QLayout::SetFixedSize);
    row->addLayout(side);
    const QStringList names{tr("The first sheet"), tr("Its key")};
    for (int i = 0; i < names.size(); ++i) {
        m_pages.at(i) = new QLabel;
        m_pages.at(i)->setObjectName("page");
        m_pages.at(i)->setAccessibleName(names[i]);
        m_pages.at(i)->setFrameShape(QFrame::StyledPanel);
        m_pages.at(i)->setScaledContents(true);
        const QSizeF screenSize = screen()->availableSize();
        m_pages.at(i)->setFixedSize(
            Sheet::a4.scaled(screenSize.width() * 0.35, screenSize.height() * 0.86, Qt::KeepAspectRatio)
                .toSize());
        row->addWidget(m_pages.at(i));
    }

    for (const QComboBox* choice : QList<QComboBox*>{m_algorithm, m_source})
        connect(choice, &QComboBox::currentIndexChanged, this, &WorksheetDialog::preview);
    connect(m_another, &QPushButton::clicked, this, [this] {
        m_number = QRandomGenerator::global()->bounded(ExerciseCode::numbers);
        preview();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &WorksheetDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    preview();
}

Worksheet WorksheetDialog::worksheet() const
{
    const int source = m_source->currentIndex();
    return {m_session.plugins.catalog().setup(m_session.workspace.specInUse(m_algorithm->currentId())),
            source == 0 ? m_session.document.scene() : nullptr,
            {static_cast<Difficulty>(std::max(source - 1, 0)), m_number},
            m_variants->value()};
}

void WorksheetDialog::preview()
{
    for (QWidget* widget : QList<QWidget*>{m_variants, m_another})
        widget->setEnabled(m_source->currentIndex() > 0);
    m_drawing.stop();
    Worksheet first;
    try {
        first = worksheet();
    } catch (const fill::Error& error) {
        return showProblem(error.message());
    }
    first.variants = 1;
    const auto draw = [this, first, settings = m_session.runner,
                       size = m_pages[0]->size() * devicePixelRatio()] {
        QList<QImage> images;
        for (const Figure& figure : first.figures(settings))
            images << Export::toImage(figure).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        m_drawing.post([this, images] {
            showProblem({});
            for (int i = 0; i < images.size(); ++i)
                m_pages.at(i)->setPixmap(QPixmap::fromImage(images[i]));
        });
    };
    m_drawing.start(draw, [this](const QString& message) { showProblem(message); });
}

void WorksheetDialog::showProblem(const QString& problem)
{
    m_problem->setText(problem);
    m_save->setEnabled(problem.isEmpty());
    for (QLabel* page : m_pages)
        page->clear();
}

void WorksheetDialog::save()
{
    const QString path = askForFileToWrite(this, tr("Worksheet"), tr("worksheet"), {"PDF (*.pdf)"});
    QStringList written;
    const auto write = [&] {
        BusyDialog::run(
            this, tr("Writing the worksheet…"),
            [&, all = worksheet(), settings = m_session.runner] { written = all.save(path, settings); });
    };
    if (path.isEmpty() || !attempt(this, tr("No worksheet was written."), write))
        return;
    PlainMessage(QMessageBox::Information, tr("The worksheet and its key were written."), written.join('\n'),
                 QMessageBox::Ok, this)
        .exec();
    accept();
}

} // namespace app
