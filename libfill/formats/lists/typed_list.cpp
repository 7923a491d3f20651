#include "libfill/formats/lists/typed_list.h"

#include "libfill/formats/lists/axis_lists.h"
#include "libfill/formats/lists/bracketed.h"
#include "libfill/formats/lists/plain_rows.h"
#include "libfill/formats/lists/rings.h"
#include "libfill/formats/lists/spreadsheet.h"

#include <QRegularExpression>

namespace fill {

namespace {

/// Blanks out comments but keeps their line breaks, so that lines keep their numbers. A line that holds
/// only a comment gets commentMark, to tell it from a blank line, which ends a ring.
QString withoutComments(QString text)
{
    QChar* const end = text.data() + text.size();
    bool inBlock = false;
    bool inLine = false;
    for (QChar* at = text.data(); at != end; ++at) {
        const QStringView rest(at, end);
        if (*at == '\n') {
            inLine = false;
        } else if (inBlock && rest.startsWith(u"*/")) {
            inBlock = false;
            *at++ = commentMark;
            *at = commentMark;
        } else if (inBlock || inLine) {
            *at = commentMark;
        } else if ((*at == '#' && !ListWords::startsWithErrorCell(rest)) || *at == '%'
                   || (*at == '/' && (rest.startsWith(u"//") || rest.startsWith(u"/*")))) {
            inBlock = rest.startsWith(u"/*");
            inLine = !inBlock;
            *at = commentMark;
        }
    }
    return text;
}

/// Blanks out what LaTeX and slides put around vertices.
QString withoutMarkup(QString text, Draft& draft)
{
    static const QRegularExpression latex(R"(\\(left|right|hline)\b|\\\\)");
    static const QRegularExpression bullet(R"(^ *[-*+–] +(?=[^\n]*\d))", QRegularExpression::MultilineOption);
    static const QRegularExpression lineOfNumbers(R"(^ *-?\d)", QRegularExpression::MultilineOption);
    if (text.contains('\\'))
        text.replace(latex, QString(commentMark));
    static const QRegularExpression dashBeforeNumber(R"(^ *[-–] +\d)", QRegularExpression::MultilineOption);
    if (text.contains(lineOfNumbers))
        return text;
    if (text.contains(dashBeforeNumber))
        draft.note(ListWords::tr("Dashes at the start of lines were taken as bullets, not as minus signs."));
    return text.remove(bullet);
}

/// "int p[6] = {2,3, 7,1, 5,9};" is read from the brace on.
QString withoutDeclaration(QString text)
{
    static const QRegularExpression declaration(R"(\A(\s*+)[^\n=]{1,100}= *(?=[\[{]))");
    return text.replace(declaration, "\\1");
}

NumberRows readTypedRows(const QString& text, Draft& draft)
{
    const QString bare = withoutMarkup(withoutComments(text), draft);
    if (std::optional<NumberRows> rows = readAxisLists(bare, draft))
        return std::move(*rows);
    return hasBracketedVertices(bare) ? readBracketed(bare, draft)
                                      : readPlainRows(withoutDeclaration(bare), draft);
}

} // namespace

Draft readTypedList(const QString& text)
{
    Draft draft;
    std::optional<NumberRows> rows = readSpreadsheet(text, draft);
    if (!rows)
        rows = readTypedRows(text, draft);
    draft.polygons.push_back({assembleRings(std::move(*rows), draft)});
    return draft;
}

} // namespace fill
