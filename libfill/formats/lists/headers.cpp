#include "libfill/formats/lists/typed_list.h"
#include "libfill/limits.h"

namespace fill {

namespace {

void takeTerminator(std::vector<Taken>& rows, Draft& draft)
{
    const Taken last = rows.back();
    const auto& n = last->numbers;
    if (rows.size() < 2 || n.size() < 2 || n.size() > 4 || n[0] != -1 || n[1] != -1)
        return;
    const auto isNegative = [](Taken row) { return std::ranges::min(row->numbers) < 0; };
    if ((rows[0].isCount && rows[0]->numbers[0] == static_cast<double>(rows.size() - 1))
        || std::any_of(rows.begin(), rows.end() - 1, isNegative))
        return draft.note(
            Misfit::tr("The “-1 -1” on line %1 was taken as a vertex, not as the end of the list.")
                .arg(last->line));
    draft.note(Misfit::tr("The “-1 -1” on line %1 was taken as the end of the list.").arg(last->line));
    rows.pop_back();
}

/// A pair before a count is the canvas, if most vertices are on it. Otherwise the count has lost its y.
void takeCanvasSize(std::vector<Taken>& rows, Draft& draft)
{
    if (rows.size() < 3 || rows[0]->count() != 2 || !rows[1].isCount)
        return;
    const QRectF canvas(0, 0, rows[0]->numbers[0], rows[0]->numbers[1]);
    const auto isOn = [&](Taken row) {
        return row->numbers.front() <= canvas.right() && row->numbers.back() <= canvas.bottom();
    };
    if (canvas.isEmpty() || 2 * std::count_if(rows.begin() + 2, rows.end(), isOn) < std::ssize(rows) - 2)
        return;
    draft.suggestSize(canvas.size().expandedTo({1, 1}));
    if (const int largest = limits::canvasSide; !draft.hasSize)
        throw Misfit(rows[0]->line, Misfit::tr("The canvas is past the limit of %1 × %1.").arg(largest));
    draft.note(Misfit::tr("Line %1 was taken as the size of the canvas.").arg(rows[0]->line));
    rows.erase(rows.begin());
}

} // namespace

void takeHeaders(std::vector<Taken>& rows, Draft& draft)
{
    takeTerminator(rows, draft);
    takeCanvasSize(rows, draft);
    const auto isCount = std::mem_fn(&Taken::isCount);
    const auto counts = static_cast<int>(std::ranges::count_if(rows, isCount));
    const bool hasTotal =
        rows[0].isCount && counts > 1 && rows[1].isCount && rows[0]->numbers[0] == counts - 1;
    if (hasTotal)
        draft.note(Misfit::tr("Line %1 was taken as a count of shapes.").arg(rows[0]->line));
    for (auto count = std::find_if(rows.begin() + hasTotal, rows.end(), isCount); count != rows.end();) {
        const auto next = std::find_if(count + 1, rows.end(), isCount);
        const double stated = (*count)->numbers[0];
        const auto found = static_cast<double>(next - count - 1);
        const bool closes = found > 1 && count[1]->numbers == next[-1]->numbers && stated == found - 1;
        const int inOne = found == 1 ? count[1]->count() : 0;
        const bool isRight = stated == found || closes || inOne == 2 * stated || inOne == 3 * stated;
        if (!rows[0].isCount || stated == 0 || (!isRight && next != rows.end() && stated > found))
            throw(*(rows[0].isCount && stated != 0 ? next : count))->misfit(rows.size());
        if (!isRight) {
            const QString why =
                Misfit::tr("It looks like a count of %1, but the number of vertices after it is %2.");
            throw Misfit((*count)->line, why.arg(stated, 0, 'g', 12).arg(found, 0, 'g', 12), rows.size());
        }
        draft.note(Misfit::tr("Line %1 was taken as a count of vertices.").arg((*count)->line));
        for (auto row = count + 1; row != next && counts > 1; ++row)
            row->parting = row != count + 1 ? Parting::None : hasTotal ? Parting::Counted : Parting::Hole;
        count = next;
    }
    std::erase_if(rows, isCount);
}

} // namespace fill
