#pragma once

#include "app/window/model/background_task.h"
#include "app/window/model/session.h"

#include <QTextBrowser>

namespace app {

/// Answers "Why this pixel?", with a link to each pane's step. With no pixel chosen, it sums up the
/// difference.
class Inspector : public QTextBrowser {
    Q_OBJECT

public:
    explicit Inspector(Session& session);

private:
    void refresh();
    void showOverview();
    static QString judgement(const fill::PlaceCounts& places);
    QString explanation(fill::Point pixel) const;
    void jumpTo(const QUrl& link);

    Session& m_session;
    QTimer m_soon;
    BackgroundTask m_counting;
};

} // namespace app
