#include "libfill/formats/text_marks.h"

#include "libfill/formats/draft.h"

#include <QMap>
#include <QSet>

namespace fill {

bool TextMarks::isShort() const
{
    return m_text.size() <= 200'000;
}

void TextMarks::take(QStringView part)
{
    if (isShort() && !part.isEmpty())
        m_taken.push_back(part);
}

void TextMarks::leaveOut(QStringView part, int line)
{
    if (isShort() || m_leftOut.empty() || m_leftOut.back().line != line)
        m_leftOut.push_back({part, line});
}

std::vector<TextMarks::Part> TextMarks::leftOut() const
{
    QSet<std::pair<const QChar*, qsizetype>> taken;
    for (const QStringView part : m_taken)
        taken.insert({part.data(), part.size()});
    std::vector<Part> parts = m_leftOut;
    std::erase_if(parts, [&taken](const Part& part) {
        return !part.isGivenBack && taken.contains({part.text.data(), part.text.size()});
    });
    std::ranges::stable_sort(parts, {}, &Part::line);
    return parts;
}

QStringList TextMarks::notes() const
{
    constexpr int mostQuoted = 5;
    QMap<int, QStringList> quoted;
    int otherLines = 0;
    int lastLine = 0;
    for (const Part& part : leftOut()) {
        if (quoted.size() < mostQuoted || quoted.contains(part.line))
            quoted[part.line] << Draft::excerpt(part.text);
        else if (part.line != lastLine)
            ++otherLines;
        lastLine = part.line;
    }
    QStringList notes;
    for (auto line = quoted.cbegin(); line != quoted.cend(); ++line)
        notes << tr("“%1” on line %2 was left out.")
                     .arg(Draft::excerpt(line->join(" … ")), QString::number(line.key()));
    if (otherLines > 0)
        notes << tr("Numbers on %Ln more line(s) were left out.", nullptr, otherLines);
    return notes;
}

MarkedText TextMarks::markedText() const
{
    if (m_taken.empty())
        return {};
    MarkedText marked{m_text.toString()};
    const auto rangeOf = [this](QStringView part) {
        return TextRange{part.data() - m_text.data(), part.size()};
    };
    for (const QStringView part : m_taken)
        marked.taken.push_back(rangeOf(part));
    for (const Part& part : leftOut())
        marked.leftOut.push_back(rangeOf(part.text));
    return marked;
}

} // namespace fill
