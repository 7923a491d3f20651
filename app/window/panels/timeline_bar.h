#pragma once

#include "app/window/model/session.h"

#include <QWidget>

namespace app {

class MomentSlider;

/// The scrub bar with its key moments, between the stepping buttons and the speed.
class TimelineBar : public QWidget {
    Q_OBJECT

public:
    /// With no buttons, it is the bar alone.
    TimelineBar(Session& session, const QList<QAction*>& buttons);

private:
    QWidget* createSpeedChooser();
    void refresh();

    Session& m_session;
    MomentSlider* m_slider;
};

} // namespace app
