#include "app/runner/installation.h"

#include <QCoreApplication>
#include <QDir>

namespace app::installation {

QString prefix()
{
    return QDir::cleanPath(QCoreApplication::applicationDirPath() + "/" FILLSCOPE_PREFIX_FROM_BIN);
}

QString worker()
{
    return QCoreApplication::applicationDirPath() + "/fillscope-worker";
}

QString pluginFolder()
{
    return QDir(prefix()).filePath(FILLSCOPE_PLUGIN_DIR);
}

QString runnerFolder()
{
    return QDir(prefix()).filePath(FILLSCOPE_RUNNER_DIR);
}

} // namespace app::installation
