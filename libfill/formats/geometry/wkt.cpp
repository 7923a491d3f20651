#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/geometry/scanner.h"
#include "libfill/limits.h"

#include <QRegularExpression>

namespace fill {

namespace {

/// A keyword and its brackets up to a first pair of numbers with a space between, which "polygon((2,3), …)"
/// lacks.
const QRegularExpression& shapeStart()
{
    static const QRegularExpression pattern(
        R"(\b(MULTIPOLYGON|POLYGON|TRIANGLE|LINESTRING|LINEARRING)\s*+(?:ZM|Z|M)?\s*+(?=(?:\(\s*+(?:EMPTY\s*+,\s*+)*+){1,3}[-+.\deE]++\s++[-+.\d][^(),]*+,))",
        QRegularExpression::CaseInsensitiveOption);
    return pattern;
}

class WktReader {
    Q_DECLARE_TR_FUNCTIONS(WktReader)

public:
    explicit WktReader(const QString& text) : m_text(text), m_scanner(text) {}

    /// Shapes are picked out of whatever surrounds them: a collection, an SRID, or the other cells of a
    /// table.
    Draft read()
    {
        checkLimits();
        for (const QRegularExpressionMatch& match : shapeStart().globalMatch(m_text)) {
            const qsizetype done = m_text.size() - m_scanner.rest().size();
            if (match.capturedStart() < done)
                continue;
            skip(match.capturedStart() - done);
            m_scanner.advance(match.capturedLength());
            const QString keyword = match.captured(1).toUpper();
            if (keyword == "MULTIPOLYGON") {
                readList([this] { readPolygon(); });
            } else if (keyword.startsWith("LINE")) {
                m_draft.polygons.push_back({{readRing()}});
                m_draft.note(tr("Lines were closed and taken as rings."));
            } else {
                readPolygon();
            }
        }
        skip(m_scanner.rest().size());
        return std::move(m_draft);
    }

private:
    /// A comma after a number follows each vertex but the one that closes its ring.
    void checkLimits() const
    {
        int depth = 0;
        int vertices = 0;
        for (QChar last; const QChar c : m_text) {
            depth = std::max(depth + int{c == '('} - int{c == ')'}, 0);
            vertices += int{c == ',' && depth > 0 && last.isDigit()};
            last = c;
            if (depth > limits::nesting)
                throw Draft::nestedTooDeep();
            if (vertices > limits::vertices)
                throw Draft::tooManyVertices();
        }
    }

    void skip(qsizetype count)
    {
        static const QRegularExpression coordinates(R"(\(\s*+[-+.\d]++\s++[-+.\d])");
        const QString skipped = m_scanner.rest().first(count).toString();
        if (const qsizetype at = skipped.indexOf(coordinates); at >= 0) {
            m_draft.note(tr("The coordinates on line %1 are not part of a polygon, and were left out.")
                             .arg(m_scanner.line() + QStringView(skipped).first(at).count('\n')));
        }
        m_scanner.advance(count);
    }

    template <typename ReadItem>
    void readList(ReadItem readItem)
    {
        m_scanner.expect('(');
        do {
            if (m_scanner.peek().toUpper() == 'E'
                && m_scanner.rest().startsWith(u"EMPTY", Qt::CaseInsensitive))
                m_scanner.word();
            else
                readItem();
        } while (m_scanner.accept(','));
        m_scanner.expect(')');
    }

    void readPolygon()
    {
        DraftPolygon polygon;
        readList([&] { polygon.rings.push_back(readRing()); });
        if (!polygon.rings.empty())
            m_draft.polygons.push_back(std::move(polygon));
    }

    DraftRing readRing()
    {
        DraftRing ring;
        readList([&] {
            m_draft.countVertices(1);
            ring.push_back({m_scanner.number(), m_scanner.number(), m_scanner.line()});
            int extra = 0;
            for (; m_scanner.atNumber(); ++extra)
                m_scanner.number();
            if (extra > 2 || extra != m_extraNumbers.value_or(extra))
                throw Draft::errorAt(m_scanner.line(),
                                     tr("A point has too many or too few numbers. A comma may be missing."));
            if (extra > 0 && !m_extraNumbers)
                m_draft.note(tr("Only the first two numbers of each point were used."));
            m_extraNumbers = extra;
        });
        Draft::dropClosingVertex(ring);
        return ring;
    }

    const QString& m_text;
    Scanner m_scanner;
    Draft m_draft;
    std::optional<int> m_extraNumbers;
};

} // namespace

bool isWkt(const QString& text)
{
    return text.contains(shapeStart());
}

Draft readWkt(const QString& text)
{
    return WktReader(text).read();
}

} // namespace fill
