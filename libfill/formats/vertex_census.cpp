#include "libfill/formats/vertex_census.h"

#include "libfill/formats/draft.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/limits.h"

#include <QHash>

namespace fill {

namespace {

/// A hash of the text from the end of one group to the end of the next, in which all numbers are alike.
using Spelling = std::uint64_t;

Spelling followedBy(Spelling spelling, char16_t c)
{
    return spelling * 1'000'003 + c;
}

/// The numbers so far on a line, or in a bracket.
struct NumberGroup {
    int count = 0;
    QStringView first;
    QStringView last;
    /// From the second number to the last but one.
    QStringView middle;

    void add(QStringView number)
    {
        ++count;
        if (count > 2)
            middle = {(count == 3 ? last : middle).begin(), last.end()};
        first = count == 1 ? number : first;
        last = number;
    }

    /// What a closing vertex would repeat. Of three numbers or more, the first or the last may be an index.
    QStringView place() const { return count > 2 ? middle : QStringView(first.begin(), last.end()); }
};

/// Counts the groups of each spelling apart, since the colours of a program are no vertices.
class GroupTally {
public:
    void add(Spelling spelling, QStringView place)
    {
        if (spelling != m_spelling) {
            endRun();
            m_spelling = spelling;
            m_run = 0;
            m_beforeRun = m_last;
        }
        m_last = place;
        ++m_run;
    }

    bool isPastTheLimit() const { return m_run > limits::vertices; }

    std::int64_t largestTotal() &&
    {
        endRun();
        return std::ranges::max(m_totals);
    }

private:
    /// The first vertex of a ring has a bracket or a blank line before it, so a run starts at the second.
    void endRun()
    {
        constexpr int mostSpellings = 10'000;
        const bool isOpenRing = m_run >= 2 && !m_beforeRun.isNull() && m_beforeRun != m_last;
        if (m_totals.size() < mostSpellings || m_totals.contains(m_spelling))
            m_totals[m_spelling] += isOpenRing ? m_run + 1 : m_run;
    }

    QHash<Spelling, std::int64_t> m_totals;
    Spelling m_spelling = 0;
    /// How many groups in a row have had that spelling.
    std::int64_t m_run = 0;
    QStringView m_beforeRun;
    QStringView m_last;
};

bool opens(char16_t c)
{
    return c == '(' || c == '[' || c == '{';
}

bool closes(char16_t c)
{
    return c == ')' || c == ']' || c == '}';
}

} // namespace

std::int64_t writtenVertexCount(QStringView text)
{
    GroupTally tally;
    Spelling spelling = 0;
    // JSON may give each number of a bracket its own line, and code may assign x and y on two lines.
    NumberGroup inBracket;
    NumberGroup onLine;
    bool isAssigned = false;
    int depth = 0;
    for (qsizetype at = 0; at <= text.size(); ++at) {
        const char16_t c = at < text.size() ? text[at].unicode() : u'\n';
        if (c >= '0' && c <= '9') {
            const QStringView number = text.sliced(at, numberLength(text.sliced(at)));
            const bool isInName = at > 0 && (text[at - 1].isLetter() || text[at - 1] == '_');
            if (!isInName) {
                inBracket.add(number);
                onLine.add(number);
                spelling = followedBy(spelling, '0');
            }
            at += number.size() - 1;
            continue;
        }
        if (c == '\n' || opens(c) || closes(c)) {
            const NumberGroup& group = c == '\n' ? onLine : inBracket;
            const bool endsGroup = group.count >= (isAssigned ? 1 : 2);
            if (endsGroup) {
                tally.add(spelling, group.place());
                spelling = 0;
            }
            depth = std::max(depth + int{opens(c)} - int{closes(c)}, 0);
            if (tally.isPastTheLimit() || depth > limits::nesting)
                break;
            if (endsGroup || c != '\n')
                inBracket = {};
            onLine = {};
            isAssigned = false;
        }
        isAssigned = isAssigned || c == '=';
        if (c != ' ' && c != '-')
            spelling = followedBy(spelling, c);
    }
    return std::move(tally).largestTotal();
}

void checkWrittenVertices(QStringView text)
{
    if (writtenVertexCount(text) > limits::vertices)
        throw Draft::tooManyVertices();
}

} // namespace fill
