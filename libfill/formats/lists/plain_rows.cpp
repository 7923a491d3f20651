#include "libfill/formats/lists/plain_rows.h"

#include "libfill/formats/lists/labels.h"
#include "libfill/formats/text_decoding.h"
#include "libfill/limits.h"

#include <QRegularExpression>

#include <span>

namespace fill {

namespace {

/// A line cut into words. A comma with a digit on each side stays inside its word, as it may be a decimal
/// one.
struct Words {
    std::vector<QStringView> all;
    bool hasLabel = false;
    /// Whether a tab, a semicolon or a quote parts them, as in a spreadsheet.
    bool areCells = false;

    void split(QStringView line)
    {
        all.clear();
        areCells = false;
        const auto isDigitAt = [line](qsizetype at) {
            return at >= 0 && at < line.size() && line[at].isDigit();
        };
        bool afterCellBreak = false;
        for (qsizetype at = 0, start = 0; at <= line.size(); ++at) {
            const QChar c = at < line.size() ? line[at] : ' ';
            const bool isCellBreak = c == '\t' || c == ';' || c == '"' || c == '|' || c == '&';
            const bool isInnerComma =
                c == ',' && isDigitAt(at - 1) && isDigitAt(at + 1) && !line[start].isLetter();
            if (!isCellBreak && !c.isSpace() && (isInnerComma || !QStringView(u",:()[]{}•").contains(c)))
                continue;
            if (at > start) {
                if (std::ssize(all) > NumberRow::capacity * limits::vertices)
                    throw Draft::tooManyVertices();
                areCells = areCells || (std::exchange(afterCellBreak, false) && !all.empty());
                all.push_back(line.sliced(start, at - start));
            }
            afterCellBreak = afterCellBreak || isCellBreak;
            start = at + 1;
        }
        hasLabel = !all.empty() && all.front().front().isLetter();
        if (hasLabel && all.size() > 1 && all[1] == u"=")
            all.erase(all.begin() + 1);
    }

    std::span<const QStringView> numbers() const { return std::span(all).subspan(hasLabel ? 1 : 0); }

    /// How many numbers there are if commas part them, or -1 if some word is no number.
    qsizetype numberCount() const
    {
        qsizetype count = 0;
        for (const QStringView word : numbers()) {
            for (const QStringView part : word.tokenize(u',')) {
                if (numberLength(part) != part.size())
                    return -1;
                ++count;
            }
        }
        return count;
    }
};

/// What the lines of vertices have in common, which decides how commas and labels are read.
struct Survey {
    int lines = 0;
    int labelled = 0;
    std::size_t mostWords = 0;
    int firstLineWithComma = 0;
    bool areCells = false;
    bool hasPointOrCommaList = false;
    bool allWordsHaveComma = true;
    bool allDecimalsAreZero = true;
    bool startsWithIndex = true;

    void add(int line, const Words& words)
    {
        const std::span<const QStringView> numbers = words.numbers();
        ++lines;
        labelled += words.hasLabel;
        mostWords = std::max(mostWords, numbers.size());
        areCells = areCells || words.areCells;
        startsWithIndex =
            startsWithIndex && numbers.size() == 2 && numbers[0].toInt() == lines && numbers[1].contains(',');
        for (const QStringView word : numbers) {
            const qsizetype commas = word.count(',');
            if (commas > 0 && firstLineWithComma == 0)
                firstLineWithComma = line;
            hasPointOrCommaList = hasPointOrCommaList || commas > 1 || word.contains('.');
            allWordsHaveComma = allWordsHaveComma && commas == 1;
            allDecimalsAreZero =
                allDecimalsAreZero && (commas == 0 || word.sliced(word.indexOf(',') + 1).toInt() == 0);
        }
    }
};

class PlainRowReader {
    Q_DECLARE_TR_FUNCTIONS(PlainRowReader)

public:
    explicit PlainRowReader(Draft& draft) : m_draft(draft) {}

    NumberRows read(QStringView text)
    {
        forEachLine(text, [this](int line, QStringView content) {
            m_words.split(content);
            if (m_words.numberCount() >= 2)
                m_survey.add(line, m_words);
        });
        m_decimalCommas = usesDecimalCommas();
        if (m_decimalCommas)
            ListWords::noteDecimalCommas(m_draft);
        forEachLine(text, [this](int line, QStringView content) { readLine(line, content); });
        return std::move(m_rows);
    }

private:
    bool usesDecimalCommas() const
    {
        const Survey& s = m_survey;
        if (s.firstLineWithComma == 0 || s.hasPointOrCommaList || s.lines < 2 || s.mostWords < 2
            || s.mostWords > NumberRow::capacity || (s.startsWithIndex && !s.areCells)) {
            return false;
        }
        if (s.allDecimalsAreZero || !s.allWordsHaveComma || (s.areCells && s.mostWords == 2))
            return true;
        if (s.mostWords > 2)
            return false;
        throw Draft::errorAt(
            s.firstLineWithComma,
            tr("This could be one vertex with decimal commas, or two vertices. Write decimal points, or a "
               "semicolon between x and y, or one vertex on each line."));
    }

