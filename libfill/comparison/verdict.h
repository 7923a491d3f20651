#pragma once

#include "libfill/comparison/difference.h"

namespace fill {

/// Where a pixel lies, and what to make of the way that some runs treat it.
struct Verdict {
    enum class Finding : std::uint8_t {
        Agreement,
        /// On the boundary, where textbooks choose differently.
        Convention,
        /// Against the shape, for a known cause: another rule, an option that shows a fault, drift.
        Explained,
        /// A seed fill takes part, and those follow colours instead of edges.
        SeedFill,
        /// A run that failed takes part.
        Unfinished,
        Error,
    };

    Location location;
    Finding finding = Finding::Agreement;
    /// Where the pixel is.
    Sentence place;
    /// The finding, and then any causes.
    std::vector<Sentence> sentences;
    Names vertexNames;

    /// The runs are of one scene, and traced. Sentences call them A, B and so on, by `names` if that is
    /// given.
    static Verdict of(std::span<const RunPtr> runs, Point pixel, const QStringList& names = {});

    QString placeText(const Notation& notation = {}) const;
    QString findingText(const Notation& notation = {}) const;
    /// The name in JSON.
    QString findingId() const;

    FILL_DECLARE_TR(Verdict)

    static Sentence describePlace(const Scene& scene, const Location& location, Point pixel);
    static Sentence describeError(const Run& run, const QString& name, Point pixel);
    static Text otherRule();
    static void addCausesOnBoundary(const Run& run, const QString& name,
                                    std::span<const Polygon* const> disputed, Point pixel,
                                    std::vector<Sentence>& causes);
    void judgeOnBoundary(std::span<const RunPtr> runs, Point pixel, const QStringList& names);
    void judgeAgainstShape(std::span<const RunPtr> runs, Point pixel, const QStringList& names);
};

/// "near an edge"
Text placeName(Place place);

} // namespace fill
