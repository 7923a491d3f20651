#pragma once

#include "libfill/comparison/difference.h"

// Canvases drawn with characters, for a terminal or a grader's report.

namespace app {

bool fitsAsText(QSize canvas);

/// # is painted, + is drawn or an outline, and . is blank. Several colours are told apart as #, %, @ and so
/// on.
QStringList textPicture(const fill::Run& run);

/// `onlyA` and `onlyB` mark what just one paints, # what both do, and ! where their colours differ.
QStringList textPicture(const fill::Scene& scene, const fill::Difference& difference, QChar onlyA,
                        QChar onlyB);

/// Pictures with their titles, next to each other as far as they fit in `width`.
QStringList sideBySide(const QList<QStringList>& pictures, int width);

} // namespace app
