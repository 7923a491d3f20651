#include "app/practice/quiz.h"
#include "libfill/error.h"
#include "libfill/formats/import.h"
#include "libfill/formats/scene_file.h"
#include "tests/support/window_driver.h"

#include <QLabel>
#include <QLineEdit>
#include <QTableView>

using namespace fill;

namespace {

QString vertexNames(Scene scene)
{
    scene.renumber();
    QStringList names;
    for (int number = 0; number < scene.vertexCount(); ++number)
        names << scene.names.of(Vertex{number});
    return names.join(' ');
}

/// With a horizontal edge and a named one.
Scene namedScene()
{
    Scene scene = importBytes("Q(2,3) R(7,1) S(13,5) T(9,9) U(4,9)").scene;
    scene.names.replace(1, 1, {{"R", "e_1"}});
    return scene;
}

QString refusalOf(const QByteArray& keys)
{
    try {
        importBytes(
            R"({"format": "fillscope-scene", "version": 1, "size": [9, 9], "polygons": [{"rings": [[[1,1], [5,1], [3,4]]])"
            + keys + '}');
    } catch (const Error& error) {
        return error.message();
    }
    return "accepted";
}

} // namespace

class NamesTest : public QObject {
    Q_OBJECT

private slots:
    void namesAreRead_data()
    {
        QTest::addColumn<QString>("names");
        const auto row = [](const char* text, const char* names) { QTest::newRow(text) << names; };
        row("Q(2,3) R(7,1) S(13,5) T(7,9)", "Q R S T");
        row("Q（２，3）\nR(7,1)\nS(13,5)", "Q R S");
        row("Triangle: P1 = (2, 3), P2 = (7, 1), P3 = (5, 9)", "P1 P2 P3");
        row("v_0: (2,3)\nv_1: (7,1)\nv_2: (5,9)\nv_0: (2,3)", "v_0 v_1 v_2");
        row("A′ (2,3) B′ (7,1) C′ (5,9)", "A′ B′ C′");
        row("P₁(2,3) P₂(7,1) P₃(5,9)", "P₁ P₂ P₃");
        row("$Q=(2,3)$, $R=(7,1)$, $S=(5,9)$", "Q R S");
        row("Q 2 3\nR 7 1\nS 5 9", "Q R S");
        row("Point p = Point(2, 3);\nPoint q = Point(7, 1);\nPoint r = Point(5, 9);", "p q r");
        row("vértice;x;y\nQ;2;3\nR;7;1\nS;5;9", "Q R S");
        row("x,y,label\n2,3,left\n7,1,low\n5,9,top", "left low top");
        row(R"([{"name": "Q", "x": 2, "y": 3}, {"name": "R", "x": 7, "y": 1}, {"name": "S", "x": 5, "y": 9}])",
            "Q R S");
        // None of these are names.
        row("P(2,3) P(7,1) P(5,9)", "A B C");
        row("Vector2(2,3), Vector2(7,1), Vector2(5,9)", "A B C");
        row("de (2,3) a (7,1) e (5,9)", "A B C");
        row("id,x,y\n1,2,3\n2,7,1\n3,5,9", "A B C");
    }

    void namesAreRead() { QTEST(vertexNames(importBytes(QTest::currentDataTag()).scene), "names"); }

    void aRepeatedNameIsNoted()
    {
        const Import import = importBytes("Q(2,3) R(7,1) R(13,5) T(7,9)");
        QCOMPARE(vertexNames(import.scene), "A B C D");
        VERIFY_CONTAINS(import.notes.join(' '), "called “R”");
    }

    void aSceneFileKeepsThemAndRefusesBadOnes()
    {
        Scene scene{.polygons = {{{{{0, 0}, {3, 0}, {0, 3}}}}}};
        appendPolygons(scene, namedScene());
        addRing(scene, 1, {{5, 4}, {7, 4}, {6, 6}});
        scene.renumber();
        const Import again = importBytes(encodeScene(scene));
        QVERIFY(again.scene == scene && again.notes.isEmpty());
        QCOMPARE(vertexNames(again.scene), "A B C Q R S T U I J K");

        QCOMPARE(refusalOf(R"(, "vertexNames": [["Q", null, ""]]}])"), "accepted");
        VERIFY_CONTAINS(refusalOf(R"(, "vertexNames": [["Q", "R"]]}])"),
                        "“polygons[0].vertexNames” must have a list for each ring");
        VERIFY_CONTAINS(refusalOf(R"(, "vertexNames": [["Q", "<b>", "S"]]}])"),
                        "“polygons[0].vertexNames[0][1]” must be a name");
        VERIFY_CONTAINS(refusalOf(R"(, "edgeNames": [["e", "f", "e"]]}])"), "the name “e” twice");
        VERIFY_CONTAINS(refusalOf(R"(}], "convention": {"ends": "open"})"),
                        "“convention.ends” must be one of: half-open");
    }

