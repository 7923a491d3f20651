#pragma once

#include "app/cli/console.h"
#include "app/lesson/lesson_json.h"
#include "libfill/comparison/difference.h"

// What the commands that run plugins print in the same way.

namespace app {

/// Prints what the plugin printed, its remarks and its failure to standard error, and says whether it failed.
bool reportRun(const fill::Run& run);

/// The algorithm, its pixel count, its costs and any notes or failure.
QJsonObject summaryJson(const fill::Run& run);

/// Prints the object with one more key, whose array is streamed because it may be huge.
/// `produce` calls its argument with the JSON of each item.
using ItemSink = std::function<void(const QByteArray&)>;
void printJsonWithArray(const QJsonObject& object, const char* key,
                        const std::function<void(const ItemSink&)>& produce);

} // namespace app
