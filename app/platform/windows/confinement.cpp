// Fillscope has neither way on Windows, and each report of the grader says so.

#include "app/platform/confinement.h"

namespace app::platform {

bool knowsConfinement()
{
    return false;
}

QStringList isolatingLauncher(const View& /*view*/)
{
    return {};
}

QStringList otherUserLauncher(const QStringList& /*needed*/)
{
    return {};
}

void letOtherUserRead(const QString& /*folder*/) {}

} // namespace app::platform
