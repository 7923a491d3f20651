#pragma once

#include "app/figure/look.h"
#include "libfill/run/run.h"

class QPainter;

namespace app {

/// One page of a worksheet.
struct Sheet {
    enum class Copy : std::uint8_t { Student, Key };

    static constexpr QSizeF a4{793.7, 1122.5};

    /// Traced.
    fill::RunPtr run;
    /// Empty unless the polygon was generated.
    QString code;

    void draw(QPainter& painter, Copy copy, const Look& look) const;
};

} // namespace app
