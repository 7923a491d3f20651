#include "libfill/formats/lists/bracketed.h"

#include "libfill/formats/lists/labels.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/limits.h"

#include <QRegularExpression>

namespace fill {

namespace {

bool isOpening(QChar c)
{
    return c == '(' || c == '{' || c == '[' || c == '<';
}

bool isClosing(QChar c)
{
    return c == ')' || c == '}' || c == ']' || c == '>';
}

bool hasDigit(QStringView text)
{
    return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
}

/// The inside of the brackets that open at `at`, unless they hold more brackets or a lot of text.
std::optional<QStringView> innermostAt(QStringView text, qsizetype at)
{
    constexpr int longest = 200;
    const QStringView rest = text.mid(at + 1, longest);
    const auto end = std::ranges::find_if(rest, [](QChar c) { return isOpening(c) || isClosing(c); });
    return end != rest.end() && isClosing(*end) ? std::optional(QStringView(rest.begin(), end))
                                                : std::nullopt;
}

/// "2, 3", "2 3", "2,5; 3,5" or "2,5, 3,5". Nothing unless these are two or three numbers.
std::optional<NumberRow> parseTuple(QStringView inside, bool* hasDecimalCommas = nullptr)
{
    inside = inside.trimmed();
    QList<QStringView> fields;
    if (inside.contains(';'))
        fields = inside.split(';');
    else if (inside.count(',') == 3 && inside.count(u", ") == 1)
        fields = inside.split(u", ");
    else
        fields = inside.contains(',') ? inside.split(',')
                                      : inside.split(inside.contains('\t') ? '\t' : ' ', Qt::SkipEmptyParts);
    if (fields.size() != 2 && fields.size() != 3)
        return std::nullopt;

    NumberRow row;
    for (QStringView field : fields) {
        field = field.trimmed();
        // C's "2.0f", and "x=2" or "y: 3" in their proper order.
        if (field.endsWith('f'))
            field.chop(1);
        if (field.size() > 2 && field.front().toLower() == QChar('x' + row.count)) {
            const QStringView assigned = field.sliced(1).trimmed();
            field =
                assigned.startsWith('=') || assigned.startsWith(':') ? assigned.sliced(1).trimmed() : field;
        }
        const std::optional<double> number = parseLocalNumber(field);
        if (!number)
            return std::nullopt;
        if (hasDecimalCommas && field.contains(','))
            *hasDecimalCommas = true;
        row.numbers.at(row.count++) = *number;
    }
    return row;
}

class BracketedReader {
    Q_DECLARE_TR_FUNCTIONS(BracketedReader)

public:
    BracketedReader(QStringView text, Draft& draft) : m_text(text), m_draft(draft) {}

    NumberRows read()
    {
        for (qsizetype at = 0; at < m_text.size(); ++at) {
            if (m_text[at] == '\n')
                endLine(at);
            else if (isOpening(m_text[at]))
                at = open(at);
            else if (isClosing(m_text[at]) && !m_openedOnLines.empty())
                close();
        }
        endLine(m_text.size());
        if (!m_openedOnLines.empty())
            throw Draft::errorAt(m_openedOnLines.back(), tr("A bracket is opened and never closed."));
        if (m_hasDecimalCommas)
            ListWords::noteDecimalCommas(m_draft);
        applyLabels(m_labels, m_rows, m_draft);
        return std::move(m_rows);
    }

private:
    /// Returns where to go on.
    qsizetype open(qsizetype at)
    {
        const std::optional<QStringView> inside = innermostAt(m_text, at);
        if (!inside) {
            if (std::ssize(m_openedOnLines) == limits::nesting)
                throw Draft::errorAt(
                    m_line, tr("Its brackets are nested deeper than the limit of %1.").arg(limits::nesting));
            m_openedOnLines.push_back(m_line);
            return at;
        }

        const qsizetype end = at + inside->size() + 1;
        std::optional<NumberRow> row = parseTuple(*inside, &m_hasDecimalCommas);
        if (row) {
            const QStringView before = m_text.sliced(m_textStart, at - m_textStart);
            readLabel(before, m_text.sliced(m_textStart, end + 1 - m_textStart));
            if (before.trimmed().endsWith('+'))
                makeAbsolute(*row, before.trimmed());
            row->line = m_line;
            row->name = m_draft.addName(vertexNameIn(before));
            row->startsBlock = std::exchange(m_blockEnded, false);
            row->followsComment = std::exchange(m_afterComment, false);
            m_draft.countVertices(1);
            m_rows.push_back(*row);
            m_lineHasVertex = m_hasVertex = true;
            m_textStart = end + 1;
        } else if (!isProse(at, *inside)) {
            throw Draft::errorAt(m_line, tr("“%1” is not a vertex with an x and a y.")
                                             .arg(Draft::excerpt(m_text.sliced(at, end - at + 1))));
        }
        m_line += static_cast<int>(inside->count('\n'));
        return end;
    }

