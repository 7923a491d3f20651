#include "libfill/formats/lists/rings.h"

#include "libfill/limits.h"

#include <cmath>

namespace fill {

namespace {

class RingAssembler {
    Q_DECLARE_TR_FUNCTIONS(RingAssembler)

public:
    RingAssembler(NumberRows rows, Draft& draft) : m_rows(std::move(rows)), m_draft(draft) {}

    std::vector<DraftRing> assemble()
    {
        takeTerminator();
        takeCanvasSize();
        const bool counted = takeCounts();
        if (m_rows.empty())
            throw Error(tr("No vertices were found in it."));

        std::vector<DraftRing> rings = splitIntoBlocks(xColumn(), counted);
        if (rings.size() == 1)
            rings = splitCorridor(std::move(rings.front()));
        for (DraftRing& ring : rings) {
            if (Draft::dropClosingVertex(ring))
                m_draft.note(
                    tr("A last vertex that repeats the first was dropped, as rings close by themselves."));
        }
        return rings;
    }

private:
    static bool isCount(const NumberRow& row) { return row.count == 1; }
    static bool isNegative(const NumberRow& row) { return std::ranges::min(row.numbers) < 0; }

    void takeTerminator()
    {
        if (m_rows.size() < 2)
            return;
        const NumberRow last = m_rows.back();
        if (last.count < 2 || last.numbers[0] != -1 || last.numbers[1] != -1)
            return;
        const bool isCounted =
            isCount(m_rows.front()) && m_rows.front().numbers[0] == static_cast<double>(m_rows.size() - 1);
        if (isCounted || std::any_of(m_rows.begin(), m_rows.end() - 1, isNegative)) {
            m_draft.note(tr("The “-1 -1” on line %1 was taken as a vertex, not as the end of the list.")
                             .arg(last.line));
        } else {
            m_draft.note(tr("The “-1 -1” on line %1 was taken as the end of the list.").arg(last.line));
            m_rows.pop_back();
        }
    }

    /// A pair before a count is the canvas, if most vertices are on it. Otherwise the count has lost its y.
    void takeCanvasSize()
    {
        if (m_rows.size() < 3 || m_rows[0].count != 2 || !isCount(m_rows[1]))
            return;
        const double width = m_rows[0].numbers[0];
        const double height = m_rows[0].numbers[1];
        const auto onCanvas = std::count_if(m_rows.begin() + 2, m_rows.end(), [&](const NumberRow& row) {
            return row.numbers[0] <= width && row.numbers[1] <= height;
        });
        if (width < 1 || height < 1 || width != std::floor(width) || height != std::floor(height)
            || 2 * onCanvas < std::ssize(m_rows) - 2) {
            return;
        }
        if (std::max(width, height) > limits::canvasSide)
            throw Draft::errorAt(m_rows[0].line,
                                 tr("The canvas is past the limit of %1 × %1.").arg(limits::canvasSide));
        m_draft.scene.size = {static_cast<int>(width), static_cast<int>(height)};
        m_draft.hasSize = true;
        m_draft.note(tr("Line %1 was taken as the size of the canvas.").arg(m_rows[0].line));
        m_rows.erase(m_rows.begin());
    }

    /// Checks and removes the counts. If there are several, each starts a ring, and this returns true.
    bool takeCounts()
    {
        const auto first = std::ranges::find_if(m_rows, isCount);
        if (first == m_rows.end())
            return false;
        if (first != m_rows.begin())
            throw lonelyNumber(*first);

        NumberRows vertices;
        int counts = 0;
        for (auto count = m_rows.begin(); count != m_rows.end(); ++counts) {
            const auto next = std::find_if(count + 1, m_rows.end(), isCount);
            const auto found = static_cast<double>(next - count - 1);
            const double stated = count->numbers[0];
            const bool repeatsFirst = found > 1 && std::prev(next)->numbers == std::next(count)->numbers;
            if (stated != found && !(repeatsFirst && stated == found - 1)) {
                if (next != m_rows.end() && stated > found)
                    throw lonelyNumber(*next);
                throw Draft::errorAt(
                    count->line, tr("It looks like a count of %1, but the number of vertices after it is %2.")
                                     .arg(stated, 0, 'g', 12)
                                     .arg(found, 0, 'g', 12));
            }
            m_draft.note(tr("Line %1 was taken as a count of vertices.").arg(count->line));
            for (auto row = count + 1; row != next; ++row) {
                const bool isCountedAlone = counts == 0 && next == m_rows.end();
                row->startsBlock = isCountedAlone ? row->startsBlock : row == count + 1;
                vertices.push_back(*row);
            }
            count = next;
        }
        m_rows = std::move(vertices);
        return counts > 1;
    }

    static Error lonelyNumber(const NumberRow& row)
    {
        return Draft::errorAt(row.line, tr("It has one number, but a vertex needs an x and a y."));
    }

