#include "libfill/formats/pictures/maze_rows.h"

#include "libfill/formats/pictures/grid.h"

#include <QRegularExpression>

namespace fill {

namespace {

struct MazeLine {
    QStringView text;
    int number = 0;
    /// Empty if it is no part of the maze.
    QStringList rows;
};

bool hasDigit(QStringView text)
{
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

/// The inside of the text's one string of several lines. Empty if there is no such thing.
QStringView longStringIn(QStringView text)
{
    for (const QStringView mark : {u"\"\"\"", u"'''", u"`"}) {
        const qsizetype start = text.indexOf(mark) + mark.size();
        const qsizetype length = text.count(mark) == 2 ? text.lastIndexOf(mark) - start : 0;
        if (length > 0 && text.sliced(start, length).count('\n') >= 2)
            return text.sliced(start, length).sliced(text[start] == '\\' ? 1 : 0);
    }
    return {};
}

/// Strings of one character are the cells of a row, which ends with its bracket. A longer one is a row, or
/// several with "\n" between them.
QStringList rowsInQuotes(QStringView line, QChar quote)
{
    QStringList rows(1);
    for (bool isInside = false; const QStringView part : line.tokenize(quote)) {
        if (isInside && part.size() == 1)
            rows.back() += part;
        else if (isInside)
            rows << part.toString().split("\\n") << QString();
        else if (part.contains(']') || part.contains('}'))
            rows << QString();
        isInside = !isInside;
        if (std::cmp_greater(rows.size(), 3 * mostGridRows))
            return {};
    }
    rows.removeAll(QString());
    return rows;
}

QStringList bareRow(QStringView line)
{
    while (!line.isEmpty() && line.back().isSpace())
        line.chop(1);
    return line.isEmpty() || line.startsWith(u"```") ? QStringList() : QStringList{line.toString()};
}

/// Takes the rows from a title, a size above the maze and a seed below it.
void dropCaptions(std::span<MazeLine> lines)
{
    static const QRegularExpression fewNumbers(R"(\A\s*+(?:\d{1,4}+(?:[\s,]++|\z)){1,3}\z)");
    const QStringView middle = lines[lines.size() / 2].text.trimmed();
    const auto isCaption = [middle](const MazeLine& line) {
        const QStringView text = line.text.trimmed();
        // Beside rows of up to four numbers, a few more may be a vertex with a slip.
        const bool mayBeRow =
            hasDigit(middle) && (middle.contains(' ') ? middle.count(' ') < 4 : !text.contains(' '));
        return text.endsWith(':') || (!mayBeRow && text.contains(fewNumbers));
    };
    const auto first = std::ranges::find_if_not(lines, isCaption);
    const auto last = std::find_if_not(lines.rbegin(), std::reverse_iterator(first), isCaption).base();
    if (first - lines.begin() > 2 || lines.end() - last > 2)
        return;
    const auto drop = [](MazeLine& line) { line.rows.clear(); };
    std::for_each(lines.begin(), first, drop);
    std::for_each(last, lines.end(), drop);
}

/// Without those that part nothing: blank lines and comments among strings, and the blank lines of a text
/// that has one after every row. None if they are too many or too long.
std::vector<MazeLine> mazeLines(QStringView text)
{
    // To search the whole of a huge text for each of these would take a second.
    constexpr int sample = 1'000'000;
    const QStringView start = text.left(sample);
    const QStringView longString = longStringIn(start);
    const QChar quote = start.count('"') >= 4 ? u'"' : start.count('\'') >= 4 ? u'\'' : u'\0';
    const bool isBare = quote.isNull() || !longString.isEmpty();
    const QStringView bare = longString.isEmpty() ? text : longString;
    const QStringView spacing = bare.left(sample).trimmed();
    const bool isDoubleSpaced = 2 * spacing.count(u"\n\n") >= spacing.count('\n');
    constexpr std::size_t mostOtherLines = 100;
    std::size_t size = 0;
    std::vector<MazeLine> lines;
    for (int number = 0; const QStringView line : text.tokenize(u'\n')) {
        ++number;
        if (isBare && line.size() > sample)
            return {};
        const QStringView content = line.trimmed();
        const bool isComment = !isBare && (content.startsWith('#') || content.startsWith('/'));
        if (isComment || (content.isEmpty() && (!isBare || isDoubleSpaced || lines.empty())))
            continue;
        const QStringView inBare(std::clamp(line.begin(), bare.begin(), bare.end()),
                                 std::clamp(line.end(), bare.begin(), bare.end()));
        const QStringList rows = isBare ? bareRow(inBare) : rowsInQuotes(line, quote);
        // "Output: [...]" does not go on from the line above.
        const QStringView lead = line.left(line.indexOf(quote));
        if (rows.size() > 1 && (lead.contains('=') || lead.contains(':')))
            lines.emplace_back();
        lines.push_back({line, number, rows});
        size += std::max<qsizetype>(rows.size(), 1);
        if (size > mostGridRows + mostOtherLines)
            return {};
    }
    while (!lines.empty() && lines.back().text.trimmed().isEmpty())
        lines.pop_back();
    if (quote.isNull() && longString.isEmpty() && !lines.empty())
        dropCaptions(lines);
    return lines;
}

/// "# . #" is "#.#".
void closeUp(QStringList& rows)
{
    const auto isSpaced = [](const QString& row) {
        for (qsizetype at = 1; at < row.size(); at += 2) {
            if (row[at] != ' ' && row[at] != ',' && row[at] != '\t')
                return false;
        }
        return true;
    };
    if (!std::ranges::all_of(rows, isSpaced))
        return;
    for (QString& row : rows) {
        for (qsizetype at = 0; 2 * at < row.size(); ++at)
            row[at] = row[2 * at];
        row.truncate((row.size() + 1) / 2);
    }
}

} // namespace

QStringList mazeRows(QStringView text, TextMarks& marks)
{
    const std::vector<MazeLine> lines = mazeLines(text);
    QStringList longest;
    std::span<const MazeLine> taken;
    for (auto start = lines.begin(); start != lines.end();) {
        QStringList rows;
        auto end = start;
        for (; end != lines.end() && !end->rows.isEmpty(); ++end)
            rows << end->rows;
        if (rows.size() > longest.size()) {
            longest = rows;
            taken = {start, end};
        }
        start = std::max(end, start + 1);
    }
    for (const MazeLine& line : lines) {
        const bool isTaken = !taken.empty() && &line >= &taken.front() && &line <= &taken.back();
        if (!isTaken && (hasDigit(line.text) || !line.rows.isEmpty()))
            marks.leaveOut(line.text, line.number);
    }
    closeUp(longest);
    return longest;
}

} // namespace fill