    /// Brackets in a heading, such as "(concave)", or in code, such as "v[2]" or "glEnd()".
    bool isProse(qsizetype at, QStringView inside) const
    {
        const bool followsName = at > 0 && (m_text[at - 1].isLetterOrNumber() || m_text[at - 1] == ']');
        if (followsName && (m_text[at] == '[' || (inside.isEmpty() && at > 2 && m_text[at - 2].isLetter())))
            return true;
        const bool hasWord = inside.toString().contains(word());
        if (m_hasVertex || !m_openedOnLines.empty())
            return hasWord && !hasDigit(inside) && !inside.contains(',');
        const bool followsWord = m_text.sliced(m_textStart, at - m_textStart).toString().contains(word());
        return !hasDigit(inside) || (followsWord && (hasWord || parseNumber(inside)));
    }

    void close()
    {
        m_openedOnLines.pop_back();
        m_blockEnded = true;
    }

    /// What stands before a vertex may be a label, an index or a heading, but not a vertex that lost its
    /// brackets.
    void readLabel(QStringView text, QStringView withPair)
    {
        if (std::ranges::none_of(text, [](QChar c) { return c.isLetterOrNumber(); }))
            return;
        refuseLooseVertex(text);
        if (isLabel(text))
            m_labels.push_back(
                {m_rows.size(),
                 {std::ranges::find_if(withPair, [](QChar c) { return c.isLetter(); }), withPair.end()}});
    }

    /// TikZ's ++(5, 0) is a move from the vertex before.
    void makeAbsolute(NumberRow& row, QStringView before)
    {
        if (!before.endsWith(u"++") || m_rows.empty())
            throw Draft::errorAt(m_line, tr("It is unclear where the move after “+” starts."));
        row.numbers[0] += m_rows.back().numbers[0];
        row.numbers[1] += m_rows.back().numbers[1];
        m_draft.note(tr("Pairs after “++” were taken as moves from the vertex before."));
    }

    void refuseLooseVertex(QStringView text) const
    {
        static const QRegularExpression pair(R"((?<![\w.\[])\d[\d.]*+\s*+[,; \t]\s*+-?\d)");
        const auto excerpt = [text] { return Draft::excerpt(text); };
        if (m_hasVertex && text.toString().contains(pair))
            throw Draft::errorAt(
                m_line,
                tr("“%1” has numbers that are not in brackets, unlike the other vertices.").arg(excerpt()));
    }

    void endLine(qsizetype at)
    {
        const QStringView text = m_text.sliced(m_textStart, at - m_textStart);
        if (m_lineHasVertex) {
            if (hasDigit(text))
                refuseLooseVertex(text);
        } else if (text.trimmed().isEmpty()) {
            m_blockEnded = m_blockEnded || !text.contains(commentMark);
            m_afterComment = m_afterComment || text.contains(commentMark);
        } else if (std::ranges::any_of(text, [](QChar c) { return c.isLetterOrNumber(); })) {
            readOtherLine(text.trimmed());
        }
        ++m_line;
        m_textStart = at + 1;
        m_lineHasVertex = false;
    }

    void readOtherLine(QStringView text)
    {
        if (const std::optional<double> count = parseNumber(text)) {
            m_draft.countVertices(1);
            m_rows.push_back({{*count}, 1, m_line});
        } else if (std::optional<NumberRow> size = parseTuple(text); size && m_rows.empty()) {
            size->line = m_line;
            m_rows.push_back(*size);
            m_draft.note(tr("Line %1 has no brackets, unlike the vertices after it.").arg(m_line));
        } else if (m_hasVertex && !text.toString().contains(word())) {
            throw Draft::errorAt(m_line,
                                 tr("“%1” is not a vertex with an x and a y.").arg(Draft::excerpt(text)));
        } else {
            refuseLooseVertex(text);
            ListWords::noteText(m_draft, m_line, text);
            m_blockEnded = m_blockEnded || namesARing(text);
        }
    }

    static const QRegularExpression& word()
    {
        static const QRegularExpression pattern(R"(\p{L}{3,})");
        return pattern;
    }

    QStringView m_text;
    Draft& m_draft;
    NumberRows m_rows;
    int m_line = 1;
    /// Where the text since the last vertex or line break starts.
    qsizetype m_textStart = 0;
    std::vector<int> m_openedOnLines;
    std::vector<Label> m_labels;
    bool m_hasVertex = false;
    bool m_lineHasVertex = false;
    bool m_blockEnded = false;
    bool m_afterComment = false;
    bool m_hasDecimalCommas = false;
};

} // namespace

bool hasBracketedVertices(QStringView text)
{
    // One alone with semicolons may be a whole list, such as [2,3; 7,1; 5,9].
    int found = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (!isOpening(text[at]))
            continue;
        if (const std::optional<QStringView> inside = innermostAt(text, at);
            inside && inside->size() > 2 && parseTuple(*inside) && (++found == 2 || !inside->contains(';')))
            return true;
    }
    return false;
}

NumberRows readBracketed(QStringView text, Draft& draft)
{
    return BracketedReader(text, draft).read();
}

} // namespace fill
