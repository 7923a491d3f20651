#include "app/identify/identifier.h"
#include "app/identify/probes.h"
#include "libfill/formats/import.h"
#include "libfill/formats/scene_file.h"
#include "tests/support/support.h"

using namespace fill;

namespace {

/// The triangle of scikit-image's manual, with every lattice point inside or on it marked.
Scene markedTriangle()
{
    const Ring ring{{1, 1}, {7, 2}, {4, 8}};
    Scene scene{.size = {10, 10}, .polygons = {{{ring}}}, .drawing = {{Color()}}};
    for (int y = 0; y < 10; ++y) {
        for (int x = 0; x < 10; ++x) {
            const auto isLeftOf = [=](Point a, Point b) {
                return (b.x - a.x) * (y - a.y) >= (b.y - a.y) * (x - a.x);
            };
            if (isLeftOf(ring[0], ring[1]) && isLeftOf(ring[1], ring[2]) && isLeftOf(ring[2], ring[0]))
                scene.drawing.front().spans.push_back({y, x, x});
        }
    }
    return scene;
}

/// With what the algorithm paints drawn in, in its own colours or else in black.
Scene markedBy(Scene scene, const QString& spec, Colors colors = Colors::Ignored)
{
    const RunPtr run = test::run(scene, spec);
    for (int y = 0; y < scene.size.height(); ++y) {
        for (const ColorRun span : run->painting.row(y))
            scene.drawing.push_back(
                {colors == Colors::Compared ? span.color : Color(), {{y, span.first, span.last}}});
    }
    return scene;
}

const app::Catalog& builtIn()
{
    static const app::Catalog catalog;
    return catalog;
}

QStringList matchesOf(const Scene& scene)
{
    QStringList specs;
    for (const app::Identification::Rule& rule : app::Identifier(builtIn(), {}).ofMarks(scene).rules) {
        for (const Setup& setup : rule)
            specs << setup.spec();
    }
    return specs;
}

test::Output identify(const Scene& scene, const QStringList& more = {"--format", "json"})
{
    return test::fillscope(QStringList{"identify", test::scratchFile("marked.fillscope", encodeScene(scene))}
                           + more);
}

} // namespace

class IdentifyTest : public QObject {
    Q_OBJECT

private slots:
    void theTriangleOfScikitImageHasOneRule()
    {
        const Scene scene = markedTriangle();
        QCOMPARE(scene.drawing.front().spans.size(), 23U);
        const test::Output output = identify(scene);
        QCOMPARE(output.status, 0);
        QCOMPARE(output.json()["matches"].toVariant().toStringList(),
                 QStringList({"scanline-aet:ends=closed,rows=shortened",
                              "scanline-aet:ends=closed,rows=shortened,sweep=descending"}));
        QVERIFY(output.json()["tellsApart"].isNull() && output.json()["nearest"].isNull());
    }

    void itListsJustTheSetupsThatPaintTheMarks()
    {
        const QStringList all = test::allSpecs(Kind::Polygon);
        for (const QString spec :
             {"scanline-aet", "scanline-aet:ends=truncated,rows=centres", "scanline-naive:outline=on"}) {
            const Scene bare = test::example("exercise-2");
            QStringList expected;
            for (const QString& other : all) {
                if (test::run(bare, other)->painting == test::run(bare, spec)->painting)
                    expected << builtIn().setup(other).spec();
            }
            QStringList found = matchesOf(markedBy(bare, spec));
            expected.sort();
            found.sort();
            QCOMPARE(found, expected);
        }
    }

    void theProbesTellEveryConventionApart()
    {
        std::set<std::vector<test::PixelSet>> results;
        for (const QString& spec :
             test::allSpecs(Kind::Polygon).filter(QRegularExpression("rows=(?!by-sweep).*ascending"))) {
            std::vector<test::PixelSet> pixels;
            for (const ScenePtr& probe : app::probes(Kind::Polygon))
                pixels.push_back(test::pixelsOf(test::run(*probe, spec)->painting));
            results.insert(pixels);
        }
        QCOMPARE(results.size(), 12U * 4);
    }

    void ifSeveralFitATinySceneTellsThemApart()
    {
        const QString saved = test::scratchPath("telling.fillscope");
        const QJsonDocument json =
            identify(markedBy(test::example("rectangle"), "rectangle"), {"--format", "json", "-o", saved})
                .json();
        const Scene telling = importFile(saved).scene;
        QVERIFY(telling == importBytes(QJsonDocument(json["tellsApart"]["scene"].toObject()).toJson()).scene);
        QVERIFY(telling.size.width() <= 11 && telling.size.height() <= 11 && telling.vertexCount() <= 5);
        std::set<test::PixelSet> results;
        for (const QJsonValue rule : json["rules"].toArray())
            results.insert(test::pixelsOf(test::run(telling, rule[0].toString())->painting));
        QVERIFY(results.size() > 5);
        QCOMPARE(std::ssize(results), json["rules"].toArray().size());
    }

