#include "app/window/panes/algorithm_pane.h"

#include "app/figure/captions.h"
#include "app/window/panes/option_editor.h"
#include "app/window/panes/pane_notice.h"
#include "app/window/widgets/algorithm_chooser.h"
#include "app/window/widgets/icons.h"
#include "app/window/widgets/legend.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"
#include "libfill/comparison/verdict.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolButton>

namespace app {

using namespace fill;

AlgorithmPane::AlgorithmPane(Session& paneSession, int index)
    : PaneFrame(paneSession, [this] { return content(); }),
      m_index(index),
      m_pane(session.workspace.pane(index)),
      m_heading(new QHBoxLayout),
      m_chooser(new AlgorithmTitle),
      m_more(new QToolButton),
      m_options(new OptionEditor(session, index)),
      m_count(new QLabel),
      m_costs(plainLabel()),
      m_shortCosts(new ElidedLabel),
      m_legend(new Legend),
      m_notice(new PaneNotice(m_pane))
{
    auto* mark = new QLabel(runMark(index));
    makeBold(mark);
    for (QLabel* label : {m_costs, m_shortCosts})
        theme::setInk(label, theme::Ink::Quiet);
    m_more->setFixedSize(20, fontMetrics().height() + 2);
    m_more->setIcon(icon("more"));
    m_more->setText(tr("Pane menu"));
    m_more->setToolTip(m_more->text());
    m_more->setAutoRaise(true);
    m_count->setObjectName("count");
    m_costs->setAlignment(Qt::AlignTop);
    view().setAccessibleName(tr("Canvas of pane %1").arg(index + 1));

    auto* name = new QHBoxLayout;
    name->setSpacing(2);
    mark->setContentsMargins(0, 1, 0, 0);
    name->addWidget(mark, 0, Qt::AlignTop);
    name->addWidget(m_chooser);
    auto* counts = new QHBoxLayout;
    counts->addWidget(m_count, 1);
    counts->addWidget(m_more);
    m_heading->setSpacing(6);
    m_heading->addLayout(name);
    m_heading->addWidget(m_shortCosts, 1);
    m_heading->addLayout(counts);
    header().addLayout(m_heading);
    for (QWidget* widget : QList<QWidget*>{m_legend, m_options, m_costs, m_notice})
        footer().addWidget(widget);
    footer().addStretch();

    connect(&view(), &CanvasView::activated, this, [this] { session.workspace.select(m_index); });
    connect(m_chooser, &QComboBox::activated, this, [this] {
        if (m_chooser->currentId() != Setup::idOf(m_pane.spec()))
            session.workspace.setAlgorithm(m_index, session.workspace.freshSpec(m_chooser->currentId()));
    });
    connect(m_more, &QToolButton::clicked, this, [this] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillMenu(*menu);
        menu->popup(m_more->mapToGlobal(m_more->rect().bottomLeft()));
    });
    connect(&m_pane, &Pane::setupChanged, this, &AlgorithmPane::refreshTitle);
    connect(&session.plugins, &PluginWatcher::changed, this, &AlgorithmPane::refreshTitle);
    const auto forgetPath = [this] {
        m_path.reset();
        view().invalidate();
    };
    connect(&m_pane, &Pane::traceChanged, this, forgetPath);
    session.inspected.watch(this, forgetPath);
    for (const auto signal : {&Pane::resultChanged, &Pane::traceChanged, &Pane::momentChanged})
        connect(&m_pane, signal, this, &AlgorithmPane::refreshCounts);
    connect(&session.workspace, &Workspace::differenceChanged, &view(), &CanvasView::invalidate);
    session.differenceView.watch(&view(), &CanvasView::invalidate);
    refreshTitle();
    refreshCounts();
}

