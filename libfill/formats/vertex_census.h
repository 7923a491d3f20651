#pragma once

#include <QStringView>

namespace fill {

/// How many vertices a text writes out, whatever its format: the most groups of numbers, each on a line or in
/// a bracket, that are spelt alike. It errs low, leaves out a group that visibly closes a ring, and may stop
/// past a limit.
std::int64_t writtenVertexCount(QStringView text);

/// Throws Error if that is past the limit. To find it out by reading would take ten times as long.
void checkWrittenVertices(QStringView text);

} // namespace fill
