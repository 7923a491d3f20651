#include "libfill/formats/lists/spreadsheet.h"

#include "libfill/formats/text_decoding.h"

#include <QMap>
#include <QRegularExpression>

namespace fill {

namespace {

struct Spreadsheet {
    Q_DECLARE_TR_FUNCTIONS(Spreadsheet)
};

/// Reads records as RFC 4180 has them: a quoted cell may hold the delimiter or a line break.
class Records {
public:
    Records(QStringView text, QChar delimiter, int firstLine)
        : m_rest(text), m_delimiter(delimiter), m_next(firstLine)
    {}

    bool next()
    {
        if (m_rest.isEmpty())
            return false;
        cells.clear();
        line = m_next++;
        bool quoted = false;
        qsizetype start = 0;
        qsizetype at = 0;
        for (; at < m_rest.size() && (quoted || m_rest[at] != '\n'); ++at) {
            const QChar c = m_rest[at];
            m_next += c == '\n';
            if (c == '"'
                && (quoted || m_rest.sliced(start, at - start).trimmed().isEmpty()
                    || m_rest[at - 1] == '"')) {
                quoted = !quoted;
            } else if (!quoted && (c == m_delimiter || (m_delimiter == ' ' && c == '\t'))) {
                add(m_rest.sliced(start, at - start));
                start = at + 1;
            }
        }
        if (quoted)
            throw Draft::errorAt(line, Spreadsheet::tr("A quote is opened and never closed."));
        add(m_rest.sliced(start, at - start));
        whole = m_rest.first(at).trimmed();
        m_rest = m_rest.mid(at + 1);
        return true;
    }

    bool isBlank() const { return std::ranges::all_of(cells, &QStringView::isEmpty); }
    bool isComment() const
    {
        return (whole.startsWith('#') && !ListWords::startsWithErrorCell(whole)) || whole.startsWith(u"//");
    }
    QStringView cell(qsizetype column) const
    {
        return column < std::ssize(cells) ? cells[column] : QStringView();
    }

    std::vector<QStringView> cells;
    QStringView whole;
    int line = 0;

private:
    void add(QStringView cell)
    {
        constexpr std::size_t mostColumns = 20'000;
        cell = cell.trimmed();
        if (cell.size() >= 2 && cell.startsWith('"') && cell.endsWith('"'))
            cell = cell.sliced(1, cell.size() - 2).trimmed();
        if ((m_delimiter != ' ' || !cell.isEmpty()) && cells.size() < mostColumns)
            cells.push_back(cell);
    }

