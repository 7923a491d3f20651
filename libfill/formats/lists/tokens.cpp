#include "libfill/formats/lists/tokens.h"

#include "libfill/formats/text_decoding.h"

#include <QRegularExpression>

namespace fill {

namespace {

bool isOneOf(QChar c, QStringView characters)
{
    return std::ranges::find(characters, c) != characters.end();
}

/// The tokens that are too rare to be worth a quicker way.
const char* const rareTokens = R"re((?xs)\G(?:
    (?<nothing> [$•`] | \\(?:[\\,;!]|left\b|right\b|hline\b|(?!\pL)) | (?<![^\n])\.\.\.\ # LaTeX, or a prompt
        | (?<long>"""|''').*?(?:\k<long>|\z)
        | (?<![\w])(?!(?<![^\n]).[^\n"']*\d)(?<quote>["'])  # A string, but not a quoted line,
          (?![-+\d.,;()\ ]+\k<quote>)(?>[^\n]{0,200}?\k<quote>)(?!:) )  # number or key
  | (?<junk> \#N/\w+ | \#[¡¿]?[A-ZÚ/0]{3,12}[!?] | \.\.\. | … )
  | (?<comment> /\*.*?(?:\*/|\z) | \#[^\n]*
        | (?!(?<=[\w)]|[\w)]\ )(?://|%)\ ?\w+(?:[\ ,][^\n(]{0,200})?\))(?://|%)[^\n]* )  # But not (i % 2)
  | (?<angle> <(?=[-+\d.,;\ ]{3,200}>) ) ))re";

constexpr std::pair<QStringView, Token::Kind> punctuation[] = {
    {u",", Token::Comma},     {u"\n", Token::LineEnd},  {u"([{", Token::Open},  {u")]}", Token::Close},
    {u";", Token::Semicolon}, {u"\t|&\"'", Token::Bar}, {u"=:", Token::Assign},
};

} // namespace

Token Lexer::next()
{
    static const QRegularExpression rare(QString::fromUtf8(rareTokens));
    while (m_at < m_text.size()) {
        const QChar c = at(0);
        const bool followsValue = at(-1).isLetterOrNumber() || isOneOf(at(-1), u").]");
        m_at += c == ' ';
        if (c == ' ')
            continue;
        if (c.isDigit() || (isOneOf(c, u"+-.") && !followsValue && numberLength(m_text.sliced(m_at)) > 0))
            return takeNumber();
        if (isOneOf(c, u"$•`\\.\"'#…/%<")) {
            const auto match =
                rare.match(m_text, m_at, {}, QRegularExpression::DontCheckSubjectStringMatchOption);
            m_isInAngles = m_isInAngles || match.hasCaptured(u"angle");
            const Token::Kind kind = match.hasCaptured(u"junk") ? Token::Junk
                                     : c == '<'                 ? Token::Open
                                                                : Token::Comment;
            const Token token = take(kind, match.capturedLength());
            if (match.hasCaptured(u"nothing"))
                continue;
            if (match.hasMatch())
                return token;
        }
        if (c.isLetter() || c == '\\' || c == '_')
            return takeName();
        if (c == '>' && std::exchange(m_isInAngles, false))
            return take(Token::Close, 1);
        const auto* row = std::ranges::find_if(punctuation, [c](auto& r) { return isOneOf(c, r.first); });
        return take(row == std::end(punctuation) ? Token::Sign : row->second, 1);
    }
    return take(Token::End, 0);
}

QChar Lexer::at(qsizetype ahead) const
{
    return m_at + ahead >= 0 && m_at + ahead < m_text.size() ? m_text[m_at + ahead] : QChar();
}

Token Lexer::takeNumber()
{
    const bool hasCommas = m_mark == DecimalMark::Comma;
    const QStringView joints = hasCommas ? u"./," : u"./";
    qsizetype length = numberLength(m_text.sliced(m_at));
    while (at(length).isLetterOrNumber() || (isOneOf(at(length), joints) && at(length + 1).isDigit()))
        ++length;
    QStringView text = m_text.sliced(m_at, length);
    if (text.back().isLetter())
        text.chop(isOneOf(text.back(), u"fFd") ? 1 : text.endsWith(u"px") || text.endsWith(u"cm") ? 2 : 0);
    const QStringView above(text.begin(), std::ranges::find(text, '/'));
    const std::optional<double> value = hasCommas ? parseCommaNumber(above) : parseNumber(above);
    const double divisor = above == text ? 1 : parseNumber(text.sliced(above.size() + 1)).value_or(0);
    return value && divisor != 0 ? take(Token::Number, length, *value / divisor) : take(Token::Junk, length);
}

Token Lexer::takeName()
{
    qsizetype length = 1;
    for (qsizetype step = 1; step > 0; length += step) {
        const QChar c = at(length);
        const QStringView rest = m_text.mid(m_at + length, 40);
        const qsizetype joint = c == '.' ? 1 : rest.startsWith(u"::") || rest.startsWith(u"->") ? 2 : 0;
        // An apostrophe is a prime, unless it closes a key such as 'x'.
        step = c.isLetterOrNumber() || c.isMark() || isOneOf(c, u"_′″’") || (c == '\'' && at(-1) != c);
        step = joint > 0 && at(length + joint).isLetter() ? joint : step;
        if (c == '[' || (c == '{' && at(length - 1) == '_')) {
            const auto end = std::ranges::find_if(rest, [](QChar d) { return isOneOf(d, u"]}, \n"); });
            step = end != rest.end() && isOneOf(*end, u"]}") ? end - rest.begin() + 1 : 0;
        }
    }
    static constexpr QStringView noNumbers[] = {u"NaN", u"nan", u"inf", u"Infinity", u"null", u"NULL"};
    return take(std::ranges::count(noNumbers, m_text.sliced(m_at, length)) ? Token::Junk : Token::Name,
                length);
}

Token Lexer::take(Token::Kind kind, qsizetype length, double value)
{
    const Token token{kind, m_text.sliced(m_at, length), m_line, value};
    m_at += length;
    m_line += static_cast<int>(std::ranges::count(token.text, QChar('\n')));
    return token;
}

} // namespace fill
