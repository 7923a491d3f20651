#include "app/practice/misunderstandings.h"

namespace app {

using namespace fill;

QStringList Misunderstandings::ofRow(const Run& run, int y, const std::vector<int>& marked)
{
    const auto isMarked = [&marked](int x) { return std::ranges::binary_search(marked, x); };
    const auto isPainted = [&](int x) {
        return run.scene->bounds().contains({x, y}) && run.painting.colorAt({x, y}).has_value();
    };
    const std::span<const ColorRun> spans = run.painting.row(y);
    if (run.kind() != Kind::Polygon || marked.empty())
        return {};
    const Box box = run.scene->polygonBounds();
    if (spans.empty() && (y == box.yMin || y == box.yMax))
        return {tr("You take it that the row of the polygon's highest or lowest vertex always gets pixels. "
                   "Which edges count on it, and how long is the span between them?")};

    QStringList found;
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const int first = spans[i].first;
        const int last = spans[i].last;
        const int next = i + 1 < spans.size() ? spans[i + 1].first : 0;
        const bool fillsGap =
            next > last + 1
            && std::ranges::lower_bound(marked, next) - std::ranges::upper_bound(marked, last)
                   == next - last - 1;
        if (fillsGap)
            found << tr("You painted across a gap. Crossings go in pairs, first with second and third with "
                        "fourth, and between two pairs the row is outside.");
        else if (isMarked(last) && isMarked(last + 1) && !isMarked(last + 2) && !isPainted(last + 1))
            found << tr("A span of yours ends one pixel too far right. You round its right end up, or keep "
                        "an end that the rule leaves out.");
        if (isMarked(first) && isMarked(first - 1) && !isMarked(first - 2) && !isPainted(first - 1))
            found << tr("A span of yours starts one pixel too far left. You round its left end down, or keep "
                        "an end that the rule leaves out.");
        if (first < last && !isMarked(first) && isMarked(first + 1))
            found << tr(
                "A span of yours starts one pixel late. You leave out its left end, which the rule keeps.");
        if (first < last && !isMarked(last) && isMarked(last - 1))
            found << tr(
                "A span of yours stops one pixel early. You leave out the last pixel that the rule keeps.");
    }
    found.removeDuplicates();
    return found;
}

QString Misunderstandings::ofNextPixel(const Run& run, int position, Point picked)
{
    const std::vector<Write> writes = run.recording.writesOf(picked);
    if (writes.empty())
        return tr("The fill never enters that pixel. Look at which colours stop it, and at which neighbours "
                  "it tries.");
    if (writes.front().step <= position)
        return tr("That pixel is painted already, and so the fill passes it over.");
    return tr("That pixel is painted later. The order comes from the code: which neighbour it tries first, "
              "and which end of the stack or queue it takes from.");
}

QString Misunderstandings::ofNumber(const QString& columnId, const Edge& edge, Fraction right, Fraction typed,
                                    bool isOnARow)
{
    const Point along = edge.to - edge.from;
    if (edge.isHorizontal())
        return {};
    const Fraction step(along.x, along.y);
    const auto isOtherEnd = [&](int one, int other) {
        return (right == one && typed == other) || (right == other && typed == one);
    };

    if (columnId == "inverse-slope") {
        if (typed == -right)
            return tr(
                "The sign of 1/m is turned round. Take Δx and Δy in the same direction along the edge.");
        if (along.x != 0 && typed == Fraction(along.y, along.x))
            return tr("That is m = Δy/Δx. The table holds 1/m = Δx/Δy, which is how far x moves from one row "
                      "to the next.");
    } else if (columnId == "x") {
        if (isOnARow && (typed == right - step || typed == right + step))
            return tr("That x is one row out. An edge enters with the x of its first row, and 1/m moves it "
                      "once for each row after that.");
        if (!right.isWhole() && (typed == right.floor() || typed == right.ceil()))
            return tr("You rounded x. The table keeps it exact, and only the span is rounded.");
        if (isOnARow && (typed == edge.from.x || typed == edge.to.x))
            return tr("That is the x of a vertex. In the AET, x is where the edge crosses this row.");
        if (isOtherEnd(edge.from.x, edge.to.x))
            return tr("That is the x of the edge's other end. An entry starts where the sweep first meets "
                      "the edge.");
    } else if (isOtherEnd(edge.from.y, edge.to.y)) {
        return tr("That is the y of the edge's other end. The bucket is the row where the edge starts, and "
                  "the entry holds the row where it ends.");
    }
    return {};
}

QString Misunderstandings::ofExtraEdge(const Edge& edge, std::optional<int> row)
{
    if (edge.isHorizontal())
        return tr("You listed a horizontal edge. It crosses no row, so it stays out of both tables.");
    if (row == edge.from.y || row == edge.to.y)
        return tr(
            "You count an edge on the rows of both its ends. Under this rule it counts on only one of them.");
    return {};
}

QString Misunderstandings::ofMissingEdge(const Edge& edge, std::optional<int> row)
{
    if (row == edge.from.y || row == edge.to.y)
        return tr("You left out an edge that has an end on this row. Look again at which of its two ends the "
                  "rule counts.");
    return {};
}

} // namespace app
