#include "app/figure/canvas_drawing.h"
#include "app/figure/line_set.h"
#include "app/figure/raster.h"
#include "tests/support/support.h"

using namespace app;
using namespace fill;

namespace {

Color colorOfPixel(Point pixel)
{
    return Color::fromRgb(pixel.x, pixel.y, 200);
}

/// Each pixel has a colour of its own.
CanvasContent namedPixels(YAxis yAxis)
{
    const auto scene = std::make_shared<Scene>(Scene{.size = {250, 250}, .yAxis = yAxis});
    const auto painting = std::make_shared<Painting>(scene->size);
    for (int y = 0; y < 250; ++y) {
        for (int x = 0; x < 250; ++x)
            painting->append(y, ColorRun::of(x, x, colorOfPixel({x, y})));
    }
    return {.scene = scene, .painting = painting};
}

QImage whitePage(QSize size, double scale = 1)
{
    QImage image(size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(Qt::white);
    return image;
}

double distanceTo(const QLineF& line, QPointF point)
{
    const QPointF along = line.p2() - line.p1();
    const double share = QPointF::dotProduct(point - line.p1(), along) / QPointF::dotProduct(along, along);
    return QLineF(point, line.pointAt(std::clamp(share, 0.0, 1.0))).length();
}

} // namespace

class CanvasDrawingTest : public QObject {
    Q_OBJECT

private slots:
    void aCellHasItsPixelsColourUpToItsBorders_data()
    {
        QTest::addColumn<double>("cell");
        QTest::addColumn<double>("scale");
        for (const double cell : {5.3, 7.0, 23.0, 61.0, 153.0, 199.0}) {
            for (const double scale : {1.0, 1.5})
                QTest::addRow("%g at %g", cell, scale) << cell << scale;
        }
    }

    void aCellHasItsPixelsColourUpToItsBorders()
    {
        QFETCH(double, cell);
        QFETCH(double, scale);
        for (const YAxis yAxis : {YAxis::Up, YAxis::Down}) {
            const CanvasContent content = namedPixels(yAxis);
            Viewport viewport{{0, 0, 1200, 1000}, cell, {}, yAxis};
            viewport.origin = viewport.area.center() - viewport.toDevice(Point{125, 125});
            QImage image = whitePage({1200, 1000}, scale);
            QPainter painter(&image);
            drawPixels(painter, viewport, content, {});

            // The grid takes the pixel on each border.
            const double inset = 1.6 / scale;
            const Box visible = viewport.visiblePixels();
            for (int i = 1; i < visible.yMax - visible.yMin; ++i) {
                for (const Point pixel :
                     {Point{visible.xMin + i, visible.yMin + i}, Point{visible.xMax - i, visible.yMin + i}}) {
                    const QRectF inner =
                        viewport.toDevice(Box::ofPixel(pixel)).adjusted(inset, inset, -inset, -inset);
                    for (const QPointF corner : {inner.topLeft() * scale, inner.bottomRight() * scale})
                        QCOMPARE(image.pixel(qFloor(corner.x()), qFloor(corner.y())),
                                 colorOfPixel(pixel).argb);
                }
            }
        }
    }

    void oneDifferingPixelShowsAtAnyStride()
    {
        const auto scene = std::make_shared<Scene>(Scene{.size = {8192, 40}});
        for (const Point missing : {Point{0, 0}, Point{4099, 17}, Point{8190, 38}, Point{8191, 39}}) {
            PaintingBuilder whole(scene->size);
            PaintingBuilder holed(scene->size);
            for (int y = 0; y < 40; ++y) {
                whole.add(y, 0, 8191, Color());
                holed.add(y, 0, y == missing.y ? missing.x - 1 : 8191, Color());
                holed.add(y, missing.x + 1, 8191, Color());
            }
            const auto difference =
                std::make_shared<Difference>(whole.finish(), holed.finish(), Colors::Compared);
            for (const int stride : {1, 2, 3, 7, 21, 8191}) {
                const QImage image =
                    Raster(CanvasContent::ofDifference(scene, difference), scene->bounds(), stride).image();
                QImage expected(image.size(), image.format());
                expected.fill(colors::of(Overlap::Both));
                expected.setPixelColor(missing.x / stride, missing.y / stride, colors::of(Overlap::OnlyA));
                QCOMPARE(image, expected);
            }
        }
    }

    void linesLieWhereTheyBelongHoweverManyTheyAre()
    {
        const QRectF area(10, 20, 180, 150);
        const std::array lines{QLineF(-5000, -3000, 150.5, 120), QLineF(30, 9000, 31, -9000),
                               QLineF(0, 90, 900, 80)};
        for (const int copies : {1, 35, 2000}) {
            LineSet set(area);
            for (int i = 0; i < 3 * copies; ++i)
                set.add(lines.at(i % 3).p1(), lines.at(i % 3).p2());
            QImage image = whitePage({200, 200}, 2);
            QPainter painter(&image);
            set.draw(painter, Qt::black, 1, {});

            for (int y = 0; y < image.height(); ++y) {
                for (int x = 0; x < image.width(); ++x) {
                    const QPointF centre((x + 0.5) / 2, (y + 0.5) / 2);
                    const double distance =
                        std::min({distanceTo(lines[0], centre), distanceTo(lines[1], centre),
                                  distanceTo(lines[2], centre)});
                    const bool isInked = qGray(image.pixel(x, y)) < 200;
                    QVERIFY(!isInked || (distance < 1 && area.adjusted(-1, -1, 1, 1).contains(centre)));
                    QVERIFY(isInked || distance > 0.02 || !area.adjusted(1, 1, -1, -1).contains(centre));
                }
            }
        }
    }
};

FILLSCOPE_TEST_MAIN(CanvasDrawingTest)
#include "canvas_drawing_test.moc"
