// The model of a lesson, and the slides and figures that are drawn from it.

#include "app/figure/canvas_drawing.h"
#include "app/lesson/bookmark.h"
#include "libfill/geometry/place.h"
#include "tests/support/support.h"

using namespace fill;
using app::KeyMoment;
using app::Lesson;

namespace {

/// Both on the same scene, as a comparison needs.
Lesson lessonOf(const Scene& given, const QString& spec, const QString& other = {})
{
    const ScenePtr scene = share(given);
    const auto run = [&scene](const QString& which) {
        return app::Runner().run(scene, test::catalog().setup(which), Tracing::On);
    };
    return other.isEmpty() ? Lesson(run(spec)) : Lesson(run(spec), {run(other), "①", "②"});
}

/// "3: AB leaves." for each, by its row.
QStringList momentsOf(const Lesson& lesson)
{
    QStringList all;
    for (const KeyMoment& moment : lesson.keyMoments())
        all << QString("%1: %2")
                   .arg(lesson.rowAt(moment.position).value_or(-1))
                   .arg(moment.sentence.toString());
    return all;
}

double luminanceOf(const QColor& color)
{
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF()) + 0.0722 * linear(color.blueF());
}

QString slidesOf(const QString& scene, const QString& spec)
{
    const QString path = test::scratchPath(scene + ".pdf");
    test::fillscope({"trace", scene, "-a", spec, "-o", path});
    // With no ligatures.
    return test::textOfPdf(path).normalized(QString::NormalizationForm_KC).simplified();
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT

private slots:
    void theKeyMomentsOfExerciseOneAreAtItsVertices()
    {
        QCOMPARE(momentsOf(lessonOf(test::example("exercise-1"), "scanline-aet", "scanline-naive")),
                 QStringList({"1: AB, BC enter.", "1: The results first differ at (7, 1): only ② paints it.",
                              "3: AB leaves.", "3: FA enters.", "5: BC leaves.", "5: CD enters.",
                              "7: EF, DE enter.", "9: FA, EF leave.", "11: DE, CD leave."}));
    }

    void edgesSwapOnlyWhereTheyCross()
    {
        const auto swapsOfBowTie = [](int top) {
            const Scene bowTie{.size = {12, 12}, .polygons = {{{{{0, 0}, {9, top}, {0, top}, {9, 0}}}}}};
            return momentsOf(lessonOf(bowTie, "scanline-aet")).filter("swap");
        };
        // AB and CD cross at y = 4.5, and then exactly on row 4.
        QCOMPARE(swapsOfBowTie(9), QStringList{"5: AB and CD swap places."});
        QCOMPARE(swapsOfBowTie(8).size(), 1);
        Dice dice(3);
        for (int round = 0; round < 10; ++round) {
            const Scene simple{.size = {30, 30},
                               .polygons = {{randomRings(PolygonShape::Concave, 9, {1, 1, 28, 28}, dice)}}};
            for (const char* spec : {"scanline-aet", "scanline-aet:sweep=descending", "scanline-naive"})
                QCOMPARE(momentsOf(Lesson(test::run(simple, spec, Tracing::On))).filter("swap"),
                         QStringList());
        }
    }

    void aLeakIsTheFirstPixelThatFourNeighboursCannotReach()
    {
        const Scene scene = test::example("diagonal-leak");
        const Lesson sound = lessonOf(scene, "boundary-4");
        QVERIFY(sound.keyMoments().empty());
        const Lesson leaking = lessonOf(scene, "boundary-8");
        QCOMPARE(leaking.keyMoments().size(), 1U);
        const KeyMoment leak = leaking.keyMoments().front();
        const test::PixelSet inside = test::pixelsOf(sound.run()->painting);
        const auto isAllInside = [&](int position) {
            return std::ranges::includes(inside,
                                         test::pixelsOf(leaking.run()->recording.paintingAt(position)));
        };
        QVERIFY(isAllInside(leak.position - 1) && !isAllInside(leak.position));
        QVERIFY(leak.slip && sound.run()->start->colorAt(leak.slip->oneSide()) == scene.boundary
                && sound.run()->start->colorAt(leak.slip->otherSide()) == scene.boundary);
        QCOMPARE(lessonOf(test::example("neck"), "flood-8").keyMoments().at(0).sentence.toString(),
                 "The fill leaks: it slips diagonally from (7, 6) to (8, 7).");
    }

    void aBookmarkFindsTheSameLineOfTheSameRow()
    {
        Scene scene = test::example("exercise-1");
        const RunPtr before = test::run(scene, "scanline-aet", Tracing::On);
        // A new bucket, and two more rows before it.
        scene.polygons[0].rings[0][1].y = -1;
        scene.polygons[0].rings[0][5].y = 10;
        const RunPtr after = test::run(scene, "scanline-aet", Tracing::On);
        for (int position = 0; position < before->endPosition(); ++position) {
            const app::Bookmark bookmark(*before, position);
            QCOMPARE(bookmark.positionIn(*before), position);
            const int moved = bookmark.positionIn(*after);
            QCOMPARE(after->recording.visitAt(moved).row, before->recording.visitAt(position).row);
            if (position > 0 && !before->recording.step(position).paints.empty())
                QCOMPARE(after->recording.step(moved).line, before->recording.step(position).line);
        }
    }

    void theGridCanBeCountedInsideAFill()
    {
        Scene scene = test::example("exercise-1");
        for (const QRgb fill : {0xff2a7ab9, 0xffe69f00, 0xff009e73, 0xfff0e442, 0xff202020}) {
            scene.polygons[0].color = {fill};
            QImage image(500, 440, QImage::Format_RGB32);
            const app::Viewport viewport = app::fittedViewport(image.rect(), scene, {});
            QPainter painter(&image);
            app::CanvasContent content = app::CanvasContent::ofResult(test::run(scene, "scanline-aet"));
            content.row = 5;
            app::drawCanvas(painter, viewport, content, {});
            const QPoint corner = viewport.toDevice(Box::ofPixel({6, 5})).topLeft().toPoint();
            // The current row leaves the fill its colour.
            QCOMPARE(image.pixel(corner + QPoint(4, 4)), fill);
            const double ratio = (luminanceOf(image.pixelColor(corner + QPoint(0, 4))) + 0.05)
                                 / (luminanceOf(QColor(fill)) + 0.05);
            QVERIFY2(std::max(ratio, 1 / ratio) > 2, qPrintable(QString::number(ratio)));
        }
    }

    void slidesHaveEverySentenceTheCodeAndTheLeak()
    {
        const QString slides = slidesOf("exercise-1", "scanline-aet");
        const Lesson lesson = lessonOf(test::example("exercise-1"), "scanline-aet");
        for (int step = 1; step <= lesson.end(); ++step)
            QVERIFY2(QString(slides).remove(' ').contains(
                         lesson.sentenceAt(step, Notation::forScreen()).simplified().remove(' ')),
                     qPrintable(QString::number(step)));
        VERIFY_CONTAINS(slides, lesson.code().back().text.translated());
        VERIFY_CONTAINS(slidesOf("diagonal-leak", "boundary-8"), "The fill leaks");
        QVERIFY(!slidesOf("priority", "scanline-priority").contains('#'));
    }

    void aWebPageTakesTwoAlgorithmsAndSaysWhenItIsCut()
    {
        const QString path = test::scratchPath("lesson.html");
        QCOMPARE(test::fillscope({"trace", "exercise-1", "-o", path}).err, "");
        QVERIFY(test::contentsOf(path).size() < 300'000
                && test::contentsOf(path).contains("11 pixels differ"));
        VERIFY_CONTAINS(test::fillscope({"trace", "exercise-1", "-a", "flood-4", "--size", "200x200",
                                         "--seed", "0,0", "-o", path})
                            .err,
                        "too long for a page");
        QVERIFY(test::contentsOf(path).size() < 3'000'000);
    }
};

FILLSCOPE_TEST_MAIN(LessonTest)
#include "lesson_test.moc"
