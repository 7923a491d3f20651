#include "app/figure/text_lines.h"

namespace app {

QStringList wrapWords(const QString& text, const QString& firstLead, const QString& lead, int width)
{
    QStringList lines;
    for (const QString& word : text.split(' ')) {
        if (lines.isEmpty())
            lines << firstLead + word;
        else if (lines.back().size() + 1 + word.size() > width)
            lines << lead + word;
        else
            lines.back() += ' ' + word;
    }
    return lines;
}

QString printableLine(const QString& text)
{
    std::u32string characters = text.toStdU32String();
    for (char32_t& character : characters) {
        const QChar::Category category = QChar::category(character);
        if (!QChar::isPrint(character) || category == QChar::Separator_Line
            || category == QChar::Separator_Paragraph)
            character = ' ';
    }
    return QString::fromStdU32String(characters);
}

} // namespace app
