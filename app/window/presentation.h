#pragma once

#include "app/window/model/session.h"

class QMainWindow;

namespace app {

/// Makes a window fit for a projector for as long as the session is presenting.
class Presentation : public QObject {
    Q_OBJECT

public:
    Presentation(Session& session, QMainWindow& window);

signals:
    void ended(const QByteArray& workingLayout);

private:
    void beginOrEnd();
    /// The pixels get all the room, unless there are tables or a reason to show beside them.
    void chooseSidePanel();

    Session& m_session;
    QMainWindow& m_window;
    QByteArray m_workingLayout;
    /// Whether a pixel was asked about since the last step.
    bool m_explains = false;
};

} // namespace app
