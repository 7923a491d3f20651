#include "app/window/teaching/grade_dialog.h"
#include "tests/support/window_driver.h"

#include <QPushButton>

using namespace fill;

namespace {

QStringList tutorialListings()
{
    QStringList listings;
    const QString tutorial = test::contentsOf(SOURCE_DIR "/docs/writing-in-cpp.md");
    for (const auto& match :
         QRegularExpression("```cpp\n(.*?)```", QRegularExpression::DotMatchesEverythingOption)
             .globalMatch(tutorial))
        listings << match.captured(1);
    return listings;
}

void build(const QString& folder)
{
    for (const QStringList& arguments :
         {QStringList{"-S", folder, "-B", folder + "/build"}, QStringList{"--build", folder + "/build"}}) {
        const test::Output output = test::execute("cmake", arguments);
        QVERIFY2(output.status == 0 && !output.err.contains("warning"), qPrintable(output.out + output.err));
    }
}

int scoreOf(const QStringList& arguments)
{
    return test::fillscope(QStringList{"grade", "--timeout", "20", "--format", "json", "--save",
                                       test::scratchPath("failures")}
                           + arguments)
        .json()[0]["score"]
        .toInt(-1);
}

} // namespace

class KitTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ON_WINDOWS("Wine has no compiler. The trial of the package cross-builds a plugin.");
    }

    void theTutorialWorksAsWritten()
    {
        const QString folder = test::scratchPath("edge-flag");
        QCOMPARE(test::fillscope({"new-plugin", folder}).status, 0);
        test::WindowDriver ui("exercise-1", {folder});
        build(folder);
        QTRY_COMPARE_WITH_TIMEOUT(ui.session.workspace.specs().back(), "edge-flag", 30'000);
        QTRY_COMPARE(ui.label("count", 2), "6 pixels");
        QVERIFY(scoreOf({folder + "/build/edge-flag.so"}) < 5);

        const QStringList listings = tutorialListings();
        QCOMPARE(listings.size(), 4);
        QString source = test::contentsOf(folder + "/edge_flag.cpp");
        const qsizetype start = source.indexOf("    void run(");
        source.replace(start, source.indexOf("\n};", start) - start, listings[0]);
        source.replace("Kind::Polygon,\n", "Kind::Polygon,\n" + listings[1])
            .replace("// (1)", listings[2])
            .replace("// (2)", listings[3]);
        test::scratchFile("edge-flag/edge_flag.cpp", source.toUtf8());
        test::scratchFile("edge-flag/edge-flag_es.ts",
                          R"(<TS version="2.1" language="es"><context><name>EdgeFlagPlugin</name>
            <message><source>for each row</source><translation>para cada fila</translation></message></context></TS>)");
        ui.key(Qt::Key_Plus, Qt::ControlModifier);
        const double zoom = ui.card(0).view().canvasViewport().cell;
        build(folder);
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 2), "66 pixels", 30'000);
        QCOMPARE(ui.card(0).view().canvasViewport().cell, zoom);
        VERIFY_CONTAINS(
            test::fillscope({"trace", "exercise-1", "-a", "edge-flag", "--plugins", folder, "--lang", "es"})
                .out,
            "para cada fila");
        QCOMPARE(scoreOf({folder, "--like", "scanline-aet"}), 100);

        test::scratchFile("edge-flag/edge_flag.cpp",
                          source.replace("std::min(upper.y,", "std::min(upper.y + 1,").toUtf8());
        build(folder);
        QTRY_VERIFY_WITH_TIMEOUT(ui.label("count", 2) != "66 pixels", 30'000);
        ui.onNextDialog([](QDialog& dialog) {
            auto* const show = dialog.findChild<QPushButton*>("show-failure");
            QTRY_VERIFY_WITH_TIMEOUT(show->isEnabled(), 60'000);
            show->click();
        });
        ui.key(Qt::Key_G, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.session.workspace.specs(), QStringList({"scanline-aet", "edge-flag"}));
        QVERIFY(ui.scene().vertexCount() <= 4 && ui.session.workspace.pane(1).isStepping()
                && ui.session.inspected.get());
        const app::Pane& reference = ui.session.workspace.pane(0);
        QCOMPARE(reference.traced()->recording.visitAt(reference.position()).row,
                 ui.session.inspected.get()->y);
    }

    void aSeedProjectHasCommentsInTheChosenLanguage()
    {
        const QString folder = test::scratchPath("Inundação 2");
        QCOMPARE(test::fillscope({"new-plugin", folder, "--kind", "seed", "--lang", "pt_BR"}).status, 0);
        VERIFY_CONTAINS(test::contentsOf(folder + "/inundacao_2.cpp"), "semente");
        build(folder);
        QCOMPARE(test::fillscope(
                     {"fill", "exercise-1", "-a", "inundacao-2", "--plugins", folder, "--format", "json"})
                     .json()["pixels"],
                 1);
        VERIFY_CONTAINS(test::fillscope({"new-plugin", folder}).err, "already holds a project");
        VERIFY_CONTAINS(test::fillscope({"new-plugin", test::scratchPath("flood-4")}).err,
                        "already is an algorithm");
    }
};

FILLSCOPE_TEST_MAIN(KitTest)
#include "kit_test.moc"
