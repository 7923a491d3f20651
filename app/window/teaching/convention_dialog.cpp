#include "app/window/teaching/convention_dialog.h"

#include "app/figure/convention_picture.h"
#include "app/window/model/course_rule.h"
#include "app/window/widgets/picture_button.h"
#include "app/window/widgets/plain_text.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>
#include <QRadioButton>

namespace app {

using namespace fill;
using Ends = Convention::Ends;
using Rows = Convention::Rows;
using Sweep = Convention::Sweep;

namespace {

constexpr int cellOfPicture = 14;

std::vector<Choice> choicesOf(const QString& optionId)
{
    const std::vector<Option> options = Convention::options();
    return std::ranges::find(options, optionId, &Option::id)->choices;
}

} // namespace

std::vector<ConventionDialog::Preset> ConventionDialog::presets()
{
    return {{tr("half-open"), {}},
            {tr("both ends rounded"), {Ends::Rounded}},
            {tr("Python's round"), {Ends::RoundedEven}},
            {tr("shortened edges"), {Ends::Rounded, Rows::Shortened}},
            {tr("a GPU"), {Ends::Centres, Rows::Centres}}};
}

QString ConventionDialog::nameOf(Convention convention)
{
    const std::vector<Preset> all = presets();
    const auto preset = std::ranges::find(all, convention, &Preset::convention);
    return preset == all.end() ? convention.endsFormula().translated() : preset->name;
}

void ConventionDialog::run(Session& session, Scope scope, QWidget* parent)
{
    ConventionDialog dialog(session, scope, parent);
    if (dialog.exec() == Accepted)
        dialog.apply();
}

ConventionDialog::ConventionDialog(Session& session, Scope scope, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_presets(new QButtonGroup(this)),
      m_ends(new QButtonGroup(this)),
      m_rows(new QButtonGroup(this)),
      m_sweeps(new QButtonGroup(this)),
      m_spec(new QLabel),
      m_forScene(new QCheckBox(tr("Make it the &course's rule, saved with this scene"))),
      m_forAllScenes(new QCheckBox(tr("Start &new panes with it in every scene")))
{
    setWindowTitle(tr("The rule for the boundary"));
    m_spec->setObjectName("spec");
    m_spec->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_forScene->setObjectName("for-scene");
    m_forAllScenes->setObjectName("for-all-scenes");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(8);
    column->addLayout(createPresets());
    column->addWidget(createEnds());
    column->addWidget(createRows());
    column->addLayout(createSweeps());
    column->addWidget(plainLabel(
        tr("Not sure? Mark the pixels of one of your own figures with the pencil, and press Ctrl+F.")));
    auto* bottom = new QGridLayout;
    bottom->setVerticalSpacing(2);
    bottom->addWidget(m_forScene, 0, 0);
    bottom->addWidget(m_forAllScenes, 1, 0);
    bottom->addWidget(buttons, 0, 1, 2, 1, Qt::AlignBottom);
    column->addLayout(bottom);
    column->setSizeConstraint(QLayout::SetFixedSize);
    setTabOrder(m_sweeps->buttons().back(), m_forScene);
    setTabOrder(m_forScene, m_forAllScenes);
    setTabOrder(m_forAllScenes, buttons);

    const Scene& scene = *session.document.scene();
    const std::optional<Convention> ofPane = session.workspace.selected().setup().convention();
    const bool startsFromPane = ofPane && (scope == Scope::Pane || !scene.convention);
    choose(startsFromPane ? *ofPane : course_rule::of(scene));
    m_forScene->setChecked(scope == Scope::Course);
    m_forgetsIfUnchecked = scope == Scope::Course && course_rule::remembered() == m_chosen;
    m_forAllScenes->setChecked(m_forgetsIfUnchecked);
    m_ends->checkedButton()->setFocus();
}

QLayout* ConventionDialog::createPresets()
{
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Usual rules:")));
    m_presets->setExclusive(false);
    for (const Preset& preset : presets()) {
        auto* button = new QPushButton(preset.name);
        button->setCheckable(true);
        button->setAutoDefault(false);
        m_presets->addButton(button, static_cast<int>(m_presets->buttons().size()));
        row->addWidget(button, 1);
    }
    connect(m_presets, &QButtonGroup::idClicked, this, [this](int id) { choose(presets()[id].convention); });
    return row;
}

QGroupBox* ConventionDialog::createEnds()
{
    constexpr int columns = 3;
    constexpr int rows = 4;
    auto* box = new QGroupBox(tr("Which pixels does a span paint, between its left and right crossings?"));
    auto* grid = new QGridLayout(box);
    grid->setSpacing(4);
    // In the usual size a floor is hard to tell from a ceiling.
    QFont large = font();
    large.setPixelSize(QFontInfo(large).pixelSize() + 2);
    const std::vector<Choice> choices = choicesOf("ends");
    for (int i = 0; i < std::ssize(choices); ++i) {
        auto* button =
            new PictureButton(choices[i].label.translated(), endsPictureCells * cellOfPicture,
                              PictureButton::Caption::Beside, [i](QPainter& painter, const QRectF& area) {
                                  drawEndsPicture(painter, area, {static_cast<Ends>(i)});
                              });
        button->setObjectName("ends=" + choices[i].value);
        button->setFont(large);
        m_ends->addButton(button, i);
        grid->addWidget(button, i % rows, i / rows);
        grid->setColumnStretch(i / rows, 1);
    }
    grid->addWidget(
        plainLabel(tr("⌊x⌋ rounds down and ⌈x⌉ up. round() takes a half up, and even() takes it to the "
                      "even side, as round does in Python and C#.")),
        rows, 0, 1, columns);
    connect(m_ends, &QButtonGroup::idClicked, this, [this](int id) {
        choose({static_cast<Ends>(id), m_chosen.rows, m_chosen.sweep});
    });
    return box;
}

QGroupBox* ConventionDialog::createRows()
{
    auto* box = new QGroupBox(tr("On which rows is an edge active?"));
    auto* row = new QHBoxLayout(box);
    row->setSpacing(4);
    const std::vector<Choice> choices = choicesOf("rows");
    for (int i = 0; i < std::ssize(choices); ++i) {
        auto* button = new PictureButton(
            choices[i].label.translated(), rowsPictureCells * cellOfPicture, PictureButton::Caption::Below,
            [this, i](QPainter& painter, const QRectF& area) {
                drawRowsPicture(painter, area, {m_chosen.ends, static_cast<Rows>(i), m_chosen.sweep},
                                m_session.document.scene()->yAxis);
            });
        button->setObjectName("rows=" + choices[i].value);
        m_rows->addButton(button, i);
        row->addWidget(button, 1);
    }
    m_rows->button(static_cast<int>(Rows::Shortened))
        ->setToolTip(
            plainToolTip(tr("Where the ring keeps rising or falling, the lower edge ends a row early.")));
    connect(m_rows, &QButtonGroup::idClicked, this, [this](int id) {
        choose({m_chosen.ends, static_cast<Rows>(id), m_chosen.sweep});
    });
    return box;
}

QLayout* ConventionDialog::createSweeps()
{
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("The sweep goes:")));
    for (const QString& text : {tr("from ymin to ymax"), tr("from ymax to ymin")}) {
        auto* button = new QRadioButton(text);
        m_sweeps->addButton(button, static_cast<int>(m_sweeps->buttons().size()));
        row->addWidget(button);
    }
    row->addStretch();
    row->addWidget(m_spec);
    connect(m_sweeps, &QButtonGroup::idClicked, this, [this](int id) {
        choose({m_chosen.ends, m_chosen.rows, static_cast<Sweep>(id)});
    });
    return row;
}