    /// Where x is among a row's numbers. An index may come before x and y, and a constant z after them.
    int xColumn()
    {
        const NumberRow& first = m_rows.front();
        const int count = first.count;
        if (const auto odd =
                std::ranges::find_if(m_rows, [count](const NumberRow& row) { return row.count != count; });
            odd != m_rows.end()) {
            throw Draft::errorAt(
                odd->line,
                tr("It has %1 numbers, but line %2 has %3.").arg(odd->count).arg(first.line).arg(count));
        }
        if (count == 2)
            return 0;

        const double start = first.numbers[0];
        bool hasIndex = start == 0 || start == 1;
        bool hasConstantZ = true;
        for (std::size_t i = 1; i < m_rows.size(); ++i) {
            const double index = m_rows[i].numbers[0];
            const bool restarts = index == start && (m_rows[i].startsBlock || i + 1 == m_rows.size());
            hasIndex = hasIndex && (index == m_rows[i - 1].numbers[0] + 1 || restarts);
            hasConstantZ = hasConstantZ && m_rows[i].numbers.at(count - 1) == first.numbers.at(count - 1);
        }
        // With three numbers both may hold, but then the index reading has every vertex on one row.
        hasIndex = hasIndex && (count == 4 || !hasConstantZ);
        if (int{hasIndex} + int{hasConstantZ} != count - 2) {
            throw Draft::errorAt(first.line, tr("It has %1 numbers, and it is unclear which are x and y. Add "
                                                "a header that names the columns.")
                                                 .arg(count));
        }
        if (hasIndex)
            m_draft.note(tr("The first number of each vertex was taken as its index."));
        if (hasConstantZ)
            m_draft.note(tr("The last number of each vertex is always the same, so it was dropped as a z."));
        return hasIndex ? 1 : 0;
    }

    bool commentsPartItInRings() const
    {
        std::size_t start = 0;
        for (std::size_t i = 1; i < m_rows.size(); ++i) {
            if (m_rows[i].followsComment && i - std::exchange(start, i) < 3)
                return false;
        }
        return start > 0 && m_rows.size() - start >= 3;
    }

    std::vector<DraftRing> splitIntoBlocks(int x, bool counted)
    {
        std::vector<std::size_t> starts;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            if (i == 0 || m_rows[i].startsBlock)
                starts.push_back(i);
        }
        starts.push_back(m_rows.size());

        const int blocks = static_cast<int>(starts.size()) - 1;
        const bool hasSmallBlock =
            std::ranges::adjacent_find(starts, [](auto a, auto b) { return b - a < 3; }) != starts.end();
        if (blocks > 1 && hasSmallBlock && !counted) {
            m_draft.note(tr("Its blocks were read as one ring, because not every block has three vertices."));
            starts = {0, m_rows.size()};
        } else if (blocks > 1) {
            m_draft.note(tr("Its %1 blocks were taken as the rings of one polygon.").arg(blocks));
        }

        if (blocks == 1 && commentsPartItInRings())
            m_draft.note(
                tr("It was read as one ring. A comment does not start another, but a blank line does."));

        std::vector<DraftRing> rings(starts.size() - 1);
        for (std::size_t ring = 0; ring < rings.size(); ++ring) {
            for (std::size_t i = starts[ring]; i < starts[ring + 1]; ++i)
                rings[ring].push_back(
                    {m_rows[i].numbers.at(x), m_rows[i].numbers.at(x + 1), m_rows[i].line, m_rows[i].name});
        }
        return rings;
    }

    /// E1…En, E1, I1…In, I1, E1, O1…Om is an outer ring with holes.
    std::vector<DraftRing> splitCorridor(DraftRing list)
    {
        using Iterator = DraftRing::const_iterator;
        const Iterator end = list.cend();
        const auto closingOf = [end](Iterator start) {
            return end - start < 4
                       ? end
                       : std::find_if(start + 3, end, [&](const DraftPoint& p) { return p.isAt(*start); });
        };
        const Iterator outerEnd = closingOf(list.cbegin());
        if (outerEnd == end || closingOf(outerEnd + 1) == end || outerEnd[1].isAt(list.front()))
            return {std::move(list)};

        std::vector<DraftRing> rings{DraftRing(list.cbegin(), outerEnd)};
        for (Iterator start = outerEnd + 1; start != end;) {
            const Iterator stop = std::find_if(start + 1, end, [&](const DraftPoint& p) {
                return (p.isAt(*start) && &p - &*start >= 3) || p.isAt(list.front());
            });
            if (stop - start < 3)
                return {std::move(list)};
            rings.emplace_back(start, stop);
            start = stop == end ? end : stop + 1;
            while (start != end && start->isAt(list.front()))
                ++start;
        }
        m_draft.note(tr("The list returns to its first vertex and goes on, so it was taken as an outer ring "
                        "with %n hole(s).",
                        nullptr, static_cast<int>(rings.size()) - 1));
        return rings;
    }

    NumberRows m_rows;
    Draft& m_draft;
};

} // namespace

std::vector<DraftRing> assembleRings(NumberRows rows, Draft& draft)
{
    return RingAssembler(std::move(rows), draft).assemble();
}

} // namespace fill
