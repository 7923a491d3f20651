#include "app/platform/desktop.h"

#include <QGuiApplication>
#include <QStandardPaths>

namespace app::platform {

namespace {

constexpr char platformVariable[] = "QT_QPA_PLATFORM";
bool offscreenMeansNoDisplay = false;

} // namespace

void chooseWindowPlatform()
{
    if (qEnvironmentVariableIsSet(platformVariable))
        return;
    // Qt takes the first that starts, and aborts if none does.
    QByteArray platforms = qEnvironmentVariableIsEmpty("DISPLAY") ? "" : "xcb;";
    platforms += qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ? "" : "wayland;";
    qputenv(platformVariable, platforms + "offscreen");
    offscreenMeansNoDisplay = true;
}

void chooseDrawingPlatform()
{
    qputenv(platformVariable, "offscreen");
}

bool hasDisplay()
{
    return !offscreenMeansNoDisplay || QGuiApplication::platformName() != "offscreen";
}

/// Qt's own choice, a file below XDG_CONFIG_HOME, is right.
void placeSettings() {}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fillscope";
}

bool holdsPlaceholders(const QString& /*folder*/)
{
    return false;
}

} // namespace app::platform
