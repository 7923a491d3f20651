#pragma once

#include "app/window/model/session.h"

#include <QWidget>

namespace app {

/// Says what to look at in an example, for as long as the scene and the panes are the example's.
class LessonBanner : public QWidget {
    Q_OBJECT

public:
    explicit LessonBanner(Session& session);
};

} // namespace app
