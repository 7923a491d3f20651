#pragma once

#include "app/window/screens/lecture_screen.h"

class QKeyEvent;

namespace app {

/// While it lives, the keys that a clicker sends step the lesson, whatever has the focus, and no letter picks
/// a drawing tool.
class PresenterKeys : public QObject {
public:
    /// The screen owns it.
    PresenterKeys(Session& session, LectureScreen& screen);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void press(const QKeyEvent& event);

    Session& m_session;
    LectureScreen& m_screen;
};

} // namespace app
