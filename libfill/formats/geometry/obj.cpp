#include "libfill/formats/geometry/readers.h"
#include "libfill/formats/geometry/scanner.h"
#include "libfill/limits.h"

#include <QRegularExpression>

namespace fill {

namespace {

/// Stands for a backslash and the line break after it. It counts as a space.
constexpr QChar lineJoint = u'\v';

QString withLinesJoined(QString text)
{
    static const QRegularExpression continuation(R"(\\[ \t]*+\n)");
    return text.contains('\\') ? text.replace(continuation, lineJoint) : text;
}

class ObjReader {
    Q_DECLARE_TR_FUNCTIONS(ObjReader)

public:
    Draft read(const QString& text)
    {
        const QString joined = withLinesJoined(text);
        int line = 1;
        for (const QStringView content : QStringView(joined).tokenize(u'\n')) {
            Scanner scanner(content.left(content.indexOf('#')), line);
            const QStringView keyword = scanner.word();
            if (keyword == u"v")
                readVertex(scanner);
            else if (keyword == u"f")
                readFace(scanner);
            line += 1 + static_cast<int>(content.count(lineJoint));
        }

        const auto [x, y] = axes();
        for (const Face& face : m_faces) {
            DraftRing ring;
            for (const double index : face.indexes) {
                if (index < 1 || index > static_cast<double>(m_vertices.size()) || index != std::floor(index))
                    throw Draft::errorAt(face.line, tr("The face uses a vertex that does not exist."));
                const ObjVertex& vertex = m_vertices[static_cast<std::size_t>(index) - 1];
                ring.push_back({vertex.at.at(x), vertex.at.at(y), vertex.line});
            }
            m_draft.polygons.push_back({{std::move(ring)}});
        }
        return std::move(m_draft);
    }

private:
    struct ObjVertex {
        std::array<double, 3> at;
        int line;
    };
    struct Face {
        std::vector<double> indexes;
        int line;
    };

    void readVertex(Scanner& scanner)
    {
        if (std::ssize(m_vertices) == limits::vertices)
            throw Draft::tooManyVertices();
        m_vertices.push_back(
            {{scanner.number(), scanner.number(), scanner.atEnd() ? 0 : scanner.number()}, scanner.line()});
    }

    /// Each corner is "v", "v/vt", "v/vt/vn" or "v//vn". A negative v counts back from the latest vertex.
    void readFace(Scanner& scanner)
    {
        Face& face = m_faces.emplace_back(Face{{}, scanner.line()});
        do {
            m_draft.countVertices(1);
            const double index = scanner.number();
            face.indexes.push_back(index < 0 ? static_cast<double>(m_vertices.size()) + 1 + index : index);
            while (scanner.rest().startsWith('/')) {
                scanner.advance(1);
                scanner.advance(numberLength(scanner.rest()));
            }
        } while (!scanner.atEnd());
    }

    /// Modellers lay a flat shape in any of the three planes.
    std::pair<int, int> axes()
    {
        const auto isConstant = [this](int axis) {
            return std::ranges::all_of(
                m_vertices, [&](const ObjVertex& v) { return v.at.at(axis) == m_vertices[0].at.at(axis); });
        };
        if (isConstant(2))
            return {0, 1};
        if (!isConstant(0) && !isConstant(1)) {
            m_draft.note(tr("The model is not flat. It is seen along z, which was dropped."));
            return {0, 1};
        }
        const int x = isConstant(1) ? 0 : 1;
        m_draft.note(tr("The model is flat, so its %1 and z were taken as x and y.").arg(x == 0 ? 'x' : 'y'));
        return {x, 2};
    }

    Draft m_draft;
    std::vector<ObjVertex> m_vertices;
    std::vector<Face> m_faces;
};

} // namespace

bool hasObjVertex(const QString& text)
{
    static const QRegularExpression vertex(R"(^[ \t]*+v[ \t]++[-+.\d\\])",
                                           QRegularExpression::MultilineOption);
    return text.contains(vertex);
}

bool hasObjFace(const QString& text)
{
    static const QRegularExpression face(R"(^[ \t]*+f(?:(?:[ \t]|\\[ \t]*+\n)++-?\d[\d/-]*+){3})",
                                         QRegularExpression::MultilineOption);
    return text.contains(face);
}

Draft readObj(const QString& text)
{
    return ObjReader().read(text);
}

} // namespace fill
