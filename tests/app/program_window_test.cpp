// A student's session in the window, with the code of the tutorial and of the guides.

#include "app/window/panels/trace_table.h"
#include "app/window/panes/source_panel.h"
#include "app/window/widgets/source_view.h"
#include "tests/support/window_driver.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QSaveFile>

using namespace fill;

namespace {

QStringList listings(const QString& page, const QString& language)
{
    QStringList found;
    const QRegularExpression fence("```" + language + "\n(.*?)```",
                                   QRegularExpression::DotMatchesEverythingOption);
    for (const auto& match : fence.globalMatch(test::contentsOf(SOURCE_DIR "/docs/" + page)))
        found << match.captured(1);
    return found;
}

void drop(test::WindowDriver& ui, const QString& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter(QPoint(500, 300), Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&ui.window, &enter);
    QDropEvent event({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&ui.window, &event);
}

/// By putting a new file in the old one's place, as many editors do.
void save(const QString& path, const QString& text)
{
    QSaveFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text.toUtf8()) > 0 && file.commit());
}

int scoreOf(const QString& path)
{
    return test::fillscope({"grade", path, "--like", "scanline-aet", "--timeout", "10", "--format", "json",
                            "--save", test::scratchPath("failures")})
        .json()[0]["score"]
        .toInt(-1);
}

} // namespace

class ProgramWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theTutorialWorksAsWritten_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("name");
        QTest::newRow("Python") << "python"
                                << "my_fill.py";
        QTest::newRow("JavaScript") << "js"
                                    << "my_fill.js";
    }

    void theTutorialWorksAsWritten()
    {
        QFETCH(QString, language);
        QFETCH(QString, name);
        const QString path = test::scratchPath(language + " course/" + name);
        QCOMPARE(test::fillscope({"new-plugin", path}).status, 0);
        test::WindowDriver ui;
        auto* const source = ui.window.findChild<app::SourceView*>();
        QVERIFY(!source->isVisible());
        drop(ui, path);
        QTRY_COMPARE_WITH_TIMEOUT(ui.session.workspace.specs(), QStringList({"scanline-aet", "my-fill"}),
                                  30'000);
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 1), "6 pixels", 30'000);
        QTRY_VERIFY(source->isVisible());

        const QString correct = listings("writing-a-plugin.md", language).front();
        QString planted = correct;
        save(path, planted.replace(" - 1", " + 1"));
        // Two more after each of the 12 spans, but on row 7 one span starts where the other ends.
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 1), "88 pixels", 30'000);
        ui.settle();
        ui.click({14, 8}, 1);
        const int paintingLine = static_cast<int>(correct.left(correct.indexOf(" - 1")).count('\n')) + 1;
        QTRY_COMPARE(source->markedLine(), paintingLine);
        QCOMPARE(ui.label("sentence"), QString("Line %1 paints row 8 from 9 to 14.").arg(paintingLine));
        auto* const variables = ui.window.findChild<app::TraceTable*>("variables");
        QVERIFY(variables->isVisible());
        QCOMPARE(variables->model()->index(0, 1).data(), "8");
        ui.key(Qt::Key_PageUp);
        QTRY_VERIFY(source->markedLine() < paintingLine);
        ui.key(Qt::Key_PageDown);
        QTRY_COMPARE(source->markedLine(), paintingLine);
        QVERIFY(scoreOf(path) < 100);

        save(path, "\n\n)" + correct);
        QTRY_VERIFY_WITH_TIMEOUT(ui.label("source-notice").contains(name + ", line 3: SyntaxError"), 30'000);
        QTRY_COMPARE(source->markedLine(), 3);

        test::scratchFile(path, correct.toUtf8());
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 1), "66 pixels", 30'000);
        QCOMPARE(scoreOf(path), 100);
    }

    void theCodeOfTheGuidesIsRight()
    {
        for (const char* page : {"guia-pt-BR.md", "guia-pt-PT.md", "guia-es.md"}) {
            for (const auto& [language, name] : {std::pair{"python", "guide.py"}, {"js", "guide.js"}})
                QCOMPARE(scoreOf(test::scratchFile(name, listings(page, language).front().toUtf8())), 100);
        }
    }

    void existingCodeIsBroughtAsTheManualShows()
    {
        const QString existing = "def putpixel(x, y, color):\n    raise SystemExit\n\ndef scanline(points, "
                                 "color):\n    for x, y in points:\n        putpixel(x, y, color)\n\n";
        for (const char* page : {"writing-a-plugin.md", "guia-pt-BR.md", "guia-pt-PT.md", "guia-es.md"}) {
            const QString path = test::scratchFile(
                "existing.py", (existing + listings(page, "python").filter("putpixel").front()).toUtf8());
            QCOMPARE(test::runFile(test::example("exercise-1"), path)->painting.pixelCount(), 6);
        }
    }

    void itRerunsWhenAModuleBesideItIsSavedAndShowsWhatItPrints()
    {
        const QString helper = test::scratchFile("parts/length.py", "LAST = 2\n");
        test::scratchFile("parts/line.py",
                          "from length import LAST\ndef fill_polygon(canvas, polygon):\n    print('até', "
                          "LAST)\n    canvas.fill_span(0, 0, LAST, polygon.color)\n");
        test::WindowDriver ui("exercise-1", {test::scratchPath("parts")});
        ui.chooseAlgorithm(1, "line");
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 1), "3 pixels", 30'000);
        save(helper, "LAST = 4\n");
        QTRY_COMPARE_WITH_TIMEOUT(ui.label("count", 1), "5 pixels", 30'000);
        QTRY_COMPARE(ui.window.findChild<QPlainTextEdit*>("printed")->toPlainText(), "até 4");
    }

    void aDroppedSourceWithNoEntryIsRunOnlyIfTheUserSaysSo()
    {
        const QString path = test::scratchFile("snippet.py", "points = [(1, 1), (7, 2), (4, 8)]\n");
        test::WindowDriver ui;
        for (const QString& choice : QStringList{"Cancel", "Run it"}) {
            QVERIFY(!ui.session.plugins.catalog().find("snippet"));
            bool wasAsked = false;
            ui.onNextDialog([&](QDialog& dialog) {
                wasAsked = true;
                for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
                    if (button->text().contains(choice))
                        button->click();
                }
            });
            drop(ui, path);
            QTRY_VERIFY(wasAsked);
        }
        QTRY_VERIFY_WITH_TIMEOUT(ui.label("source-notice").contains("has no function for Fillscope to call"),
                                 30'000);
    }

    void aSceneThatNamesAFileDoesNotRunIt()
    {
        const QString ran = test::scratchPath("ran");
        Scene scene = test::example("exercise-1");
        scene.panes = {test::scratchFile("trap.py", "open('" + ran.toUtf8()
                                                        + "', 'w')\ndef fill_polygon(c, p): pass\n")};
        test::WindowDriver ui;
        ui.session.document.open(scene, {});
        ui.settle();
        VERIFY_CONTAINS(ui.label("notice", 0), "A scene cannot run a file");
        QVERIFY(!QFileInfo::exists(ran));
    }
};

FILLSCOPE_TEST_MAIN(ProgramWindowTest)
#include "program_window_test.moc"
