#include "libfill/formats/vertex_census.h"
#include "libfill/limits.h"
#include "tests/support/outline.h"
#include "tests/support/support.h"

using namespace fill;
using test::refusalOf;

namespace {

/// In `vertex`, %x and %y stand for the coordinates and %i for the index.
struct ListSpelling {
    QString before;
    QString vertex;
    QString between;
    QString after;

    QString write(int count, bool repeatsFirst) const
    {
        QStringList vertices;
        for (int i = 0; i < count + int{repeatsFirst}; ++i) {
            const int which = i % count;
            vertices << QString(vertex)
                            .replace("%x", QString::number(which * 7 - 20))
                            .replace("%y", QString::number(which * which))
                            .replace("%i", QString::number(i + 1));
        }
        return before + vertices.join(between) + after;
    }
};

/// Each level holds ten clones of the one below, and the shape is at the bottom.
QByteArray clonedTenfold(const QByteArray& shape, int levels)
{
    QByteArray text = "<svg><defs><g id='0'>" + shape + "</g>";
    for (int level = 1; level <= levels; ++level)
        text += "<g id='" + QByteArray::number(level) + "'>"
                + ("<use href='#" + QByteArray::number(level - 1) + "'/>").repeated(10) + "</g>";
    return text + "</defs><use href='#" + QByteArray::number(levels) + "'/></svg>";
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void verticesAreCountedWithoutReading_data()
    {
        QTest::addColumn<QStringList>("parts");
        const auto row = [](const QStringList& parts) { QTest::newRow(qPrintable(parts[1])) << parts; };
        row({"", "%x %y", "\n", ""});
        row({"x;y\n", "%x,5;%y,25", "\n", "\n"});
        row({"id,x,y\n", "%i,%x,%y", "\n", ""});
        row({"points = [", "(%x.5, %ye0)", ", ", "]"});
        row({"", "Ponto %i: (%x, %y)", "\n", ""});
        row({"", "P%i = (%x, %y) // corner", "\n", ""});
        row({"glColor3f(1, 0, 0);\nglBegin(GL_POLYGON);\n", "  glVertex2f(%x.0f, %y.0f);", "\n",
             "\nglEnd();"});
        row({"[\n", "  [\n    %x,\n    %y\n  ]", ",\n", "\n]"});
        row({"[", R"({"x": %x, "y": %y})", ", ", "]"});
        row({"\\fill ", "(%x,%y)", " -- ", ";"});
    }

    void verticesAreCountedWithoutReading()
    {
        QFETCH(QStringList, parts);
        const ListSpelling spelling{parts[0], parts[1], parts[2], parts[3]};
        for (const bool repeatsFirst : {false, true}) {
            const QString text = spelling.write(40, repeatsFirst);
            QCOMPARE(importBytes(text.toUtf8()).scene.vertexCount(), 40);
            QCOMPARE(writtenVertexCount(text), 40);
        }
    }

    void otherNumbersAreNotCountedAsVertices()
    {
        QCOMPARE(writtenVertexCount(QString("4\n0 0\n9 0\n9 9\n0 0\n").repeated(10)), 30);
        QCOMPARE(writtenVertexCount(QString("0 0\n9 0\n9 9\n\n").repeated(10)), 30);
        QCOMPARE(writtenVertexCount(QString("glColor3f(1, 0, 0); glVertex2i(2, 3);\n").repeated(10)), 10);
        QCOMPARE(writtenVertexCount(QString("x = 2\ny = 3\n").repeated(10)), 10);
        // A grid counts by its rows, even with each cell on a line.
        const QString rowOfGrid = '[' + QString("0,\n").repeated(50) + "1\n],\n";
        QCOMPARE_LE(writtenVertexCount('[' + rowOfGrid.repeated(10) + ']'), 10);
    }

    void theLimitOnVerticesIsExact()
    {
        const QByteArray atLimit = "0 0\n" + QByteArray("1 2\n").repeated(limits::vertices - 1);
        QCOMPARE(importBytes(atLimit + "0 0").scene.vertexCount(), limits::vertices);
        VERIFY_CONTAINS(refusalOf(atLimit + "3 4"), "2,000,000 vertices");
    }

    void theVerticesOfWktAreCountedBeforeTheyAreRead()
    {
        // To read it would show that its third point is broken.
        const QByteArray start =
            "POLYGON ((0 0, 1 2, x 3, " + QByteArray("1 2, ").repeated(limits::vertices - 3);
        VERIFY_CONTAINS(refusalOf(start + "0 0))"), "A number was expected");
        VERIFY_CONTAINS(refusalOf(start + "3 4, 0 0))"), "2,000,000 vertices");
    }

    void theSpansOfADrawingAreNoVertices()
    {
        // The version is read before the spans are, so that they are counted but not read.
        const QByteArray scene = R"({"format": "fillscope-scene", "version": 9, "drawing": [{"spans": [)"
                                 + QByteArray("[0,1,2],").repeated(limits::vertices + 5) + "[0,1,2]]}]}";
        VERIFY_CONTAINS(refusalOf(scene), "version 9");
    }

    void theShapesOfAnSvgAreCountedBeforeItIsParsed()
    {
        // Each is cut short, which only parsing would show.
        const QByteArray triangle = "<polygon id='d=' points='0,0 9,0 9,9 0,0'/>";
        VERIFY_CONTAINS(refusalOf("<svg>" + triangle.repeated(limits::vertices / 3 + 1)),
                        "2,000,000 vertices");
        VERIFY_CONTAINS(refusalOf("<svg>" + QByteArray("<rect/>").repeated(500'001)), "2,000,000 vertices");
        VERIFY_CONTAINS(refusalOf("<svg>" + QByteArray("<g/>").repeated(1'000'000)), "1,000,000 elements");
        VERIFY_CONTAINS(refusalOf("<svg><a b></a>" + triangle.repeated(limits::vertices / 3)), "is broken");
    }

    void clonesAreCountedBeforeTheyAreDrawn()
    {
        // To draw either would show that its length is broken.
        const QByteArray broken = "<rect width='wide'/>";
        VERIFY_CONTAINS(refusalOf(clonedTenfold(broken, 9)), "1,000,000 elements");
        const QByteArray manyEdges = "<path d='M0 0" + QByteArray("h1v1").repeated(100) + "'/>";
        VERIFY_CONTAINS(refusalOf(clonedTenfold(broken + manyEdges, 4)), "2,000,000 vertices");
        QCOMPARE(importBytes(clonedTenfold(manyEdges, 2)).scene.vertexCount(), 100 * 201);
    }
};

FILLSCOPE_TEST_MAIN(LimitsTest)
#include "limits_test.moc"
