#pragma once

#include "app/grading/diagnosis/boundary_rule.h"
#include "app/grading/diagnosis/evidence.h"

#include <functional>

namespace app {

/// A scanline fill in stages, each of which a mistake can replace or wrap. It predicts what a submission
/// paints.
struct SimulatedScanline {
    /// Rows are multiplied by the direction, so that every sweep goes towards larger ones.
    struct Entry {
        fill::Edge edge;
        int ring = 0;
        /// Its place among all the polygon's edges.
        int index = 0;
        int firstRow = 0;
        int lastRow = 0;
        double x = 0;
        double step = 0;
    };
    using Entries = std::vector<Entry>;

    struct Span {
        enum class Kind : std::uint8_t {
            BetweenCrossings,
            /// After a crossing with no partner. Code may paint anything there, or nothing on the row, or
            /// crash.
            Unpaired,
            /// It depends on details that are not simulated.
            Unknown,
            /// These very pixels, whatever the rounding.
            Pixels,
        };

        double left = 0;
        double right = 0;
        Kind kind = Kind::BetweenCrossings;
    };
    using Spans = std::vector<Span>;

    /// What every stage may look at.
    struct Sweep {
        const fill::Polygon& polygon;
        QSize canvas;
        BoundaryRule::Rows rows;
        int direction;
        /// The first and last on which a correct fill has an edge.
        int firstRow = 0;
        int lastRow = 0;
        int row = 0;

        int y() const { return row * direction; }
        bool isOnCanvas(int someRow) const
        {
            return someRow * direction >= 0 && someRow * direction < canvas.height();
        }
    };

    SimulatedScanline(BoundaryRule::Rows rowsRule, fill::Convention::Sweep way);

    std::function<Entries(const Sweep&)> buildTable;
    /// Adds the edges that start on this row. False ends the fill.
    std::function<bool(Entries& active, const Entries& arriving, const Sweep&)> activate;
    std::function<void(Entries& active, const Sweep&)> order;
    std::function<Spans(const Entries& active, const Sweep&)> pair;
    /// Changes the spans to those that are painted.
    std::function<void(Spans&, const Sweep&)> paint;
    std::function<void(Entries& active)> step;
    /// Whether the fill may crash or hang before it gets to paint.
    std::function<bool(const Sweep&)> mayFail;

    BoundaryRule::Rows rows;
    int direction;

    /// Whether the run did as this fill does. With a rule, that is to the pixel, but for drift past a tie.
    /// Without one, any rounding of the ends will do.
    bool explains(const PolygonEvidence& evidence, const BoundaryRule* rule = nullptr) const;

    /// By x, and then by slope.
    static bool isLeftOf(const Entry& a, const Entry& b);
};

} // namespace app
