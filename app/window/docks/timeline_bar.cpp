#include "app/window/docks/timeline_bar.h"

#include "app/window/widgets/plain_text.h"
#include "libfill/comparison/verdict.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QHBoxLayout>
#include <QProxyStyle>
#include <QSlider>
#include <QToolButton>

namespace app {

namespace {

/// A click on a scrub bar goes to that place, not a page towards it.
class JumpingSliderStyle : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

TimelineBar::TimelineBar(Session& session, const QList<QAction*>& buttons)
    : m_session(session),
      m_slider(new QSlider(Qt::Horizontal)),
      m_position(new QLabel),
      m_sentence(plainLabel())
{
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QAction* action : buttons) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setAutoRepeat(!action->isCheckable());
        button->setIconSize({20, 20});
        row->addWidget(button);
    }

    auto* style = new JumpingSliderStyle;
    style->setParent(this);
    m_slider->setStyle(style);
    m_slider->setAccessibleName(tr("Step"));
    auto* speed = new QComboBox;
    speed->setAccessibleName(tr("Speed"));
    for (const int steps : Timeline::speeds)
        speed->addItem(tr("%Ln step(s)/s", nullptr, steps), steps);
    auto* together = new QCheckBox(tr("All panes"));
    together->setToolTip(tr(
        "Moves all panes together: by row where they sweep the same way, and otherwise by pixels painted."));
    for (QWidget* widget : QList<QWidget*>{m_slider, speed, together}) {
        row->addSpacing(8);
        row->addWidget(widget, widget == m_slider ? 1 : 0);
    }

    makeBold(m_position);
    m_sentence->setObjectName("sentence");
    auto* words = new QHBoxLayout;
    words->setSpacing(12);
    words->addWidget(m_position);
    words->addWidget(m_sentence, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 2, 6, 2);
    column->setSpacing(0);
    column->addWidget(controls);
    column->addLayout(words);

    Timeline& timeline = session.timeline;
    const auto showSettings = [=, &timeline] {
        speed->setCurrentIndex(speed->findData(timeline.stepsPerSecond()));
        together->setChecked(timeline.movesTogether());
    };
    connect(&timeline, &Timeline::settingsChanged, this, showSettings);
    connect(speed, &QComboBox::activated, this,
            [=, &timeline] { timeline.setStepsPerSecond(speed->currentData().toInt()); });
    connect(together, &QCheckBox::clicked, &timeline, &Timeline::setMovesTogether);
    connect(m_slider, &QSlider::valueChanged, &timeline, &Timeline::seek);
    connect(&session.workspace, &Workspace::stepsChanged, this, &TimelineBar::refresh);
    session.fractions.watch(this, &TimelineBar::refresh);
    session.presenting.watch(this, [this, controls] {
        controls->setVisible(!m_session.presenting.get());
        refresh();
    });
    showSettings();
    refresh();
}

void TimelineBar::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange)
        refresh();
}

void TimelineBar::refresh()
{
    const Pane& pane = m_session.workspace.selected();
    const fill::RunPtr& run = pane.traced();
    const QSignalBlocker blocker(m_slider);
    m_slider->setEnabled(run != nullptr);
    m_slider->setRange(0, run ? run->endPosition() : 1);
    m_slider->setValue(run ? pane.position() : 1);

    QStringList where{fill::runLetter(m_session.workspace.selectedIndex())};
    if (pane.isStepping()) {
        where << tr("step %L1 of %L2").arg(pane.position()).arg(run->recording.stepCount());
        const fill::RowVisit visit = run->recording.visitAt(pane.position());
        if (visit.row)
            where << tr("row %1").arg(m_session.notation().write(*visit.row));
    } else {
        where << tr("result");
    }
    m_position->setText(where.join(" · "));

    if (run)
        m_sentence->setText(run->sentenceAt(pane.position(), m_session.notation()).left(400));
    else
        m_sentence->setText(pane.isBusy() || pane.setup().isNull()
                                ? QString()
                                : tr("Press Play or Page Down to record the steps."));
    m_sentence->setFixedHeight((m_session.presenting.get() ? 3 : 2) * fontMetrics().lineSpacing());
}

} // namespace app
