#pragma once

#include "libfill/comparison/difference.h"

namespace app {

/// The words under and beside a canvas, which the window, the figures and the command line share.
struct Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)

public:
    /// The algorithm's name, and the options that are not at their defaults.
    static QString title(const fill::Setup& setup);
    /// The same, but a convention is given in full, defaults too.
    static QString titleWithRule(const fill::Setup& setup);
    /// "⌈left⌉ … ⌊right⌋ · ymin ≤ y < ymax", and the sweep if it descends.
    static QString rule(fill::Convention convention);
    /// Each as "Label: value".
    static QStringList changedOptions(const fill::Setup& setup);
    /// Without the English name that a translation gives in brackets.
    static QString shortName(const QString& name) { return name.section(" (", 0, 0); }
    /// "A(2, 3) B(7, 1) … e1 = AB" for each ring. Of several polygons, each is named before its first.
    static QStringList vertices(const fill::Scene& scene, const fill::Notation& notation, const QString& gap);

    static QString pixels(std::int64_t count);
    static QString differing(std::int64_t count);
    /// "Only A: 3". The letters name the two runs.
    static QString overlap(fill::Overlap overlap, std::int64_t count, const QString& a, const QString& b);
    /// "(3, 4), (5, 4), …": the first few.
    static QString pixelList(const fill::Difference& difference, fill::Overlap overlap,
                             const fill::Notation& notation);
    /// "11 pixels differ: 5 on an edge, 6 near an edge."
    static QString places(const fill::PlaceCounts& counts);
    /// Names the polygons that the run fills under non-zero, for whoever works it by hand. Empty if there are
    /// none.
    static QString nonZeroPolygons(const fill::Run& run);
    /// The algorithm's own costs, such as comparisons.
    static QStringList counters(const fill::Run& run);
    /// "Writes: 66", and so on for reads, the algorithm's own counters and, unless the run was traced, time.
    static QStringList costs(const fill::Run& run);
    static QString duration(double milliseconds);
};

} // namespace app
