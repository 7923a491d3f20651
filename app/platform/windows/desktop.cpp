#include "app/platform/desktop.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace app::platform {

namespace {

QString userFolder(const char* variable)
{
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    return QDir::fromNativeSeparators(qEnvironmentVariable(variable, usual));
}

} // namespace

/// There is always a desktop.
void chooseWindowPlatform() {}

/// Only this platform knows the system's fonts.
void chooseDrawingPlatform()
{
    qputenv("QT_QPA_PLATFORM", "windows");
}

bool hasDisplay()
{
    return true;
}

/// A file, which a user can find and copy, and not the registry.
void placeSettings()
{
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, userFolder("APPDATA"));
}

QString dataFolder()
{
    return userFolder("LOCALAPPDATA") + "/fillscope";
}

/// The Microsoft Store keeps a python.exe there, whether Python is installed or not.
bool holdsPlaceholders(const QString& folder)
{
    return QDir::cleanPath(folder).endsWith("/Microsoft/WindowsApps", Qt::CaseInsensitive);
}

} // namespace app::platform
