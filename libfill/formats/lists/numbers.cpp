#include "libfill/formats/lists/records.h"
#include "libfill/limits.h"

namespace fill {

Misfit Record::misfit(std::size_t progress) const
{
    if (isBroken && !isBracketed && !source.isEmpty())
        return Misfit::notANumber(source, line, progress);
    if (isCount() && !isBroken)
        return {line, Misfit::tr("It has one number, but a vertex needs an x and a y."), progress};
    return {line, Misfit::tr("“%1” is not a vertex with an x and a y.").arg(Draft::excerpt(text)), progress};
}

Record readNumbers(Lexer& lexer, Token& token, QStringView separators)
{
    enum Gap : char { Comma, CommaAndSpace, Space, Break };
    Record row{.text = token.text, .line = token.line};
    QVarLengthArray<Gap, 8> gaps;
    for (Token next = token; next.kind == Token::Number || next.kind == Token::Junk;) {
        row.source = next.kind == Token::Junk && !row.isBroken ? next.text : row.source;
        row.isBroken |= next.kind == Token::Junk;
        row.text = {row.text.begin(), next.text.end()};
        row.numbers << next.value;
        if (row.count() > 3 * limits::vertices)
            throw Draft::tooManyVertices();

        next = token = lexer.next();
        Lexer ahead = lexer;
        Gap gap = token.kind == Token::Comma ? Comma : Space;
        for (; next.kind == Token::Comment || (next.text.size() == 1 && separators.contains(next.text[0]));
             next = ahead.next())
            gap = next.kind == Token::LineEnd || next.kind == Token::Semicolon ? Break : gap;
        if (next.kind == Token::Number || next.kind == Token::Junk) {
            gaps << (gap == Comma && next.text.begin() - row.text.end() > 1 ? CommaAndSpace : gap);
            lexer = ahead;
        }
    }

    const qsizetype length = gaps.indexOf(Break) + 1;
    bool hasLikeLines = length > 1 && row.count() % length == 0;
    bool hasPairs = gaps.size() > 1;
    for (qsizetype i = 0; i < gaps.size(); ++i) {
        hasLikeLines = hasLikeLines && (gaps[i] == Break) == ((i + 1) % length == 0);
        const bool isInPair = (gaps.size() - i) % 2 == 1;
        hasPairs = hasPairs && (i == 0 || (isInPair ? gaps[i] < gaps[i - 1] : gaps[i] > gaps[i - 1]));
    }
    const bool isMixed = gaps.size() > 1 && std::ranges::min(gaps) < Space && std::ranges::max(gaps) >= Space;
    row.lineLength = hasLikeLines ? static_cast<int>(length) : 0;
    row.spacing = hasPairs ? Spacing::Pairs : isMixed ? Spacing::Uneven : Spacing::Even;
    return row;
}

} // namespace fill
