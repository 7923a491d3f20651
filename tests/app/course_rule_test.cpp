#include "app/figure/convention_picture.h"
#include "app/window/model/course_rule.h"
#include "libfill/formats/import.h"
#include "libfill/formats/scene_file.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

using namespace fill;
using Ends = Convention::Ends;
using Rows = Convention::Rows;

namespace {

/// Clicks these buttons of the next dialog, by name or else by text, and accepts it.
void answerWith(test::WindowDriver& ui, const QStringList& buttons)
{
    ui.onNextDialog([buttons](QDialog& dialog) {
        for (const QString& wanted : buttons) {
            for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
                if (button->objectName() == wanted || button->text() == wanted)
                    button->click();
            }
        }
        dialog.accept();
    });
}

} // namespace

class CourseRuleTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { app::course_rule::remember(std::nullopt); }

    void aPanesButtonChoosesItsRuleAlone()
    {
        test::WindowDriver ui;
        auto* const button = ui.card(0).findChild<QPushButton*>("convention");
        QCOMPARE(button->text(), "Rule: half-open");
        answerWith(ui, {"Python's round", "rows=high", "from ymax to ymin"});
        button->click();
        QTRY_COMPARE(ui.session.workspace.specs().front(),
                     "scanline-aet:ends=rounded-even,rows=high,sweep=descending");
        QVERIFY(!ui.scene().convention && !app::course_rule::remembered());
    }

    void theCoursesRuleIsSavedFollowedAndUndone()
    {
        test::WindowDriver ui;
        const QString gpu = "scanline-aet:ends=centres,rows=centres";
        ui.session.workspace.select(1);
        answerWith(ui, {"a GPU"});
        ui.trigger("course-rule");
        QCOMPARE(ui.session.workspace.specs(), QStringList({gpu, "scanline-naive"}));
        QVERIFY(ui.session.document.isModified());
        const Scene saved = importBytes(encodeScene(ui.session.sceneToSave())).scene;
        QVERIFY(saved.convention == Convention({Ends::Centres, Rows::Centres}));
        ui.chooseAlgorithm(1, "scanline-aet");
        QCOMPARE(ui.session.workspace.specs(), QStringList({gpu, gpu}));
        ui.trigger("undo");
        QCOMPARE(ui.session.workspace.specs(), QStringList({"scanline-aet", "scanline-aet"}));
    }

    void aDefaultHoldsForNewPanesButNotForSavedOnesOrTheCommandLine()
    {
        test::WindowDriver ui;
        answerWith(ui, {"both ends rounded", "for-all-scenes"});
        ui.trigger("course-rule");
        ui.session.document.open({.panes = {"scanline-aet", "rectangle"}}, {});
        ui.chooseAlgorithm(1, "scanline-aet");
        QCOMPARE(ui.session.workspace.specs(), QStringList({"scanline-aet", "scanline-aet:ends=rounded"}));
        ui.session.document.open({}, {});
        QCOMPARE(ui.session.workspace.specs().front(), "scanline-aet:ends=rounded");
        VERIFY_CONTAINS(test::fillscope({"fill", "exercise-1", "-a", "scanline-aet"}).out, "66 pixels");

        answerWith(ui, {"for-all-scenes"});
        ui.trigger("course-rule");
        QVERIFY(!app::course_rule::remembered());
    }

    void noTwoChoicesHaveTheSamePicture()
    {
        QList<QImage> pictures;
        const auto add = [&pictures](const std::function<void(QPainter&, const QRectF&)>& draw) {
            QImage image(98, 70, QImage::Format_RGB32);
            QPainter painter(&image);
            draw(painter, image.rect());
            painter.end();
            QVERIFY(!pictures.contains(image));
            pictures << image;
        };
        for (int ends = 0; ends < 12; ++ends)
            add([=](QPainter& painter, const QRectF& area) {
                app::drawEndsPicture(painter, area, {static_cast<Ends>(ends)});
            });
        for (const Rows rows : {Rows::Low, Rows::High, Rows::Shortened, Rows::Centres})
            add([=](QPainter& painter, const QRectF& area) {
                app::drawRowsPicture(painter, area, {.rows = rows}, YAxis::Up);
            });
    }

    void marksArePencilledInAndOneClickSetsThePane()
    {
        test::WindowDriver ui;
        ui.session.document.open(importBytes("(1,1) (7,2) (4,8)").scene, {});
        ui.settle();
        ui.onNextDialog([](QDialog& dialog) { dialog.accept(); });
        ui.trigger("identify");
        QCOMPARE(ui.session.tools.kind(), app::ToolKind::Pencil);

        for (const Span span :
             {Span{1, 1, 1}, {2, 2, 7}, {3, 2, 6}, {4, 3, 6}, {5, 3, 5}, {6, 4, 5}, {7, 4, 4}, {8, 4, 4}})
            ui.drag({{span.first, span.y}, {span.last, span.y}});
        const QString rule = "scanline-aet:ends=closed,rows=shortened";
        ui.onNextDialog([&rule](QDialog& dialog) { dialog.findChild<QPushButton*>(rule)->click(); });
        ui.trigger("identify");
        ui.settle();
        QCOMPARE(ui.session.workspace.specs().front(), rule);
        QCOMPARE(ui.label("count", 0), "23 pixels");
        QVERIFY(ui.scene().drawing.empty()
                && ui.scene().convention == Convention({Ends::Closed, Rows::Shortened}));
    }

    void aWorksheetFollowsTheScenesRule()
    {
        Scene scene = importBytes("Q(1,1) R(7,2) S(4,8)").scene;
        scene.convention = {Ends::Closed, Rows::Shortened};
        const QString sheet = test::scratchPath("rule.pdf");
        QCOMPARE(test::fillscope(
                     {"worksheet", test::scratchFile("rule.fillscope", encodeScene(scene)), "-o", sheet})
                     .status,
                 0);
        const QString key =
            test::execute("pdftotext", {"-layout", test::scratchPath("rule-key.pdf"), "-"}).out;
        for (const char* expected :
             {"Key: 23 pixels", "⌈left⌉ … ⌊right⌋", "ymin ≤ y ≤ ymax, shortened", "SQ"})
            VERIFY_CONTAINS(key, expected);

        QCOMPARE(
            test::fillscope({"worksheet", "-a", "scanline-aet:rows=high", "--random-seed", "7", "-o", sheet})
                .status,
            0);
        VERIFY_CONTAINS(test::textOfPdf(sheet), "M7/A/scanline-aet:rows=high");
    }
};

FILLSCOPE_TEST_MAIN(CourseRuleTest)
#include "course_rule_test.moc"
