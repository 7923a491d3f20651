#pragma once

#include "libfill/formats/lists/number_rows.h"

namespace fill {

/// The words before a bracketed pair, such as "Hole:", "seed" or "glVertex2i". A short name like "P1" is
/// none.
struct Label {
    /// An index into the rows.
    std::size_t row = 0;
    QStringView text;
};

/// Whether the text has a word that says more than "and" or "then".
bool isLabel(QStringView text);

/// The name that the text gives to a vertex after it: the Q of "Q", "Q =" or "Point Q = Point". A word counts
/// only before "=" or ":", as it may be part of a sentence. Empty if there is none.
QStringView vertexNameIn(QStringView before);

/// Whether a label or a heading has a word such as "hole" or "polygon", in any of our languages.
bool namesARing(QStringView text);

/// Starts a block at each label that heads one, and leaves out or refuses the pairs that are no vertices.
void applyLabels(const std::vector<Label>& labels, NumberRows& rows, Draft& draft);

} // namespace fill
