#pragma once

#include <QString>

namespace app::platform {

/// Call one of them before creating the QGuiApplication. The first keeps it from aborting where there is no
/// display, and the second is for drawing into files alone.
void chooseWindowPlatform();
void chooseDrawingPlatform();
bool hasDisplay();

/// Call before any QSettings is made.
void placeSettings();
/// Where the user's plugins and unsaved scenes are kept.
QString dataFolder();

/// Whether a program in this folder may be no more than an offer to install the real one.
bool holdsPlaceholders(const QString& folder);

} // namespace app::platform