    void readLine(int line, QStringView content)
    {
        m_words.split(content);
        if (m_words.all.empty()) {
            m_afterBlank = m_afterBlank || !content.contains(commentMark);
            m_afterComment = m_afterComment || content.contains(commentMark);
            return;
        }
        const qsizetype count = m_words.numberCount();
        const bool labelFits = !m_words.hasLabel || (count >= 2 && 2 * m_survey.labelled > m_survey.lines);
        if (count < 1 || !labelFits)
            return readText(line, content);

        m_numbers.clear();
        for (const QStringView word : m_words.numbers()) {
            for (const QStringView part : word.tokenize(m_decimalCommas ? u' ' : u',')) {
                const std::optional<double> number = parseLocalNumber(part);
                if (!number)
                    throw ListWords::notANumber(line, part);
                m_numbers.push_back(*number);
            }
        }
        const bool arePairs = !m_decimalCommas && m_survey.allWordsHaveComma && m_numbers.size() > 1;
        if (arePairs || (m_survey.lines == 1 && std::ssize(m_numbers) >= NumberRow::capacity))
            return readManyVertices(line, arePairs);
        if (std::ssize(m_numbers) > NumberRow::capacity) {
            throw Draft::errorAt(line,
                                 tr("It has %1 numbers. Put one vertex on each line, or all of them on one.")
                                     .arg(m_numbers.size()));
        }
        addRow(line, m_numbers);
        if (m_words.hasLabel)
            m_rows.back().name = m_draft.addName(m_words.all.front());
    }

    /// A line of words is a heading, unless it looks like a vertex with a slip of the finger.
    void readText(int line, QStringView content)
    {
        static const QRegularExpression realWord(R"(^\p{L}{3,})");
        const std::vector<QStringView>& words = m_words.all;
        const auto isNumber = [](QStringView word) { return parseLocalNumber(word).has_value(); };
        const auto numbers = std::ranges::count_if(words, isNumber);
        const bool hasWord =
            std::ranges::any_of(words, [](QStringView w) { return w.toString().contains(realWord); });
        const bool hasDigit = std::ranges::any_of(content, [](QChar c) { return c.isDigit(); });

        bool isHeading =
            !hasDigit || hasWord || (words.size() == 1 && m_words.hasLabel) || content.contains('=');
        if (!m_rows.empty())
            isHeading =
                (hasWord && (!hasDigit || (m_afterBlank && numbers < 2))) || (!hasDigit && !m_words.hasLabel);
        if (isHeading) {
            m_afterBlank = m_afterBlank || namesARing(content);
            return ListWords::noteText(m_draft, line, content);
        }

        const bool hasProperLabel = m_words.hasLabel && 2 * m_survey.labelled > m_survey.lines;
        const auto culprit =
            std::find_if_not(words.begin() + (hasProperLabel ? 1 : 0), words.end(), isNumber);
        if (culprit == words.end())
            throw Draft::errorAt(line,
                                 tr("“%1” is not a vertex with an x and a y.").arg(Draft::excerpt(content)));
        throw ListWords::notANumber(line, *culprit);
    }

    void readManyVertices(int line, bool arePairs)
    {
        std::span<const double> numbers = m_numbers;
        std::size_t size = 2;
        bool hasConstantThird = !arePairs && numbers.size() >= 9 && numbers.size() % 3 == 0;
        for (std::size_t i = 2; hasConstantThird && i < numbers.size(); i += 3)
            hasConstantThird = numbers[i] == numbers[2];

        if (hasConstantThird) {
            size = 3;
        } else if (numbers.size() % 2 != 0) {
            if (numbers.front() < 3 || numbers.front() * 2 + 1 != static_cast<double>(numbers.size()))
                throw Draft::errorAt(line, tr("It has %1 numbers, so one x has no y.").arg(numbers.size()));
            addRow(line, numbers.first(1));
            numbers = numbers.subspan(1);
        }
        for (; !numbers.empty(); numbers = numbers.subspan(size))
            addRow(line, numbers.first(size));
    }

    void addRow(int line, std::span<const double> numbers)
    {
        m_draft.countVertices(1);
        NumberRow row{{},
                      static_cast<int>(numbers.size()),
                      line,
                      std::exchange(m_afterBlank, false),
                      std::exchange(m_afterComment, false)};
        std::ranges::copy(numbers, row.numbers.begin());
        m_rows.push_back(row);
    }

    Draft& m_draft;
    Survey m_survey;
    bool m_decimalCommas = false;
    bool m_afterBlank = false;
    bool m_afterComment = false;
    Words m_words;
    std::vector<double> m_numbers;
    NumberRows m_rows;
};

} // namespace

NumberRows readPlainRows(QStringView text, Draft& draft)
{
    return PlainRowReader(draft).read(text);
}

} // namespace fill
