#include "app/window/teaching/identify_dialog.h"

#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/window/dialogs/busy_dialog.h"
#include "app/window/dialogs/messages.h"
#include "app/window/teaching/convention_dialog.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"
#include "libfill/comparison/verdict.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace app {

using namespace fill;

namespace {

class SmallCanvas : public QWidget {
public:
    SmallCanvas(CanvasContent content, QSize room) : m_content(std::move(content)) { setFixedSize(room); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        const Look look = theme::lookOf(*this);
        drawCanvas(painter, fittedViewport(rect(), *m_content.scene, look), m_content, look);
    }

private:
    CanvasContent m_content;
};

} // namespace

void IdentifyDialog::run(Session& session, QWidget* parent)
{
    const ScenePtr scene = session.document.scene();
    Identification found;
    const auto search = [&] {
        BusyDialog::run(parent, tr("Trying every rule…"),
                        [&, catalog = session.plugins.catalog(), settings = session.runner] {
                            found = Identifier(catalog, settings).ofMarks(*scene);
                        });
    };
    if (attempt(parent, tr("The rule cannot be found yet."), search))
        IdentifyDialog(session, found, parent).exec();
    else if (!scene->polygons.empty())
        session.tools.choose(ToolKind::Pencil);
}

IdentifyDialog::IdentifyDialog(Session& session, const Identification& found, QWidget* parent)
    : QDialog(parent),
      m_session(session),
      m_erasesMarks(new QCheckBox(tr("&Erase the marks once a rule is chosen"))),
      m_forScene(new QCheckBox(ConventionDialog::tr("Make it the &course's rule, saved with this scene")))
{
    setWindowTitle(tr("Find the rule"));
    m_erasesMarks->setChecked(!found.nearest);
    m_forScene->setChecked(true);

    auto* cards = new QWidget;
    auto* list = new QVBoxLayout(cards);
    list->setContentsMargins({});
    if (found.nearest) {
        const auto& [run, difference] = *found.nearest;
        list->addWidget(createCard(run->setup, differencesOf(*difference),
                                   CanvasContent::ofDifference(run->scene, difference)));
    }
    for (std::size_t i = 0; i < found.rules.size(); ++i) {
        const Identification::Rule& rule = found.rules[i];
        QStringList others;
        for (const Setup& setup : rule) {
            if (setup.plugin() != rule.front().plugin())
                others << (QStringList{Captions::shortName(setup.description().name.translated())}
                           + Captions::changedOptions(setup))
                              .join(" · ");
        }
        list->addWidget(createCard(
            rule.front(), others.isEmpty() ? QString() : tr("Likewise: %1").arg(others.join("; ")),
            found.tellingRuns.empty() ? std::nullopt
                                      : std::optional(CanvasContent::ofResult(found.tellingRuns[i]))));
    }
    list->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(cards);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);

    QLabel* const summary = plainLabel(summaryOf(found));
    summary->setObjectName("summary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* bottom = new QGridLayout;
    bottom->setVerticalSpacing(2);
    bottom->addWidget(m_forScene, 0, 0);
    bottom->addWidget(m_erasesMarks, 1, 0);
    bottom->addWidget(buttons, 0, 1, 2, 1, Qt::AlignBottom);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(summary);
    column->addWidget(scroll, 1);
    column->addLayout(bottom);

    const int wantedWidth = 48 * fontMetrics().height();
    const int wantedHeight =
        list->heightForWidth(wantedWidth) + summary->heightForWidth(wantedWidth) + 7 * fontMetrics().height();
    resize(QSize(wantedWidth, wantedHeight).boundedTo(screen()->availableSize() * 0.9));
    if (auto* const first = cards->findChild<QPushButton*>())
        first->setFocus();
}

QString IdentifyDialog::summaryOf(const Identification& found)
{
    QStringList lines{found.nearest ? tr("No rule paints exactly the marked pixels. This is the nearest.")
                                    : tr("%n rule(s) paint exactly the marked pixels.", nullptr,
                                         static_cast<int>(found.rules.size()))};
    if (!found.tellingRuns.empty()) {
        const QString vertices =
            Captions::vertices(*found.tellingRuns.front()->scene, Notation::forScreen(), " ").join(' ');
        lines << (found.tellsAllApart()
                      ? tr("The polygon %1 tells them apart. Work it by your course's rule, and compare.")
                      : tr("The polygon %1 tells some of them apart. Work it by your course's rule, and "
                           "compare."))
                     .arg(vertices);
    }
    return (lines + found.notes).join('\n');
}

QString IdentifyDialog::differencesOf(const Difference& difference)
{
    const std::array sentences{tr("Marked, but not painted (slash): %1"),
                               tr("Painted, but not marked (ring): %1"), tr("In another colour (cross): %1")};
    QStringList lines;
    for (const Overlap overlap : {Overlap::OnlyA, Overlap::OnlyB, Overlap::OtherColor}) {
        if (difference.count(overlap) > 0)
            lines << sentences.at(static_cast<std::size_t>(overlap))
                         .arg(Captions::pixelList(difference, overlap, Notation::forScreen()));
    }
    return lines.join('\n');
}

QWidget* IdentifyDialog::createCard(const Setup& setup, const QString& details,
                                    const std::optional<CanvasContent>& picture)
{
    auto* card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);

    const std::optional<Convention> convention = setup.convention();
    QLabel* const title =
        plainLabel(convention ? Captions::rule(*convention).replace(" · ", "\n") : Captions::title(setup));
    makeBold(title);
    QLabel* const spec = plainLabel(setup.spec());
    spec->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* button = new QPushButton(tr("Use in pane %1").arg(runMark(m_session.workspace.selectedIndex())));
    button->setObjectName(setup.spec());
    connect(button, &QPushButton::clicked, this, [this, setup] { use(setup); });

    auto* words = new QVBoxLayout;
    words->addWidget(title);
    words->addWidget(spec);
    if (!details.isEmpty())
        words->addWidget(plainLabel(details));
    words->addStretch();
    words->addWidget(button, 0, Qt::AlignLeft);
    auto* row = new QHBoxLayout(card);
    row->setSpacing(12);
    if (picture) {
        const int side = (picture->isDifference ? 20 : 9) * fontMetrics().height();
        row->addWidget(new SmallCanvas(*picture, {side * 5 / 4, side}));
    }
    row->addLayout(words, 1);
    return card;
}

void IdentifyDialog::use(const Setup& setup)
{
    m_session.document.edit([&](Scene& scene) {
        if (m_forScene->isChecked() && setup.convention())
            scene.convention = setup.convention();
        if (m_erasesMarks->isChecked()) {
            const Sample sample = Sample::markedIn(scene, setup.description().kind);
            scene.drawing = sample.scene->drawing;
            scene.image = sample.scene->image;
        }
    });
    m_session.workspace.setAlgorithm(m_session.workspace.selectedIndex(), setup.spec());
    m_session.tools.choose(ToolKind::Select);
    accept();
}

} // namespace app
