#pragma once

#include "app/window/model/session.h"
#include "app/window/widgets/color_button.h"

namespace app {

/// The colours of the pencil and of seed fills.
struct SceneColors {
    /// A button for each, which shows it and changes it.
    static QList<ColorButton*> createButtons(Session& session, QWidget* parent);

    Q_DECLARE_TR_FUNCTIONS(SceneColors)
};

} // namespace app
