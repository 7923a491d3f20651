#include "app/figure/captions.h"
#include "app/language/language.h"
#include "app/practice/worked_rows.h"
#include "app/window/teaching/answer_canvas.h"
#include "app/window/teaching/growth_dialog.h"
#include "app/window/teaching/practice_dialog.h"
#include "app/window/teaching/worksheet_dialog.h"
#include "libfill/comparison/account.h"
#include "libfill/geometry/validity.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QTextBrowser>

using namespace fill;
using app::Quiz;

/// Languages, practice, and worksheets.
class TeachingTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { app::language::use("en"); }

    void localesFindTheirLanguage()
    {
        const QList<std::pair<QStringList, QString>> cases{
            {{"es_MX"}, "es"},          {{"pt"}, "pt_BR"},    {{"pt-Latn-BR"}, "pt_BR"},
            {{"pt_AO.UTF-8"}, "pt_PT"}, {{"pt-MZ"}, "pt_PT"}, {{"en_US", "es"}, "en"},
            {{"gl", "es"}, "es"},       {{"de"}, "en"}};
        for (const auto& [preferred, expected] : cases)
            QCOMPARE(app::language::bestFor(preferred), expected);
    }

    void everyNarratedSentenceFindsItsTranslation()
    {
        Dice dice(1);
        std::vector<Text> texts;
        for (const QString& spec : test::allSpecs(Kind::Polygon) + test::allSpecs(Kind::Seed)) {
            const RunPtr run = test::run(test::wildScene(dice), spec, Tracing::On);
            texts.push_back(run->setup.description().name);
            texts.push_back(run->setup.description().summary);
            for (int step = 1; step <= std::min(run->recording.stepCount(), 300); ++step)
                texts.push_back(run->recording.step(step).sentence.text);
            texts.push_back(Account::of(*run, {0, 0}).sentences.front().text);
        }
        for (const QString code : {"pt_BR", "pt_PT", "es"}) {
            app::language::use(code);
            for (const Text& text : texts)
                QVERIFY2(text.translated() != Notation::forJson().write(text), text.source);
        }
    }

    void switchingLanguageKeepsTheSceneAndTheStep()
    {
        test::WindowDriver ui;
        for (int i = 0; i < 11; ++i)
            ui.key(Qt::Key_PageDown, Qt::ShiftModifier);
        ui.key(Qt::Key_D, Qt::ControlModifier);
        const int position = ui.session.workspace.pane(0).position();
        const int paneWidth = ui.card(0).width();
        ui.trigger("pt_PT");
        ui.settle();
        QTRY_VERIFY(std::abs(ui.card(0).width() - paneWidth) < 30);
        QCOMPARE(ui.window.menuBar()->actions().front()->iconText(), "Ficheiro");
        QCOMPARE(ui.session.workspace.pane(0).position(), position);
        VERIFY_CONTAINS(ui.label("sentence"), "11,5");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "Cancelar");
    }

    void millionsAreGroupedInThrees()
    {
        for (const auto& [code, expected] :
             {std::pair{"es", "1.029.322,5"}, {"pt_BR", "1.029.322,5"}, {"pt_PT", "1\u00a0029\u00a0322,5"}}) {
            app::language::use(code);
            QCOMPARE(QLocale().toString(1'029'322.5, 'f', 1), expected);
        }
    }

    void jsonIsNeverTranslated()
    {
        for (const QString line :
             {"list", "trace exercise-1 -a scanline-naive", "compare float-drift --explain 9,7"}) {
            const QStringList arguments = line.split(' ') << "--format"
                                                          << "json";
            QCOMPARE(test::fillscope(arguments + QStringList{"--lang", "es"}).out,
                     test::fillscope(arguments).out);
        }
    }

    void generatedPolygonsArePleasant()
    {
        for (const auto difficulty :
             {app::Difficulty::Easy, app::Difficulty::Medium, app::Difficulty::Hard}) {
            for (int number = 0; number < 20; ++number) {
                const app::ExerciseCode code{difficulty, number};
                const Scene scene = code.scene();
                QVERIFY(app::ExerciseCode::parse(code.toString().toLower())->scene() == scene);
                QVERIFY(validityOf(scene.polygons[0].rings) == Validity::Valid);
                QVERIFY(isConvex(scene.polygons[0].rings[0]) == (difficulty == app::Difficulty::Easy));
                for (const Edge& edge : scene.polygons[0].edges())
                    QVERIFY(edge.isHorizontal()
                            || 12 * (edge.to.x - edge.from.x) % (edge.to.y - edge.from.y) == 0);
            }
        }
    }

    /// These are on printed worksheets, so no later generator may change them.
    void aCodeKeepsItsPolygon()
    {
        const auto ringOf = [](const QString& code) {
            return app::ExerciseCode::parse(code)->scene().polygons[0].rings[0];
        };
        QVERIFY(ringOf("E1") == Ring({{2, 7}, {4, 3}, {13, 6}, {8, 11}}));
        QVERIFY(ringOf("M4821") == Ring({{3, 5}, {6, 2}, {10, 4}, {12, 10}, {8, 8}, {5, 9}}));
        QVERIFY(ringOf("H77") == Ring({{9, 11}, {4, 11}, {2, 7}, {3, 3}, {7, 5}, {10, 4}, {13, 6}, {10, 8}}));
    }

    void tablesAreMarkedExactly()
    {
        const Quiz quiz(test::run(test::example("exercise-1"), "scanline-aet", Tracing::On),
                        Quiz::Task::Tables);
        std::vector<QStringList> table{
            {"1", "AB", "3", "7", "-5/2"}, {"1", "cb", "5", "7", "1,5"}, {},
            {"3", "FA", "9", "2", "0"},    {"5", "CD", "11", "13", "0"}, {"7", "EF", "9", "7", "−2.5"},
            {"7", "DE", "11", "7", "6/4"}};
        QCOMPARE(quiz.markTable(quiz.questions()[0], table).faults, QStringList());
        table[0][4] = "-2/5";
        const Quiz::Marking oneSlip = quiz.markTable(quiz.questions()[0], table);
        QCOMPARE(oneSlip.credit(), 29.0 / 30);
        QVERIFY((oneSlip.wrongCells == std::vector<Quiz::Cell>{{0, 4}}));
        VERIFY_CONTAINS(oneSlip.misunderstandings.join(""), "That is m = Δy/Δx");
        QVERIFY(!oneSlip.hints.isEmpty() && !oneSlip.hints.join("").contains("5/2"));
        table.pop_back();
        const QString faults = quiz.markTable(quiz.questions()[0], table).faults.join('\n');
        QVERIFY2(faults.contains("For AB, “1/m” is −5/2") && faults.contains("DE is missing"),
                 qPrintable(faults));

        const Quiz::Question& rowTen = quiz.questions()[10];
        QCOMPARE(quiz.markTable(rowTen, {{"DE", "11", "11,5", "3/2"}, {"CD", "11", "13", "0"}}).faults,
                 QStringList());
        VERIFY_CONTAINS(
            quiz.markTable(rowTen, {{"CD", "11", "13", "0"}, {"DE", "11", "23/2", "3/2"}}).faults.join(""),
            "ordered by x");
    }

    void aWrongAetShowsItsMisunderstanding()
    {
        const Quiz quiz(test::run(test::example("exercise-1"), "scanline-aet", Tracing::On),
                        Quiz::Task::Tables);
        // On row 9, FA and EF have just ended. On row 10, DE crosses at 23/2.
        const QList<std::tuple<int, QStringList, QString>> answers{
            {10, {"DE", "11", "10", "3/2"}, "one row out"},
            {10, {"DE", "11", "12", "3/2"}, "You rounded x"},
            {10, {"DE", "11", "7", "3/2"}, "x of a vertex"},
            {10, {"DE", "7", "23/2", "3/2"}, "other end"},
            {10, {"DE", "11", "23/2", "-3/2"}, "sign of 1/m"},
            {9, {"FA", "9", "2", "0"}, "both its ends"}};
        for (const auto& [row, entry, says] : answers)
            VERIFY_CONTAINS(quiz.markTable(quiz.questions()[row], {entry}).misunderstandings.join(""), says);
        QCOMPARE(quiz.markTable(quiz.questions()[10], {{"DE", "11", "99", "3/2"}}).misunderstandings,
                 QStringList());
    }

    void aWorksheetIsSeenBeforeItIsSaved()
    {
        test::WindowDriver ui;
        const app::WorksheetDialog dialog(ui.session, &ui.window);
        const QList<QLabel*> pages = dialog.findChildren<QLabel*>("page");
        QTRY_VERIFY_WITH_TIMEOUT(!pages[1]->pixmap().isNull(), 60'000);
        QVERIFY(pages[0]->pixmap().toImage() != pages[1]->pixmap().toImage());
    }

    void anAetQuestionShowsTheEarlierTablesButNotItsAnswer()
    {
        const Quiz quiz(test::run(test::example("exercise-1"), "scanline-aet", Tracing::On),
                        Quiz::Task::Tables);
        QVERIFY(quiz.tablesSoFar(0).empty());
        const std::vector<app::TextTable> tables = quiz.tablesSoFar(10);
        QCOMPARE(tables.size(), 2U);
        QCOMPARE(tables[0].rows.size(), 6U);
        QCOMPARE(tables[1].title, "The AET on row 9");
        QCOMPARE(tables[1].rows[0].cells, QStringList({"DE", "11", "10", "3/2"}));
    }

    void pixelQuestionsWorkForAnyPlugin()
    {
        const Scene scene = test::example("exercise-1");
        const Quiz rows(test::run(scene, "scanline-aet", Tracing::On), Quiz::Task::RowByRow);
        VERIFY_CONTAINS(rows.markPixels(rows.questions()[9], {{12, 10}, {13, 10}}).faults.join(""),
                        "The right end is excluded");
        // Row 5 is painted from 2 to 12, and only the first of those lies on an edge.
        const QStringList missed = rows.markPixels(rows.questions()[4], {}).faults;
        QCOMPARE(missed.size(), 2);
        VERIFY_CONTAINS(missed[1].simplified(), "You missed (3, 5) to (12, 5).");
        const Quiz silent(test::run(scene, "misbehave", Tracing::On), Quiz::Task::AllPixels);
        QVERIFY(silent.markPixels(silent.questions()[0], {{1, 1}, {2, 1}, {3, 1}}).faults.isEmpty());
        const Quiz next(test::run(test::example("neck"), "flood-4", Tracing::On), Quiz::Task::NextPixel);
        QVERIFY(next.markPixels(next.questions()[0], {{5, 4}}).faults.isEmpty());
        QVERIFY(!next.markPixels(next.questions()[0], {{3, 4}}).faults.isEmpty());
        QCOMPARE(next.tablesSoFar(1).at(0).rows.at(0).cells.join("").simplified(), "(5, 4)");
    }

    void practiceKeepsAScoreAndTakesACode()
    {
        test::WindowDriver ui;
        app::PracticeDialog dialog(ui.session, &ui.window);
        dialog.show();
        auto* const canvas = dialog.findChild<app::AnswerCanvas*>();
        auto* const check = dialog.findChild<QPushButton*>("check");
        const auto* const feedback = dialog.findChild<QTextBrowser*>();
        VERIFY_CONTAINS(feedback->toPlainText(), "Click a pixel");
        check->click();
        check->click();
        for (int x = 5; x <= 9; ++x)
            QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->viewport().toDevice(Point{x, 2}).toPoint());
        check->click();
        VERIFY_CONTAINS(feedback->toPlainText(), "ends one pixel too far right");
        QVERIFY(!feedback->toPlainText().contains("(9,"));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->viewport().toDevice(Point{9, 2}).toPoint());
        check->click();
        // A point for row 1, and for row 2 the mean of 4/5 and 1.
        QCOMPARE(dialog.findChild<QLabel*>("score")->text(), "Question 2 of 11. Score: 1.9 of 2.");

        auto* const code = dialog.findChild<QLineEdit*>("code");
        QTest::keyClicks(code, "m4821/t");
        QTest::keyClick(code, Qt::Key_Return);
        QTRY_COMPARE(code->text(), "M4821/T/scanline-aet");
        QCOMPARE(dialog.findChild<QComboBox*>("task")->currentText(), "ET and AET");
    }

    void aWorksheetHasItsAnswersOnlyInTheKey()
    {
        const auto pagesOf = [](const QString& name) {
            return test::textOfPdf(test::scratchPath(name)).split('\f', Qt::SkipEmptyParts);
        };
        QCOMPARE(test::fillscope({"worksheet", "exercise-1", "-o", test::scratchPath("one.pdf")}).status, 0);
        QVERIFY(!pagesOf("one.pdf").front().contains("23/2"));
        VERIFY_CONTAINS(pagesOf("one-key.pdf").front(), "DE: 23/2");
        VERIFY_CONTAINS(test::execute("pdfinfo", {test::scratchPath("one.pdf")}).out, "(A4)");

        QCOMPARE(test::fillscope({"worksheet", "--variants", "5", "--difficulty", "hard", "-a", "flood-8",
                                  "-o", test::scratchPath("class.pdf")})
                     .status,
                 0);
        const QStringList pages = pagesOf("class.pdf");
        QCOMPARE(QSet(pages.begin(), pages.end()).size(), 5);
    }

    void aKeyHasTheEdgesOfEveryPolygonAndTheRule()
    {
        Scene scene{.size = {12, 8},
                    .polygons = {{{{{1, 1}, {4, 1}, {4, 4}, {1, 4}}}},
                                 {{{{6, 2}, {9, 2}, {9, 6}, {6, 6}}}, {}, FillRule::NonZero}}};
        scene.renumber();
        const RunPtr run = test::run(scene, "scanline-aet", Tracing::On);
        const std::vector<QStringList> rows = app::workedRows(*run);
        QCOMPARE(rows[3].join('|').simplified(), "3|DA: 1; BC: 4; HE: 6; FG: 9|1–3, 6–8");
        QCOMPARE(rows[4].join('|').simplified(), "4|HE: 6; FG: 9|6–8");
        VERIFY_CONTAINS(app::Captions::nonZeroPolygons(*run), "these polygons: 2.");
        QCOMPARE(app::Captions::nonZeroPolygons(*test::run(scene, "scanline-naive")), "");
    }

    void aQuickDragMarksEveryPixelAndEscapeAsksFirst()
    {
        test::WindowDriver ui;
        app::PracticeDialog dialog(ui.session, &ui.window);
        dialog.show();
        auto* const canvas = dialog.findChild<app::AnswerCanvas*>();
        const auto at = [canvas](int x) { return canvas->viewport().toDevice(Point{x, 1}).toPoint(); };
        QTest::mousePress(canvas, Qt::LeftButton, {}, at(3));
        QTest::mouseMove(canvas, at(12));
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, at(12));
        QCOMPARE(canvas->chosen().size(), 10U);

        ui.onNextDialog([](QDialog& question) { QTest::keyClick(&question, Qt::Key_Escape); });
        QTest::keyClick(&dialog, Qt::Key_Escape);
        QVERIFY(dialog.isVisible());
    }

    void growthOffersTheAlgorithmsOwnCounters()
    {
        test::WindowDriver ui;
        app::GrowthDialog dialog(ui.session, &ui.window);
        QVERIFY(QSignalSpy(&dialog, &app::GrowthDialog::measured).wait(120'000));
        QVERIFY(dialog.findChild<QComboBox*>("measure")->findText("Swaps") >= 0);
    }
};

FILLSCOPE_TEST_MAIN(TeachingTest)
#include "teaching_test.moc"
