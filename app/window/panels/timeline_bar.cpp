#include "app/window/panels/timeline_bar.h"

#include "app/window/widgets/flat_style.h"
#include "app/window/widgets/moment_slider.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace app {

TimelineBar::TimelineBar(Session& session, const QList<QAction*>& buttons)
    : m_session(session), m_slider(new MomentSlider)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QAction* action : buttons) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(action->objectName() != "step-forward");
        button->setAutoRepeat(!action->isCheckable());
        button->setIconSize({20, 20});
        if (!button->autoRaise()) {
            FlatStyle::makePrimary(button);
            button->setMinimumWidth(48);
        }
        row->addWidget(button);
    }
    m_slider->setAccessibleName(tr("Step"));
    row->addWidget(m_slider, 1);
    if (!buttons.isEmpty())
        row->addWidget(createSpeedChooser());

    connect(m_slider, &QSlider::valueChanged, &session.timeline, &Timeline::seek);
    connect(&session.workspace, &Workspace::stepsChanged, this, &TimelineBar::refresh);
    refresh();
}

QWidget* TimelineBar::createSpeedChooser()
{
    auto* speed = new QComboBox;
    speed->setAccessibleName(tr("Speed"));
    for (const int steps : Timeline::speeds)
        speed->addItem(tr("%Ln step(s)/s", nullptr, steps), steps);
    Timeline& timeline = m_session.timeline;
    const auto show = [speed, &timeline] {
        speed->setCurrentIndex(speed->findData(timeline.stepsPerSecond()));
    };
    connect(&timeline, &Timeline::settingsChanged, speed, show);
    connect(speed, &QComboBox::activated, &timeline,
            [speed, &timeline] { timeline.setStepsPerSecond(speed->currentData().toInt()); });
    show();
    return speed;
}

void TimelineBar::refresh()
{
    const Pane& pane = m_session.workspace.selected();
    const Lesson* const lesson = pane.lesson();
    const QSignalBlocker blocker(m_slider);
    m_slider->setEnabled(lesson != nullptr);
    m_slider->setRange(0, lesson ? lesson->end() : 1);
    m_slider->setValue(lesson ? pane.position() : 1);
    m_slider->setMarks(lesson ? lesson->keyMoments() : std::vector<KeyMoment>(), m_session.notation());
}

} // namespace app
