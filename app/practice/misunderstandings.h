#pragma once

#include "libfill/run/run.h"

namespace app {

/// Tells from a wrong answer what its author probably believes. Each sentence says only what is so of the
/// answer, and none gives the right one away. Where nothing is recognised, there is no sentence.
struct Misunderstandings {
    /// Of one row, whose marked columns are given in order.
    static QStringList ofRow(const fill::Run& run, int y, const std::vector<int>& marked);
    /// Of a pixel that was picked as the one that the step after `position` paints.
    static QString ofNextPixel(const fill::Run& run, int position, fill::Point picked);
    /// Of a number in the ET or the AET.
    static QString ofNumber(const QString& columnId, const fill::Edge& edge, fill::Fraction right,
                            fill::Fraction typed, bool isOnARow);
    /// Of an edge that was listed and is not in the table, or the reverse. `row` is nothing for the ET.
    static QString ofExtraEdge(const fill::Edge& edge, std::optional<int> row);
    static QString ofMissingEdge(const fill::Edge& edge, std::optional<int> row);

    Q_DECLARE_TR_FUNCTIONS(Misunderstandings)
};

} // namespace app
