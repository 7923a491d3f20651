#include "libfill/formats/lists/typed_list.h"

#include "libfill/formats/lists/bracketed.h"
#include "libfill/formats/lists/plain_rows.h"
#include "libfill/formats/lists/rings.h"
#include "libfill/formats/lists/spreadsheet.h"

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
        } else if (*at == '#' || *at == '%'
                   || (*at == '/' && (rest.startsWith(u"//") || rest.startsWith(u"/*")))) {
            inBlock = rest.startsWith(u"/*");
            inLine = !inBlock;
            *at = commentMark;
        }
    }
    return text;
}

} // namespace

Draft readTypedList(const QString& text)
{
    Draft draft;
    std::optional<NumberRows> rows = readSpreadsheet(text, draft);
    if (!rows) {
        const QString bare = withoutComments(text);
        rows = hasBracketedVertices(bare) ? readBracketed(bare, draft) : readPlainRows(bare, draft);
    }
    draft.polygons.push_back({assembleRings(std::move(*rows), draft)});
    return draft;
}

} // namespace fill
