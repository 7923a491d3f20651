#pragma once

#include "app/runner/exchange.h"
#include "app/runner/request.h"

namespace app {

/// Loads the plugin into this process and does what is asked, leaving the answer in the exchange.
/// Only a worker calls this, unless the user asks for --in-process.
void serve(const Request& request, const Exchange& exchange);

} // namespace app
