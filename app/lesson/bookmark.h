#pragma once

#include "libfill/run/run.h"

namespace app {

/// A place in a lesson that is still there when the scene or an option has changed, and the steps with it:
/// "the second time that row 5 paints a span".
class Bookmark {
public:
    /// The position is before the run's end.
    Bookmark(const fill::Run& run, int position);

    /// The nearest that this run has, and never its end.
    int positionIn(const fill::Run& run) const;

private:
    QString m_algorithm;
    fill::RowVisit m_visit;
    /// How many steps of the visit come before it.
    int m_offset = 0;
    bool m_isLastOfVisit = false;
    int m_line = 0;
    /// How many of those steps are on the same line of the code.
    int m_repeat = 0;
};

} // namespace app
