#pragma once

#include "app/window/model/session.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace app {

/// The stepping buttons, the scrub bar, and the sentence on what just happened.
class TimelineBar : public QWidget {
    Q_OBJECT

public:
    TimelineBar(Session& session, const QList<QAction*>& buttons);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    Session& m_session;
    QSlider* m_slider;
    QLabel* m_position;
    QLabel* m_sentence;
};

} // namespace app
