#include "libfill/formats/pictures/grid.h"
#include "libfill/formats/pictures/picture.h"

#include <QColor>
#include <QMap>
#include <QSet>

namespace fill {

namespace {

struct Maze {
    Q_DECLARE_TR_FUNCTIONS(Grid)
};

constexpr int openCell = 0;
constexpr int wallCell = 1;

struct MazeLine {
    QStringView text;
    int number = 0;
    /// Empty if it is no row of the maze.
    QString cells;
};

bool hasDigit(QStringView text)
{
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

/// In a list of strings they are those in quotes.
QString cellsOf(QStringView line, QChar quote)
{
    if (quote.isNull()) {
        while (line.back().isSpace())
            line.chop(1);
        return line.toString();
    }
    QString cells;
    bool isInQuotes = false;
    for (const QChar c : line) {
        if (c == quote)
            isInQuotes = !isInQuotes;
        else if (isInQuotes)
            cells += c;
    }
    return cells;
}

/// The inside of Python's long string, or else the whole text.
QStringView longStringIn(QStringView text)
{
    const QStringView mark = text.contains(u"'''") ? u"'''" : u"\"\"\"";
    const qsizetype start = text.indexOf(mark) + mark.size();
    const qsizetype end = text.lastIndexOf(mark);
    const QStringView inside = text.count(mark) == 2 && start < end ? text.first(end).sliced(start) : text;
    return inside.startsWith(u"\\\n") ? inside.sliced(1) : inside;
}

/// Those that are neither blank nor comments among strings. None if they are too many.
std::vector<MazeLine> mazeLines(QStringView text, int firstNumber)
{
    const QChar quote = text.count('"') >= 4 ? u'"' : text.count('\'') >= 4 ? u'\'' : u'\0';
    std::vector<MazeLine> lines;
    for (int number = firstNumber; const QStringView line : text.tokenize(u'\n')) {
        const QStringView content = line.trimmed();
        const bool isComment = !quote.isNull() && (content.startsWith('#') || content.startsWith('/'));
        if (!content.isEmpty() && !isComment && !line.startsWith(u"```"))
            lines.push_back({line, number, cellsOf(line, quote)});
        if (lines.size() > mostGridRows)
            return {};
        ++number;
    }
    // A size above the maze, or a seed below it.
    const auto isNumbers = [](const MazeLine& line) {
        return std::ranges::all_of(line.text, [](QChar c) { return c.isDigit() || c.isSpace() || c == ','; });
    };
    const auto first = std::ranges::find_if_not(lines, isNumbers);
    const auto last = std::find_if_not(lines.rbegin(), std::reverse_iterator(first), isNumbers).base();
    const auto hasDigits = [](const MazeLine& line) { return hasDigit(line.cells); };
    if (std::ssize(lines) - (last - first) <= 2 && std::none_of(first, last, hasDigits)) {
        for (MazeLine& line : lines)
            line.cells = isNumbers(line) ? QString() : line.cells;
    }
    return lines;
}

/// "# . #" is "#.#".
void closeUp(QStringList& lines)
{
    const auto isSpaced = [](const QString& line) {
        for (qsizetype at = 1; at < line.size(); at += 2) {
            if (line[at] != ' ' && line[at] != ',' && line[at] != '\t')
                return false;
        }
        return true;
    };
    if (std::ranges::all_of(lines, isSpaced)) {
        for (QString& line : lines) {
            for (qsizetype at = 0; 2 * at < line.size(); ++at)
                line[at] = line[2 * at];
            line.truncate((line.size() + 1) / 2);
        }
    }
}

/// The longest stretch of lines that have cells. The numbers on other lines are marked as left out.
QStringList mazeRows(QStringView text, TextMarks& marks)
{
    const std::vector<MazeLine> lines = mazeLines(text, 1 + static_cast<int>(marks.before(text).count('\n')));
    std::span<const MazeLine> longest;
    for (auto start = lines.begin(); start != lines.end();) {
        const auto end =
            std::find_if(start, lines.end(), [](const MazeLine& line) { return line.cells.isEmpty(); });
        longest = end - start > std::ssize(longest) ? std::span(start, end) : longest;
        start = end == start ? end + 1 : end;
    }
    QStringList rows;
    for (const MazeLine& line : lines) {
        if (!longest.empty() && line.number >= longest.front().number && line.number <= longest.back().number)
            rows << line.cells;
        else if (hasDigit(line.text) || !line.cells.isEmpty())
            marks.leaveOut(line.text, line.number);
    }
    closeUp(rows);
    return rows;
}

bool isWall(QChar c)
{
    constexpr char16_t firstBoxDrawing = 0x2500;
    constexpr char16_t lastBlock = 0x25a0;
    return QStringView(u"#1Xx*@+-|_=W").contains(c)
           || (c.unicode() >= firstBoxDrawing && c.unicode() <= lastBlock);
}

/// `part` is all or some of the text.
std::optional<Draft> mazeIn(QStringView part, QStringView text)
{
    constexpr int mostCharacters = 10;
    Draft draft(text);
    const QStringList lines = mazeRows(part, draft.marks);
    if (lines.size() < 3
        || std::ranges::all_of(lines, [](const QString& line) { return QColor::isValidColorName(line); }))
        return std::nullopt;
    QMap<QChar, int> cells{{' ', openCell}, {'.', openCell}, {'0', openCell}};
    QSet<QChar> seen;
    int lastCell = wallCell;
    qsizetype width = 0;
    for (const QString& line : lines) {
        width = std::max(width, line.size());
        for (const QChar c : line) {
            if (!cells.contains(c))
                cells[c] = isWall(c) ? wallCell : ++lastCell;
            seen.insert(c);
            if (lastCell > mostCharacters)
                return std::nullopt;
        }
    }
    // An editor may have trimmed spaces from the ends of lines.
    const bool isRagged =
        std::ranges::any_of(lines, [width](const QString& line) { return line.size() < width; });
    const bool hasDigits = std::ranges::any_of(seen, [](QChar c) { return c.isDigit(); });
    const bool hasSeparators =
        std::ranges::any_of(QStringView(u" ,;\t"), [&seen](QChar c) { return seen.contains(c); });
    const auto hasWall = [](const QString& line) { return std::ranges::any_of(line, isWall); };
    const auto letters = std::ranges::count_if(seen, [](QChar c) { return c.isLetter(); });
    if (width < 3 || seen.size() < 2 || letters > 4 || (hasDigits && (hasSeparators || seen.size() > 5))
        || (isRagged && !((seen.contains(' ') || letters == 0) && std::ranges::all_of(lines, hasWall))))
        return std::nullopt;

    QImage picture =
        blankPicture(QSize(static_cast<int>(width), static_cast<int>(lines.size())), QImage::Format_ARGB32);
    picture.fill(colorOfCell(openCell));
    for (int y = 0; y < picture.height(); ++y)
        std::ranges::transform(lines[y], reinterpret_cast<QRgb*>(picture.scanLine(y)),
                               [&cells](QChar c) { return colorOfCell(cells.value(c)); });
    draft.setPicture(picture);
    draft.note(Maze::tr("The characters were taken as the pixels of a picture: walls are black, spaces and "
                        "dots are white, and each other character has its own colour."));
    return draft;
}

} // namespace

std::optional<Draft> readMaze(QStringView text)
{
    const QStringView inside = longStringIn(text);
    std::optional<Draft> maze = inside.size() < text.size() ? mazeIn(inside, text) : std::nullopt;
    if (!maze)
        return mazeIn(text, text);
    for (int number = 1; const QStringView line : text.tokenize(u'\n')) {
        if (hasDigit(line) && (line.end() <= inside.begin() || line.begin() >= inside.end()))
            maze->marks.leaveOut(line, number);
        ++number;
    }
    return maze;
}

} // namespace fill
