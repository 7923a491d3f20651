#pragma once

#include "libfill/formats/draft.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace fill {

/// Stands where a comment was. It counts as a space, but a line with it is not blank.
inline constexpr char16_t commentMark = u'\v';

/// The numbers of one vertex, or of one line that is no vertex, such as a count.
struct NumberRow {
    /// An index, x, y and z at most.
    static constexpr int capacity = 4;

    std::array<double, capacity> numbers{};
    int count = 0;
    int line = 0;
    /// A blank line, a heading or a closing bracket comes before it.
    bool startsBlock = false;
    /// A line that holds only a comment does.
    bool followsComment = false;
    /// From Draft::addName().
    int name = unnamed;
};

using NumberRows = std::vector<NumberRow>;

/// What the readers of lists have in common.
struct ListWords {
    Q_DECLARE_TR_FUNCTIONS(ListWords)

public:
    static Error notANumber(int line, QStringView text)
    {
        return Draft::errorAt(line, tr("“%1” is not a number.").arg(Draft::excerpt(text)));
    }
    static void noteText(Draft& draft, int line, QStringView text)
    {
        draft.note(tr("Line %1, “%2”, was taken as a heading.").arg(line).arg(Draft::excerpt(text)));
    }
    /// A spreadsheet's #DIV/0!, #¡VALOR! or #N/A is no comment: it stands where a number should be.
    static bool startsWithErrorCell(QStringView text)
    {
        static const QRegularExpression error(R"(^#(N/[AD]\b|[¡¿]?[A-ZÚ/0]{3,}[!?]))");
        constexpr int longest = 16;
        return text.left(longest).toString().contains(error);
    }
    static void noteDecimalCommas(Draft& draft) { draft.note(tr("Commas were taken as decimal commas.")); }
};

/// Calls visit(number, text) for each line, counting from 1.
template <typename Visit>
void forEachLine(QStringView text, Visit visit)
{
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n'))
        visit(++number, line);
}

} // namespace fill
