#pragma once

#include "libfill/formats/text_marks.h"

namespace fill {

/// The lines of a text that may be the rows of a maze, with one character for each cell. They are the longest
/// stretch of strings, or else of bare lines. What else has cells or numbers is marked as left out.
QStringList mazeRows(QStringView text, TextMarks& marks);

} // namespace fill