    QStringView m_rest;
    QChar m_delimiter;
    int m_next;
};

struct Header {
    QChar delimiter;
    qsizetype x = -1;
    qsizetype y = -1;
    QStringList names;
};

/// The column named just so or, failing that, the only one with the letter as a word, as in "x (px)" or
/// "posX".
qsizetype columnOf(const QStringList& names, QChar axis, int line)
{
    const QRegularExpression word(
        QString(R"((?<!\p{L})[%1%2](?![\p{L}\d]|\s*=)|\p{Ll}%2$)").arg(axis, axis.toUpper()));
    const QRegularExpression synonym(axis == 'x' ? "^(absciss?a|col|column|coluna|columna)$"
                                                 : "^(ordinate|ordenada|row|linha|fila)$",
                                     QRegularExpression::CaseInsensitiveOption);
    QList<qsizetype> synonyms;
    QList<qsizetype> exact;
    QList<qsizetype> partial;
    for (qsizetype column = 0; column < names.size(); ++column) {
        if (names[column].compare(axis, Qt::CaseInsensitive) == 0)
            exact << column;
        else if (names[column].contains(word))
            partial << column;
        else if (names[column].contains(synonym))
            synonyms << column;
    }
    if (exact.size() > 1)
        throw Draft::errorAt(line, Spreadsheet::tr("More than one column is called “%1”.").arg(axis));
    const QList<qsizetype>& found = exact.isEmpty() ? (partial.isEmpty() ? synonyms : partial) : exact;
    return found.size() == 1 ? found.front() : -1;
}

std::optional<Header> headerOf(QStringView text, int line)
{
    if (std::ranges::none_of(text, [](QChar c) { return c.isLetter(); }) || text.count('"') % 2 != 0)
        return std::nullopt;
    for (const QChar delimiter : QStringView(u"\t;,| ")) {
        Records record(text, delimiter, line);
        record.next();
        Header header{delimiter};
        for (const QStringView cell : record.cells)
            header.names << cell.toString();
        if (header.names.size() < 2
            || std::ranges::any_of(record.cells, [](QStringView c) { return parseNumber(c).has_value(); }))
            continue;
        header.x = columnOf(header.names, 'x', line);
        header.y = columnOf(header.names, 'y', line);
        if (header.x >= 0 && header.y >= 0 && header.x != header.y)
            return header;
    }
    return std::nullopt;
}

/// A row of units under the header, such as "px; px".
bool isUnits(const Header& header, const Records& records)
{
    return std::ranges::all_of(std::array{header.x, header.y}, [&](qsizetype column) {
        return std::ranges::none_of(records.cell(column), [](QChar c) { return c.isDigit(); });
    });
}

bool isTotal(const Records& records)
{
    static const QRegularExpression word(
        "^(grand |sub-?)?(totals?|totais|totales|sum|soma|suma|mean|average|m[eé]dia|promedio)\\b",
        QRegularExpression::CaseInsensitiveOption);
    return std::ranges::any_of(records.cells, [](QStringView cell) {
        return cell.size() > 2 && cell.front().isLetter() && cell.toString().contains(word);
    });
}

bool fits(const Header& header, Records records)
{
    while (records.next()) {
        if (!records.isComment() && !isUnits(header, records))
            return std::ssize(records.cells) >= header.names.size() && !records.cell(header.x).contains('(')
                   && (parseLocalNumber(records.cell(header.x)) || parseLocalNumber(records.cell(header.y)));
    }
    return false;
}

/// The columns that say which ring a vertex belongs to, each with the last value seen in it.
QMap<qsizetype, QStringView> ringColumns(const Header& header)
{
    static const QRegularExpression name("^(pol[iíy]gono?|ring|anel|anillo|shape|forma|figur[ae]|part|parte|"
                                         "group|grupo|contour|contorno)([ _]?id)?$",
                                         QRegularExpression::CaseInsensitiveOption);
    QMap<qsizetype, QStringView> columns;
    for (qsizetype column = 0; column < header.names.size(); ++column) {
        if (header.names[column].contains(name))
            columns[column] = {};
    }
    return columns;
}

/// The column whose heading says that it names the vertices or, failing that, a first one with no heading.
std::optional<qsizetype> nameColumn(const Header& header)
{
    static const QRegularExpression name(
        "^(name|nome|nombre|label|r[oó]tulo|etiqueta|id|v[eé]rtice|vertex|point|ponto|punto)s?$",
        QRegularExpression::CaseInsensitiveOption);
    if (const qsizetype column = header.names.indexOf(name); column >= 0)
        return column;
    return header.names.front().isEmpty() ? std::optional<qsizetype>(0) : std::nullopt;
}

/// In a Portuguese or Spanish sheet, 1.200 may be twelve hundred.
bool mayBeThousands(QStringView cell)
{
    const qsizetype point = cell.indexOf('.');
    return point > 0 && point == cell.size() - 4 && !cell.startsWith('0');
}

NumberRows readRows(const Header& header, Records records, Draft& draft)
{
    NumberRows rows;
    QMap<qsizetype, QStringView> rings = ringColumns(header);
    const std::optional<qsizetype> names = nameColumn(header);
    bool hasThousands = false;
    bool hasDecimalPoints = false;
    bool afterBlank = false;
    bool hasDecimalCommas = false;
    while (records.next()) {
        if (records.isComment())
            continue;
        if (isTotal(records)) {
            draft.note(Spreadsheet::tr("Line %1 was taken as a total, and left out.").arg(records.line));
            continue;
        }
        if ((records.cell(header.x).isEmpty() && records.cell(header.y).isEmpty())
            || (rows.empty() && isUnits(header, records))) {
            if (!records.isBlank())
                ListWords::noteText(draft, records.line, records.whole);
            afterBlank = true;
            continue;
        }
        for (qsizetype column = header.names.size(); column < std::ssize(records.cells); ++column) {
            if (records.cell(column).startsWith('#'))
                break;
            if (!records.cell(column).isEmpty())
                throw Draft::errorAt(records.line,
                                     Spreadsheet::tr("It has more cells than the header has names."));
        }

        NumberRow row{.count = 2, .line = records.line, .startsBlock = std::exchange(afterBlank, false)};
        // Where the sheet names its rings, an empty row parts nothing.
        row.startsBlock = row.startsBlock && rings.isEmpty();
        for (auto ring = rings.begin(); ring != rings.end(); ++ring) {
            const QStringView name = records.cell(ring.key());
            row.startsBlock |= !name.isEmpty() && std::exchange(*ring, name) != name;
        }
        for (const int axis : {0, 1}) {
            QStringView cell = records.cell(axis == 0 ? header.x : header.y);
            if (const qsizetype comment = cell.indexOf(u" #"); comment > 0)
                cell = cell.first(comment).trimmed();
            if (cell.isEmpty())
                throw Draft::errorAt(row.line,
                                     Spreadsheet::tr("The cell for %1 is empty.").arg(axis == 0 ? 'x' : 'y'));
            const std::optional<double> number = parseLocalNumber(cell);
            if (!number)
                throw ListWords::notANumber(row.line, cell);
            hasDecimalCommas = hasDecimalCommas || cell.contains(',');
            hasThousands = hasThousands || mayBeThousands(cell);
            hasDecimalPoints = hasDecimalPoints || (cell.contains('.') && !mayBeThousands(cell));
            row.numbers.at(axis) = *number;
        }
        // A column of plain numbers is an index.
        if (names && !parseNumber(records.cell(*names)))
            row.name = draft.addName(records.cell(*names));
        draft.countVertices(1);
        rows.push_back(row);
    }

    if (hasDecimalCommas)
        ListWords::noteDecimalCommas(draft);
    if (hasThousands && !hasDecimalPoints && header.delimiter != ',')
        draft.note(Spreadsheet::tr("Points were taken as decimal points, not as separators of thousands."));
    if (header.x > header.y || header.names.size() - header.names.count(QString()) > 2) {
        draft.note(Spreadsheet::tr("x was read from column %1 and y from column %2, as the header says.")
                       .arg(header.x + 1)
                       .arg(header.y + 1));
    }
    return rows;
}

} // namespace

std::optional<NumberRows> readSpreadsheet(QStringView text, Draft& draft)
{
    constexpr int lastHeaderLine = 100;
    constexpr int longestHeader = 10'000;
    static const QRegularExpression commentStart(R"(^\s*(#|//|%)\s*)");
    static const QRegularExpression twoNumbers(R"(^\W*\d[\d.]*[\s,;"]+-?\d)");