void AlgorithmPane::setDetail(Detail detail)
{
    if (m_detail == detail)
        return;
    m_detail = detail;
    m_heading->setDirection(detail == Detail::Beside ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_more->setVisible(detail != Detail::Presentation);
    m_options->setVisible(detail == Detail::Full);
    m_costs->setVisible(detail == Detail::Full || detail == Detail::Beside);
    m_shortCosts->setVisible(detail != Detail::Beside);
    // Room for two lines, so that the canvas does not jump as the numbers change.
    m_costs->setMinimumHeight(2 * m_costs->fontMetrics().lineSpacing());
    refreshTitle();
    refreshCounts();
}

int AlgorithmPane::reportHeight(int cardWidth) const
{
    const RunPtr& result = m_pane.result();
    if (!result || (!result->failure && result->output.isEmpty()))
        return 0;
    return m_notice->hasHeightForWidth() ? m_notice->heightForWidth(cardWidth - 2 * padding)
                                         : m_notice->sizeHint().height();
}

bool AlgorithmPane::isSelected() const
{
    return session.workspace.selectedIndex() == m_index && session.workspace.count() > 1;
}

CanvasContent AlgorithmPane::content()
{
    CanvasContent shown = m_pane.content();
    const Workspace& workspace = session.workspace;
    const bool isInThePair = m_index == workspace.pair().first || m_index == workspace.pair().second;
    const bool showsItsResult = !m_pane.isStepping() && m_pane.shading() == Shading::Colors;
    if (session.differenceView.get() == DifferenceView::OverThePanes && isInThePair && showsItsResult
        && workspace.difference() && workspace.difference()->map().size() == shown.scene->size)
        shown.overlay = workspace.difference();
    const std::optional<Point> pixel = session.inspected.get();
    if (pixel && m_pane.traced() && shown.painting && shown.painting->colorAt(*pixel)) {
        if (!m_path)
            m_path = std::make_shared<SeedPath>(seedPath(*m_pane.traced(), *pixel));
        shown.path = m_path;
    }
    return shown;
}

void AlgorithmPane::fillMenu(QMenu& menu)
{
    if (m_detail != Detail::Full && !m_pane.setup().options().isEmpty()) {
        menu.addAction(tr("Options…"), this, &AlgorithmPane::popUpOptions);
        menu.addSeparator();
    }
    auto* shadings = new QActionGroup(&menu);
    const QStringList names{tr("Painted colours"), tr("Colour by paint order"),
                            tr("Colour by times written")};
    for (const Shading shading : {Shading::Colors, Shading::PaintOrder, Shading::TimesWritten}) {
        QAction* action = menu.addAction(names[static_cast<int>(shading)], this,
                                         [this, shading] { m_pane.setShading(shading); });
        action->setCheckable(true);
        action->setChecked(m_pane.shading() == shading);
        shadings->addAction(action);
    }
    menu.addSeparator();
    // Queued, because it deletes this card and the menu with it.
    QAction* remove = menu.addAction(icon("close"), tr("Close this pane"));
    remove->setEnabled(session.workspace.count() > 1);
    connect(
        remove, &QAction::triggered, &session.workspace,
        [&workspace = session.workspace, index = m_index] { workspace.removePane(index); },
        Qt::QueuedConnection);
}

/// Not inside the menu, which would keep the keyboard from them.
void AlgorithmPane::popUpOptions()
{
    auto* popup = new QFrame(this, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    (new QVBoxLayout(popup))->addWidget(new OptionEditor(session, m_index));
    const int popupWidth = std::max(m_chooser->width(), 18 * fontMetrics().height());
    popup->setGeometry({m_chooser->mapToGlobal(m_chooser->rect().bottomLeft()),
                        QSize(popupWidth, popup->heightForWidth(popupWidth))});
    popup->show();
    for (QWidget* field : popup->findChildren<QWidget*>()) {
        if ((field->focusPolicy() & Qt::TabFocus) != 0)
            return field->setFocus(Qt::TabFocusReason);
    }
}

void AlgorithmPane::refreshTitle()
{
    m_chooser->setChoices(session.plugins.catalog(), Setup::idOf(m_pane.spec()));
    const bool hidesOptions = m_detail != Detail::Full && !m_pane.setup().isNull();
    m_chooser->setDetails(hidesOptions ? Captions::changedOptions(m_pane.setup()).join(" · ") : QString(),
                          m_detail == Detail::Presentation || m_detail == Detail::Compact
                              ? AlgorithmTitle::Lines::One
                              : AlgorithmTitle::Lines::AsNeeded);
}

void AlgorithmPane::refreshCounts()
{
    view().invalidate();
    m_legend->setEntries(legendOf(m_pane.shading()));
    const RunPtr& result = m_pane.result();
    if (m_pane.isStepping()) {
        const Run& run = *m_pane.lesson()->run();
        const int total = static_cast<int>(run.painting.pixelCount());
        // In large type the name needs the room.
        const QString pattern = m_detail == Detail::Presentation ? QString("%L2/%L1").arg(total)
                                                                 : tr("%L1 of %Ln pixel(s)", nullptr, total);
        m_count->setText(pattern.arg(run.recording.paintedAt(m_pane.position())));
    } else {
        m_count->setText(result ? Captions::pixels(result->painting.pixelCount()) : " ");
    }

    refreshCosts();
}

void AlgorithmPane::refreshCosts()
{
    const RunPtr& result = m_pane.result();
    QStringList costs = result ? Captions::costs(*result) : QStringList();
    // What room the heading has left goes to the algorithm's own counters.
    m_shortCosts->setText(result && m_detail != Detail::Full ? Captions::counters(*result).join(" · ")
                                                             : QString());
    m_costs->setText(m_detail == Detail::Beside ? costs.join('\n')
                                                : costs.replaceInStrings(" ", "\u00a0").join("\u00a0· "));
}

} // namespace app