    void ifNoneFitsItGivesTheNearestAndThePixels()
    {
        Scene scene = markedTriangle();
        std::erase(scene.drawing.front().spans, Span{4, 4, 4});
        scene.drawing.front().spans.push_back({9, 0, 1});
        const test::Output output = identify(scene);
        QCOMPARE(output.status, 1);
        QVERIFY(output.json()["matches"].toArray().isEmpty());
        QCOMPARE(
            QJsonDocument(output.json()["nearest"].toObject()).toJson(QJsonDocument::Compact),
            R"({"algorithm":"scanline-aet:ends=closed,rows=shortened","differing":3,"extra":[[4,4,4]],"missing":[[9,0,1]],"otherColor":[]})");
        VERIFY_CONTAINS(identify(scene, {}).out, "It leaves out: (0, 9), (1, 9)");
    }

    void aPictureMayHaveAnyBackground()
    {
        Scene scene = markedTriangle();
        const std::vector<Span> marks = std::exchange(scene.drawing, {}).front().spans;
        for (const auto& [blank, ink] : {std::pair(Qt::white, Qt::red), std::pair(Qt::black, Qt::white)}) {
            scene.image = QImage(scene.size, QImage::Format_ARGB32);
            scene.image.fill(blank);
            for (const Span span : marks)
                scene.image.setPixelColor(span.first, span.y, ink);
            QCOMPARE(matchesOf(scene).value(0), "scanline-aet:ends=closed,rows=shortened");
        }
    }

    void thePolygonsOwnColoursSayWhoOwnsASharedEdge()
    {
        const Scene bare = test::example("shared-edge");
        QVERIFY(!matchesOf(markedBy(bare, "scanline-aet", Colors::Compared)).isEmpty());
        Scene recoloured = markedBy(bare, "scanline-aet", Colors::Compared);
        recoloured.drawing.push_back({bare.polygons[1].color, {{6, 7, 7}}});
        QVERIFY(!matchesOf(recoloured).contains("scanline-aet"));
    }

    void aSeedFillIsFoundAmongItsWalls()
    {
        Scene scene{
            .size = {6, 6}, .seed = Point{0, 0}, .drawing = {{Color(), {{0, 2, 2}, {1, 1, 1}, {2, 0, 0}}}}};
        QCOMPARE(matchesOf(markedBy(scene, "flood-8", Colors::Compared)),
                 QStringList({"boundary-8", "flood-8", "span-fill:connectivity=8"}));
        QVERIFY(matchesOf(markedBy(scene, "flood-4", Colors::Compared)).contains("span-seed"));
    }

    void aPluginsRuleIsFoundWithOrWithoutAScene()
    {
        const QString folder = TEST_PLUGIN_DIR "/truncating";
        const QStringList plugin{"-a", "truncating", "--plugins", folder, "--format", "json"};
        for (const QStringList& scene : {QStringList(), QStringList{"exercise-1"}}) {
            const QJsonDocument json = test::fillscope(QStringList{"identify"} + scene + plugin).json();
            QCOMPARE(json["matches"].toVariant().toStringList(),
                     QStringList({"scanline-aet:ends=truncated,rows=high",
                                  "scanline-aet:ends=truncated,sweep=descending",
                                  "scanline-aet:ends=truncated,rows=high,sweep=descending"}));
        }
        QCOMPARE(
            test::fillscope({"identify", "-a", "scanline-parity", "--format", "json"}).json()["matches"][0],
            "scanline-aet:ends=rounded,rows=shortened");
    }

    void whatCannotBeIdentifiedSaysWhy()
    {
        const auto refusal = [](const test::Output& output) {
            return QString::number(output.status) + output.err;
        };
        VERIFY_CONTAINS(refusal(identify(test::example("exercise-1"))), "2No pixel is marked");
        VERIFY_CONTAINS(refusal(identify({.drawing = markedTriangle().drawing})),
                        "2The scene has no polygon and no seed");
        VERIFY_CONTAINS(refusal(test::fillscope({"identify"})), "2Name a scene");
        QCOMPARE(
            identify(markedTriangle(), {"-a", "misbehave:fault=crash", "--plugins", TEST_PLUGIN_DIR "/basic"})
                .status,
            3);
        // A plugin that fails is passed over, and the rest are still tried.
        const test::Output output =
            identify(markedTriangle(), {"--plugins", TEST_PLUGIN_DIR "/basic", "--timeout", "5"});
        QCOMPARE(output.status, 0);
        VERIFY_CONTAINS(output.err, "misbehave could not be tried");
    }
};

FILLSCOPE_TEST_MAIN(IdentifyTest)
#include "identify_test.moc"
