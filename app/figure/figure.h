#pragma once

#include "app/figure/legend_entry.h"
#include "app/figure/look.h"

#include <functional>

class QPainter;

namespace app {

/// Something to export: one page or several of one size, drawn in units of 1/96 inch.
struct Figure {
    QSizeF size;
    int pageCount = 1;
    std::function<void(QPainter&, int page, const Look&)> draw;
    Look look = Look::forPage(14);
};

/// A canvas with its words.
struct Panel {
    QString title;
    CanvasContent content;
    QString caption;
    std::vector<LegendEntry> legend;

    /// `letter` may be empty.
    static Panel ofRun(const fill::RunPtr& run, const QString& letter);
    static Panel ofDifference(const fill::ScenePtr& scene,
                              const std::shared_ptr<const fill::Difference>& difference,
                              const QString& letterA, const QString& letterB);
};

/// Side by side, in rows of up to three.
Figure figureOfPanels(std::vector<Panel> panels);

/// A slide for each passage, with its sentences, code and tables. One with much to say takes several.
Figure figureOfSlides(const Lesson& lesson, fill::Notation::Fractions fractions);
/// The slide of one moment.
Figure figureOfMoment(const Lesson& lesson, int position, fill::Notation::Fractions fractions);

} // namespace app
