#include "libfill/geometry/circle.h"
#include "libfill/geometry/place_sweep.h"
#include "libfill/geometry/validity.h"
#include "libfill/scene/editing.h"
#include "tests/support/support.h"

using namespace fill;

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void fractionsRoundAsTheRulesSay()
    {
        QCOMPARE(Fraction(-5, 2).round(), -2);
        QCOMPARE(Fraction(5, 2).round(), 3);
        QCOMPARE(Fraction(-5, 2).floor(), -3);
        QCOMPARE(Fraction(5, -2).ceil(), -2);
        QVERIFY(Fraction(1, 3) + Fraction(1, 6) == Fraction(1, 2));
        QVERIFY(Fraction(INT64_MAX - 1, INT64_MAX) > Fraction(INT64_MAX - 2, INT64_MAX - 1));
        QVERIFY_THROWS_EXCEPTION(std::domain_error, Fraction(1, 0));
    }

    void valuesAreWrittenExactly()
    {
        const Notation decimals{Notation::Fractions::Decimal};
        QCOMPARE(Notation().write(Fraction(-10, 4)), "-5/2");
        QCOMPARE(decimals.write(Fraction(-1, 2)), "-0.5");
        QCOMPARE(decimals.write(Fraction(29'999, 10'000)), "2.999…");
        QCOMPARE(Notation().write(0.1F), "0.1");
        QCOMPARE(vertexName({27}), "B1");
        QCOMPARE(Sentence({"%2 %3", {1, "%3", 7}}).toString(), "%3 7");
    }

    void theSweepAgreesWithTestingEachPixel()
    {
        Dice dice(1);
        for (int i = 0; i < 200; ++i) {
            const Scene scene = test::wildScene(dice);
            PlaceSweep sweep(scene.polygons, scene.size.width());
            for (int y = 0; y < scene.size.height(); y += dice.between(1, 2)) {
                const std::vector<Place>& places = sweep.row(y);
                for (int x = 0; x < scene.size.width(); ++x)
                    QCOMPARE(placeId(places[x]), placeId(locate(scene.polygons, {x, y}).place));
            }
        }
    }

    void anEdgeThroughACornerIsNear()
    {
        const std::vector<Polygon> triangle{{{{{0, 0}, {6, 6}, {0, 6}}}}};
        QCOMPARE(placeId(locate(triangle, {3, 2}).place), "near-edge");
        QCOMPARE(placeId(locate(triangle, {4, 2}).place), "outside");
        QCOMPARE(placeId(locate(triangle, {7, 7}).place), "outside");
    }

    void linesAndCircles()
    {
        const std::vector<Point> line{{0, 0}, {1, 1}, {2, 1}, {3, 2}, {4, 2}};
        QVERIFY(linePixels({4, 2}, {0, 0}, {0, 0, 9, 9}) == line);
        const std::vector<Point> circle = circlePixels({0, 0}, 10);
        QCOMPARE(circle.size(), 56U);
        for (const Point p : circle)
            QVERIFY(std::abs(std::hypot(p.x, p.y) - 10) < 0.5);
    }

    void validity()
    {
        QVERIFY(validityOf({{{0, 0}, {4, 4}, {0, 0}}}) == Validity::TooFewVertices);
        QVERIFY(validityOf({{{0, 0}, {4, 4}, {2, 2}}}) == Validity::AllOnOneLine);
        QVERIFY(validityOf({{{0, 0}, {4, 4}, {4, 0}, {0, 4}}}) == Validity::SelfIntersecting);
        QVERIFY(validityOf({{{0, 0}, {6, 0}, {3, 0}, {3, 4}}}) == Validity::SelfIntersecting);
        QVERIFY(validityOf({{{0, 0}, {2, 0}, {2, 0}, {4, 0}, {0, 4}}}) == Validity::Valid);
    }

    void randomPolygonsHaveTheirShape()
    {
        Dice dice(2);
        for (int i = 0; i < 100; ++i) {
            const Box box{1, 1, dice.between(8, 40), dice.between(8, 40)};
            const auto make = [&](PolygonShape shape) {
                return randomRings(shape, dice.between(4, 30), box, dice);
            };
            QVERIFY(isConvex(make(PolygonShape::Convex).front()));
            QVERIFY(!isConvex(make(PolygonShape::Concave).front()));
            QVERIFY(validityOf(make(PolygonShape::SelfIntersecting)) == Validity::SelfIntersecting);
            const Polygon holed{make(PolygonShape::WithHoles)};
            QVERIFY(holed.rings.size() > 1 && holed.bounds().united(box) == box);
            QVERIFY(windingAt({{holed.rings[0]}}, holed.rings[1][0]) != 0);
        }
    }

    void erasingSplitsASpan()
    {
        Scene scene{.drawing = {{Color(), {{2, 1, 5}}}}};
        erasePixels(scene, std::vector<Point>{{3, 2}, {5, 2}});
        QCOMPARE(test::pixelsOf(StartPicture(scene, Kind::Seed).ink()),
                 test::PixelSet({{1, 2}, {2, 2}, {4, 2}}));
    }
};

FILLSCOPE_TEST_MAIN(GeometryTest)
#include "geometry_test.moc"
