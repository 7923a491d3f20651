#pragma once

#include "app/window/model/session.h"

#include <QStatusBar>

namespace app {

/// Says what to do next, where the cursor is, and whether any plugin failed to load.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Session& session);

signals:
    void pluginProblemsRequested();
};

} // namespace app
