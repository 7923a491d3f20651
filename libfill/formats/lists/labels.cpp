#include "libfill/formats/lists/labels.h"

#include <QHash>
#include <QRegularExpression>

namespace fill {

namespace {

struct Labels {
    Q_DECLARE_TR_FUNCTIONS(Labels)
};

/// In lower case, or empty.
QString lastWord(QStringView text)
{
    static const QStringList connectives{"and", "then", "até", "depois", "luego", "hasta"};
    constexpr int shortestWord = 3;
    for (qsizetype end = text.size(), start = end; end > 0; end = --start) {
        while (start > 0 && text[start - 1].isLetter())
            --start;
        if (end - start < shortestWord)
            continue;
        if (QString word = text.sliced(start, end - start).toString().toLower(); !connectives.contains(word))
            return word;
    }
    return {};
}

/// The word that most rows are labelled with, or nothing.
QString usualWord(const std::vector<Label>& labels, std::size_t rowCount)
{
    QHash<QString, std::size_t> counts;
    for (const Label& label : labels) {
        if (QString word = lastWord(label.text); 2 * ++counts[word] > rowCount)
            return word;
    }
    return {};
}

bool isAloneOnItsLine(const NumberRows& rows, std::size_t row)
{
    return (row == 0 || rows[row - 1].line != rows[row].line)
           && (row + 1 == rows.size() || rows[row + 1].line != rows[row].line);
}

void noteTakenAsVertex(const Label& label, const NumberRows& rows, Draft& draft)
{
    draft.note(Labels::tr("“%1” on line %2 was taken as a vertex, though it is not labelled like the others.")
                   .arg(Draft::excerpt(label.text), QString::number(rows[label.row].line)));
}

/// In code, such as a run of glVertex2i(…), other calls set a colour or the size of a window.
void sortOutOtherWords(const std::vector<Label>& labels, const QString& usual, NumberRows& rows, Draft& draft)
{
    static const QRegularExpression vertexWord("v[eé]rt|point|ponto|punto");
    const bool namesVertices = usual.contains(vertexWord);
    constexpr int leftOut = 0;
    for (const Label& label : labels) {
        if (label.text.contains(usual, Qt::CaseInsensitive))
            continue;
        if (!namesVertices || lastWord(label.text).contains(vertexWord)) {
            noteTakenAsVertex(label, rows, draft);
            continue;
        }
        draft.note(Labels::tr("“%1” on line %2 is not labelled like the vertices, so it was left out.")
                       .arg(Draft::excerpt(label.text), QString::number(rows[label.row].line)));
        if (label.row + 1 < rows.size())
            rows[label.row + 1].startsBlock |= rows[label.row].startsBlock;
        rows[label.row].count = leftOut;
    }
    std::erase_if(rows, [](const NumberRow& row) { return row.count == leftOut; });
}

} // namespace

bool isLabel(QStringView text)
{
    return !lastWord(text).isEmpty();
}

void applyLabels(const std::vector<Label>& labels, NumberRows& rows, Draft& draft)
{
    if (const QString usual = usualWord(labels, rows.size()); !usual.isEmpty())
        return sortOutOtherWords(labels, usual, rows, draft);
    // When each pair has a word of its own, those are the names of the vertices.
    if (labels.size() == rows.size())
        return;

    for (std::size_t i = 0; i < labels.size(); ++i) {
        const std::size_t row = labels[i].row;
        const std::size_t next = i + 1 < labels.size() ? labels[i + 1].row : rows.size();
        if (next - row >= 3 && !isAloneOnItsLine(rows, row)) {
            rows[row].startsBlock = true;
        } else if (row > 0) {
            throw Draft::errorAt(
                rows[row].line,
                Labels::tr("“%1” is not labelled like the other vertices, so it may not be one.")
                    .arg(Draft::excerpt(labels[i].text)));
        } else {
            noteTakenAsVertex(labels[i], rows, draft);
        }
    }
}

} // namespace fill
