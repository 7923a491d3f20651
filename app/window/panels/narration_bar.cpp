#include "app/window/panels/narration_bar.h"

#include "app/examples/examples.h"
#include "app/figure/canvas_drawing.h"
#include "app/figure/captions.h"
#include "app/window/widgets/legend.h"
#include "app/window/widgets/plain_text.h"
#include "app/window/widgets/theme.h"

#include <QBoxLayout>

namespace app {

NarrationBar::NarrationBar(Session& session, Shape shape, double scale)
    : m_session(session),
      m_place(new QLabel),
      m_sentence(plainLabel()),
      m_callout(shape == Shape::Strip ? new ElidedLabel : plainLabel()),
      m_differing(new QLabel),
      m_legend(new Legend)
{
    m_place->setObjectName("place");
    m_sentence->setObjectName("sentence");
    m_callout->setObjectName("callout");
    m_differing->setObjectName("differing");
    m_sentence->setAlignment(Qt::AlignTop);
    makeBold(m_callout);
    makeBold(m_differing);
    theme::scaleType(m_sentence, scale);
    theme::setInk(m_place, theme::Ink::Quiet);
    theme::setInk(m_callout, theme::Ink::Callout);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 0, 6, 0);
    column->setSpacing(shape == Shape::Strip ? 1 : 4);
    auto* top = new QHBoxLayout;
    top->setSpacing(12);
    top->addWidget(m_place);
    column->addLayout(top);
    column->addWidget(m_sentence);
    if (shape == Shape::Strip) {
        m_sentence->setFixedHeight(2 * m_sentence->fontMetrics().lineSpacing());
        m_legend->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        top->addWidget(m_callout, 1);
        top->addWidget(m_differing);
        top->addWidget(m_legend);
        setFixedHeight(m_sentence->height() + fontMetrics().height() + 4);
    } else {
        for (QWidget* widget : QList<QWidget*>{m_callout, m_differing, m_legend})
            column->addWidget(widget);
        column->addStretch();
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }

    for (const auto signal : {&Workspace::stepsChanged, &Workspace::differenceChanged})
        connect(&session.workspace, signal, this, &NarrationBar::refresh);
    connect(&session.document, &Document::savedStateChanged, this, &NarrationBar::refresh);
    session.fractions.watch(this, &NarrationBar::refresh);
    session.differenceView.watch(this, &NarrationBar::refresh);
    refresh();
}

QString NarrationBar::sentence() const
{
    const Pane& pane = m_session.workspace.selected();
    const Example* const example = m_session.document.origin().example;
    const bool isTheExample =
        example && !pane.isStepping() && m_session.document.history().isClean()
        && m_session.workspace.specs().mid(0, example->scene.panes.size()) == example->scene.panes;
    if (isTheExample)
        return example->text.translated();
    if (pane.lesson())
        return pane.lesson()->sentenceAt(pane.position(), m_session.notation()).left(400);
    return pane.isBusy() || pane.setup().isNull() ? QString()
                                                  : tr("Press Play or Page Down to record the steps.");
}

void NarrationBar::refresh()
{
    const Workspace& workspace = m_session.workspace;
    const Pane& pane = workspace.selected();
    const fill::Notation notation = m_session.notation();
    const QString mark = workspace.count() > 1 ? runMark(workspace.selectedIndex()) + ' ' : QString();
    m_place->setText(pane.isStepping() ? mark + pane.lesson()->placeAt(pane.position(), notation)
                                       : Lesson::tr("Result"));
    m_sentence->setText(sentence());
    m_callout->setText(pane.isStepping()
                           ? pane.lesson()->calloutOf({pane.position(), pane.position()}, notation)
                           : QString());
    showLegend();
}

void NarrationBar::showLegend()
{
    const Workspace& workspace = m_session.workspace;
    const bool isStepping = workspace.selected().isStepping();
    const bool hasOverlay = !isStepping && workspace.difference()
                            && m_session.differenceView.get() == DifferenceView::OverThePanes;
    std::vector<LegendEntry> entries;
    if (hasOverlay)
        entries = legendOfOverlay(*workspace.difference(), runMark(workspace.pair().first),
                                  runMark(workspace.pair().second));
    QStringList waiting;
    for (int i = 0; i < workspace.count(); ++i) {
        const Pane& pane = workspace.pane(i);
        for (const LegendEntry& entry :
             pane.isStepping() ? legendOfWaiting(*pane.lesson()->run()) : std::vector<LegendEntry>()) {
            if (!waiting.contains(entry.text))
                waiting << entry.text;
        }
    }
    if (!waiting.isEmpty())
        entries.push_back({drawWaitingSwatch, waiting.join(" / ")});
    m_differing->setText(hasOverlay ? Captions::differing(workspace.difference()->differing()) : QString());
    m_differing->setVisible(hasOverlay);
    m_legend->setEntries(std::move(entries));
}

} // namespace app
