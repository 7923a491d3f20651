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
};

int lineAt(const QString& text, qsizetype offset)
{
    return static_cast<int>(QStringView(text).first(offset).count('\n')) + 1;
}

/// Empty unless there are only numbers. Commas part them, unless semicolons or tabs do.
std::vector<double> numbersIn(const QString& text)
{
    static const QRegularExpression byCell("[;\\t](?=.)");
    static const QRegularExpression byWord("[\\s,;|]");
    std::vector<double> numbers;
    for (const QString& word : text.split(text.trimmed().contains(byCell) ? byCell : byWord)) {
        const QString bare = word.trimmed();
        if (bare.isEmpty())
            continue;
        const std::optional<double> number = parseLocalNumber(bare.endsWith('f') ? bare.chopped(1) : bare);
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
        found = {std::move(numbers), line};
    }
    return found;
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
