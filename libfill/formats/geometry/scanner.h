#pragma once

#include "libfill/formats/draft.h"
#include "libfill/formats/text_decoding.h"

namespace fill {

/// Walks through text that is made of numbers, words and punctuation, and knows its line.
class Scanner {
    Q_DECLARE_TR_FUNCTIONS(Scanner)

public:
    explicit Scanner(QStringView text, int firstLine = 1) : m_rest(text), m_line(firstLine) {}

    int line() const { return m_line; }
    QStringView rest() const { return m_rest; }

    void advance(qsizetype count)
    {
        m_line += static_cast<int>(m_rest.first(count).count('\n'));
        m_rest = m_rest.sliced(count);
    }

    /// The next character that is not a space, or a null one at the end.
    QChar peek()
    {
        while (!m_rest.isEmpty() && m_rest.front().isSpace())
            advance(1);
        return m_rest.isEmpty() ? QChar() : m_rest.front();
    }
    bool atEnd() { return peek().isNull(); }
    bool atNumber() { return !atEnd() && numberLength(m_rest) > 0; }

    bool accept(QChar wanted)
    {
        const bool found = peek() == wanted;
        advance(found ? 1 : 0);
        return found;
    }

    void expect(QChar wanted)
    {
        if (!accept(wanted))
            throw unexpected(tr("“%1” was expected before “%2”.").arg(wanted, Draft::excerpt(m_rest)));
    }

    double number()
    {
        peek();
        const qsizetype length = numberLength(m_rest);
        const std::optional<double> value = parseNumber(m_rest.first(length));
        if (!value)
            throw unexpected(tr("A number was expected at “%1”.").arg(Draft::excerpt(m_rest)));
        advance(length);
        return *value;
    }

    QStringView word()
    {
        peek();
        const QStringView found(m_rest.begin(),
                                std::ranges::find_if_not(m_rest, [](QChar c) { return c.isLetter(); }));
        advance(found.size());
        return found;
    }

    Error unexpected(const QString& sentence) const
    {
        return Draft::errorAt(m_line, m_rest.isEmpty() ? tr("The shape ends too soon.") : sentence);
    }

private:
    QStringView m_rest;
    int m_line;
};

} // namespace fill