    QList<std::pair<int, QStringView>> headings;
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        if (++number > lastHeaderLine || line.size() > longestHeader)
            break;
        const QRegularExpressionMatch comment = commentStart.match(line.toString());
        if (!comment.hasMatch() && line.toString().contains(twoNumbers))
            break;

        if (const std::optional<Header> header = headerOf(line.mid(comment.capturedLength()), number)) {
            const Records records(text.mid(line.end() - text.begin() + 1), header->delimiter, number + 1);
            // A plain "x y" tells nothing new, and the other readers allow counts and comments after it.
            const bool isPlain =
                header->x < header->y
                && (comment.hasMatch() || (header->delimiter == ' ' && header->names.size() == 2));
            if (!isPlain && fits(*header, records)) {
                for (const auto& [at, heading] : headings)
                    ListWords::noteText(draft, at, heading);
                return readRows(*header, records, draft);
            }
            if (header->x > header->y && (header->names.size() == 2 || header->delimiter != ' '))
                throw Draft::errorAt(
                    number,
                    Spreadsheet::tr(
                        "It puts y before x, but the lines below are not separated in the same way."));
        }
        if (!comment.hasMatch() && std::ranges::any_of(line, [](QChar c) { return c.isLetterOrNumber(); }))
            headings.append({number, line});
    }
    return std::nullopt;
}

} // namespace fill
