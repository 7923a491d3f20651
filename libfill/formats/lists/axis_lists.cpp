#include "libfill/formats/lists/axis_lists.h"

#include "libfill/formats/text_decoding.h"

#include <QRegularExpression>

namespace fill {

namespace {

struct AxisLists {
    Q_DECLARE_TR_FUNCTIONS(AxisLists)
};

struct AxisList {
    std::vector<double> numbers;
    int line = 0;
    /// With its name.
    QString text;
};

int lineAt(const QString& text, qsizetype offset)
{
    return static_cast<int>(QStringView(text).first(offset).count('\n')) + 1;
}

/// Semicolons or tabs part the numbers if there are any. So do spaces alone, as in "2,5 7,5".
bool hasDecimalCommas(const QString& list)
{
    static const QRegularExpression innerComma(R"(\d,\d)");
    static const QRegularExpression otherSeparator(R"([;\t].|\d +-?\d)");
    return list.contains(innerComma) && list.trimmed().contains(otherSeparator);
}

/// Empty unless there are only numbers.
std::vector<double> numbersIn(const QString& list)
{
    static const QRegularExpression withCommas(R"([\s,;|])");
    static const QRegularExpression withoutCommas(R"([\s;|])");
    std::vector<double> numbers;
    for (const QString& word :
         list.split(hasDecimalCommas(list) ? withoutCommas : withCommas, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseLocalNumber(word.endsWith('f') ? word.chopped(1) : word);
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

/// The one list with a name like x, xs, xPoints or x[6].
std::optional<AxisList> listCalled(QChar axis, const QString& text)
{
    const QRegularExpression pattern(
        QString(
            R"((?<!\w)[%1%2](?:s|_?[Pp]oints|_?[Cc]oords?)?(?:\[\d*\])?(?: *[=:] *(?:new \w+\[\] *|np\.array\()?|[\t;, ]))"
            R"((?:[\[{(]([^\]})]*)[\]})]|([^\n]*)))")
            .arg(axis, axis.toUpper()));
    std::optional<AxisList> found;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        std::vector<double> numbers = numbersIn(match.captured(1) + match.captured(2));
        if (numbers.size() < 3)
            continue;
        const int line = lineAt(text, match.capturedStart());
        if (found)
            throw Draft::errorAt(line, AxisLists::tr("More than one list is called “%1”.").arg(axis));
        found = {std::move(numbers), line, match.captured()};
    }
    return found;
}

/// More than a title or a count would have, so that reading the two lists alone would lose vertices.
bool hasOtherNumbers(QString text, const AxisList& xs, const AxisList& ys)
{
    static const QRegularExpression twoNumbers(R"(\d[\s,;]+-?\d|^\s*-?[\d.,]+\s*$)",
                                               QRegularExpression::MultilineOption);
    return text.replace(xs.text, "x").replace(ys.text, "y").contains(twoNumbers);
}

void refuseUnnamedMatrix(const QString& text)
{
    static const QRegularExpression matrix(
        R"([\[{]\s*(?:[\[{]([^][{};]+)[\]}]\s*,\s*[\[{]([^][{};]+)[\]}]|([^][{};]+);([^][{};]+));?\s*[\]}])");
    const QRegularExpressionMatch match = matrix.match(text);
    const std::size_t first = numbersIn(match.captured(1) + match.captured(3)).size();
    if (first >= 4 && first == numbersIn(match.captured(2) + match.captured(4)).size()) {
        throw Draft::errorAt(
            lineAt(text, match.capturedStart()),
            AxisLists::tr("These two rows could be all the x and all the y, or two lists of vertices. "
                          "Name them “x =” and “y =”, or put each vertex in brackets."));
    }
}

} // namespace

std::optional<NumberRows> readAxisLists(const QString& text, Draft& draft)
{
    // Such lists are typed or pasted, and the patterns above are not linear.
    constexpr int longest = 20'000;
    if (text.size() > longest)
        return std::nullopt;
    const std::optional<AxisList> xs = listCalled('x', text);
    const std::optional<AxisList> ys = listCalled('y', text);
    if (!xs || !ys) {
        refuseUnnamedMatrix(text);
        return std::nullopt;
    }
    if (hasOtherNumbers(text, *xs, *ys))
        return std::nullopt;
    if (hasDecimalCommas(xs->text) || hasDecimalCommas(ys->text))
        ListWords::noteDecimalCommas(draft);
    if (xs->numbers.size() != ys->numbers.size()) {
        throw Draft::errorAt(ys->line,
                             AxisLists::tr("The list of x has %1 numbers, but the list of y has %2.")
                                 .arg(xs->numbers.size())
                                 .arg(ys->numbers.size()));
    }

    draft.note(AxisLists::tr("x was read from the list on line %1, and y from the list on line %2.")
                   .arg(xs->line)
                   .arg(ys->line));
    NumberRows rows;
    for (std::size_t i = 0; i < xs->numbers.size(); ++i)
        rows.push_back({{xs->numbers[i], ys->numbers[i]}, 2, xs->line});
    return rows;
}

} // namespace fill