    void namesStayWithTheirVertices()
    {
        Scene scene = importBytes("A(0,0) B(4,0) C(0,4)").scene;
        insertVertex(scene, {0, 0, 0}, {2, 0});
        QCOMPARE(vertexNames(scene), "A D B C");
        appendPolygons(scene, importBytes("Q(0,0) R(4,0) S(0,4)").scene);
        addRing(scene, 0, {{1, 1}});
        QCOMPARE(vertexNames(scene), "A D B C E Q R S");
        swapWithNext(scene, 0);
        removeVertex(scene, {1, 0, 1});
        QCOMPARE(vertexNames(scene), "Q R S A B C G");
        replaceRings(scene, 0, importBytes("P1(0,0) P2(4,0) P3(4,4) P4(0,4)").scene);
        removePolygon(scene, 1);
        QCOMPARE(vertexNames(scene), "P1 P2 P3 P4");
    }

    void anEdgeIsCalledAfterItsEndsUnlessItHasAName()
    {
        const Names names({{"P1", ""}, {"P2", "base"}, {"top", ""}});
        QCOMPARE(names.of(Edge{.fromVertex = {0}, .toVertex = {1}}), "P1P2");
        QCOMPARE(names.of(Edge{.fromVertex = {1}, .toVertex = {2}}), "base");
        QCOMPARE(names.of(Edge{.fromVertex = {2}, .toVertex = {0}}), "top–P1");
    }

    void noOutputFallsBackOnLetters()
    {
        const QString file = test::scratchFile("named.fillscope", encodeScene(namedScene()));
        const QRegularExpression lettered(R"(\b(AB|BC|CD|DE|EA|RS|vertex [A-E])\b(?<!= RS)|\b[A-E]\(\d)");
        QStringList outputs;
        for (const QString spec :
             {"scanline-aet", "scanline-naive", "scanline-parity", "scanline-priority", "point-test"}) {
            for (const QString format : {"text", "json"}) {
                outputs << test::fillscope({"trace", file, "-a", spec, "--format", format}).out;
                outputs << test::fillscope({"compare", file, "-a", spec, "-a", "scanline-fast", "--explain",
                                            "10,3", "--format", format})
                               .out;
            }
        }
        const QString pdf = test::scratchPath("named.pdf");
        test::fillscope({"trace", file, "-a", "scanline-aet", "-o", pdf});
        outputs << test::textOfPdf(pdf);
        test::fillscope({"worksheet", file, "-o", pdf});
        outputs << test::textOfPdf(test::scratchPath("named-key.pdf"));
        for (const QString& output : outputs)
            QVERIFY2(output.contains("e_1") && !output.contains(lettered), qPrintable(output));
        VERIFY_CONTAINS(test::fillscope({"compare", file, "--explain", "7,1"}).out, "is the vertex R.");
    }

    void tikzDrawsWhatLatexCannotSet()
    {
        const QString figure = test::scratchPath("greek.tex");
        const QString file = test::scratchFile("greek.txt", "α₁(2,3) v_0(7,1) C′(5,9)");
        QCOMPARE(test::fillscope({"trace", file, "-a", "scanline-aet", "--step", "2", "-o", figure}).status,
                 0);
        const QString code = test::contentsOf(figure);
        QVERIFY(!code.contains(QRegularExpression("[α₁′]")) && code.contains("{ymax}"));
    }

    void theyReachAPlugin()
    {
        const app::Catalog catalog({TEST_PLUGIN_DIR "/names"});
        const RunPtr run = app::Runner().run(share(namedScene()), catalog.setup("name-teller"), Tracing::Off);
        QCOMPARE(run->remarks(), QStringList("Q QR; R e_1; S ST; T TU; U UQ; "));
    }

    void practiceTakesThem()
    {
        const app::Quiz quiz(test::run(namedScene(), "scanline-aet", Tracing::On), app::Quiz::Task::Tables);
        const app::Quiz::Question& firstRow = quiz.questions().at(1);
        for (const QString name : {"e_1", "E1", "RS", "sr"})
            QCOMPARE(quiz.markTable(firstRow, {{"QR", "3", "7", "-5/2"}, {name, "5", "7", "3/2"}}).faults,
                     QStringList());
        VERIFY_CONTAINS(
            quiz.markTable(firstRow, {{"QR", "3", "7", "-5/2"}, {"BC", "5", "7", "3/2"}}).faults.join(' '),
            "e_1 is missing");
    }

    void theyAreTypedInTheWindow()
    {
        test::WindowDriver ui("triangle");
        QString remark;
        ui.onNextDialog([&remark](QDialog& dialog) {
            auto* const table = dialog.findChild<QTableView*>();
            const auto type = [table](const QString& name) {
                QTest::keyClicks(table, name.left(1));
                auto* const editor = table->findChildren<QLineEdit*>().back();
                QTest::keyClicks(editor, name.mid(1));
                QTest::keyClick(editor, Qt::Key_Return);
                QCoreApplication::processEvents();
            };
            for (const QString name : {"P1", "P2", "P2"})
                type(name);
            remark = dialog.findChild<QLabel*>("remark")->text();
            type("P3");
            dialog.accept();
        });
        ui.trigger("rename");
        QCOMPARE(remark, "The name “P2” is used twice.");
        QCOMPARE(vertexNames(ui.scene()), "P1 P2 P3");
        QCOMPARE(ui.window.findChild<QTableView*>("vertices")->model()->headerData(2, Qt::Vertical), "P3");
        ui.trigger("undo");
        QCOMPARE(vertexNames(ui.scene()), "A B C");
    }
};

FILLSCOPE_TEST_MAIN(NamesTest)
#include "names_test.moc"