void ConventionDialog::choose(Convention convention)
{
    m_chosen = convention;
    const std::vector<Preset> all = presets();
    for (int i = 0; i < std::ssize(all); ++i)
        m_presets->button(i)->setChecked(all[i].convention == convention);
    m_ends->button(static_cast<int>(convention.ends))->setChecked(true);
    m_rows->button(static_cast<int>(convention.rows))->setChecked(true);
    m_sweeps->button(static_cast<int>(convention.sweep))->setChecked(true);
    // The picture of the rows that go by the sweep changes with it.
    m_rows->button(static_cast<int>(Rows::BySweep))->update();

    QStringList assignments;
    for (const Option& option : Convention::options())
        assignments << option.id + '=' + convention.values()[option.id];
    m_spec->setText(assignments.join(','));
}

void ConventionDialog::apply()
{
    Workspace& workspace = m_session.workspace;
    if (m_forScene->isChecked())
        m_session.document.edit([this](Scene& scene) { scene.convention = m_chosen; });
    if (m_forAllScenes->isChecked())
        course_rule::remember(m_chosen);
    else if (m_forgetsIfUnchecked)
        course_rule::remember(std::nullopt);
    if (const Setup& setup = workspace.selected().setup(); setup.convention())
        workspace.setAlgorithm(workspace.selectedIndex(), setup.following(m_chosen).spec());
}

} // namespace app
