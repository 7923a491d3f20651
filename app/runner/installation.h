#pragma once

#include <QString>

/// Where Fillscope's own parts are. A build folder has the layout of an installation, and either can be
/// moved.
namespace app::installation {

/// The folder that holds include and lib.
QString prefix();
QString worker();
QString pluginFolder();
QString runnerFolder();

} // namespace app::installation
