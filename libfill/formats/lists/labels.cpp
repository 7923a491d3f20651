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

bool hasWord(QStringView text, const QRegularExpression& words)
{
    return text.toString().toLower().contains(words);
}

bool namesAVertex(QStringView text)
{
    static const QRegularExpression words("v[eé]rt|point|ponto|punto");
    return hasWord(text, words);
}

bool namesASeed(QStringView text)
{
    static const QRegularExpression words("seed|semente|semilla");
    return hasWord(text, words);
}

/// What else a pair of numbers can be in an exercise, a program or a TikZ picture.
bool namesNoVertex(QStringView text)
{
    static const QRegularExpression words(
        "canvas|lienzo|window|janela|ventana|size|tamanho|tamaño|grid|colou?r|circle|rectangle");
    return namesASeed(text) || hasWord(text, words);
}

/// The word that most rows are labelled with or, in code, the call that adds a vertex. Else nothing.
QString usualWord(const std::vector<Label>& labels, std::size_t rowCount)
{
    QHash<QString, std::size_t> counts;
    for (const Label& label : labels) {
        QString word = lastWord(label.text);
        const std::size_t count = ++counts[word];
        if (2 * count > rowCount || (count == 3 && labels.size() == rowCount && namesAVertex(word)))
            return word;
    }
    return {};
}

bool startsItsLine(const NumberRows& rows, std::size_t row)
{
    return row == 0 || rows[row - 1].line != rows[row].line;
}

bool isAloneOnItsLine(const NumberRows& rows, std::size_t row)
{
    return startsItsLine(rows, row) && (row + 1 == rows.size() || startsItsLine(rows, row + 1));
}

/// Unless nearly every pair has such a label, as in polygon.addPoint(2, 3).
void startRings(const std::vector<Label>& labels, NumberRows& rows)
{
    std::vector<std::size_t> starts;
    for (const Label& label : labels) {
        if (!namesARing(label.text))
            continue;
        starts.push_back(label.row);
        if (3 * starts.size() > rows.size())
            return;
    }
    for (const std::size_t row : starts)
        rows[row].startsBlock = true;
}

void noteTakenAsVertex(const Label& label, const NumberRows& rows, Draft& draft)
{
    draft.note(Labels::tr("“%1” on line %2 was taken as a vertex, though it is not labelled like the others.")
                   .arg(Draft::excerpt(label.text), QString::number(rows[label.row].line)));
}

/// In code, such as a run of glVertex2i(…), other calls set a colour or the size of a window.
void sortOutOtherWords(const std::vector<Label>& labels, const QString& usual, NumberRows& rows, Draft& draft)
{
    const bool isCode = namesAVertex(usual);
    constexpr int leftOut = 0;
    for (const Label& label : labels) {
        const bool isSeed = namesASeed(label.text) && !namesASeed(usual) && isAloneOnItsLine(rows, label.row);
        if (label.text.contains(usual, Qt::CaseInsensitive) && !isSeed)
            continue;
        if (!isSeed && (!isCode || namesAVertex(lastWord(label.text)))) {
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

/// Among pairs with no label, or with a name each. Other words are those of a sentence.
void refuseStrangers(const std::vector<Label>& labels, const NumberRows& rows, Draft& draft)
{
    for (const Label& label : labels) {
        const bool standsOut = 2 * labels.size() <= rows.size() && isAloneOnItsLine(rows, label.row)
                               && !namesARing(label.text) && !namesAVertex(label.text);
        if (!standsOut && !namesNoVertex(lastWord(label.text)))
            continue;
        // Before the first pair, the words may be about the whole list.
        if (label.row == 0) {
            noteTakenAsVertex(label, rows, draft);
            continue;
        }
        throw Draft::errorAt(rows[label.row].line,
                             Labels::tr("“%1” is not labelled like the other vertices, so it may not be one.")
                                 .arg(Draft::excerpt(label.text)));
    }
}

} // namespace

bool isLabel(QStringView text)
{
    return !lastWord(text).isEmpty();
}

QStringView vertexNameIn(QStringView before)
{
    const auto isPartOfName = [](QChar c) {
        return c.isLetterOrNumber() || QStringView(u"_'′″’").contains(c);
    };
    const qsizetype sign = before.contains('=') ? before.lastIndexOf('=') : before.lastIndexOf(':');
    const auto lastName = [&](QStringView text) {
        text = text.trimmed();
        return QStringView(std::find_if_not(text.rbegin(), text.rend(), isPartOfName).base(), text.end());
    };
    const auto isSymbol = [](QStringView name) {
        const auto letters = std::ranges::count_if(name, [](QChar c) { return c.isLetter(); });
        return letters == 1 || (letters > 0 && name.back().isNumber());
    };
    QStringView name = lastName(before);
    if (!isSymbol(name))
        name = sign < 0 ? QStringView() : lastName(before.first(sign));
    return !name.isEmpty() && name.front().isLetter() ? name : QStringView();
}

bool namesARing(QStringView text)
{
    static const QRegularExpression words(
        R"((?<!\p{L})(outer|inner|(ex|in)ter(ior|n)|hole|buraco|furo|agujero|hueco|ring|anel|anillo|contou?r|pol[iíy]g|tri[aâá]ng)"
        R"(|shape|forma|figur|square|[qc]uadr|rec?t[aâá]ngulo|glbegin))");
    return hasWord(text, words);
}

void applyLabels(const std::vector<Label>& labels, NumberRows& rows, Draft& draft)
{
    startRings(labels, rows);
    if (const QString usual = usualWord(labels, rows.size()); !usual.isEmpty())
        sortOutOtherWords(labels, usual, rows, draft);
    else
        refuseStrangers(labels, rows, draft);
}

} // namespace fill
