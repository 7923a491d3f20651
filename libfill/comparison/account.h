#pragma once

#include "libfill/comparison/seed_path.h"

namespace fill {

/// What one run did with one pixel, and why, as its own trace tells it.
struct Account {
    /// Nothing if the pixel is not painted.
    std::optional<Color> color;
    int timesWritten = 0;
    /// The step to look at, or 0.
    int step = 0;
    std::vector<Sentence> sentences;
    /// Where polygons overlap: why it has this colour and not another.
    std::vector<Sentence> aboutColor;
    SeedPath path;
    Names names;

    /// The run should be a traced one.
    static Account of(const Run& run, Point pixel);

    QString toString(const Notation& notation = {}) const;

    FILL_DECLARE_TR(Account)

    void explainPainted(const Run& run, Point pixel);
    void explainColor(const Run& run, Point pixel);
    void explainNotPainted(const Run& run, Point pixel);
    void pointToNearestPaint(const Run& run, Point pixel);
    void giveReasonsOfPolygons(const Run& run, Point pixel);
};

} // namespace fill
