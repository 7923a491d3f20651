#pragma once

#include "app/runner/catalog.h"

namespace app {

/// The id of the plugin of ours whose own words this one has, whatever it is called now. Empty if there is
/// none.
QString originalOf(const fill::Plugin& plugin, const Catalog& catalog);

} // namespace app
