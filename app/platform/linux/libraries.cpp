// Here a loaded library can be replaced, it says itself where its own libraries are, all compilers have one
// ABI, and the loader names what is missing. So there is nothing to add.

#include "app/platform/libraries.h"

namespace app::platform {

std::shared_ptr<const QString> unlockedLibrary(const QString& path)
{
    return std::make_shared<const QString>(path);
}

void findLibrariesIn(const QString& /*folder*/) {}

Misfit Misfit::of(const QString& /*path*/)
{
    return {};
}

} // namespace app::platform
