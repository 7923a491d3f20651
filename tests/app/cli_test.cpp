#include "app/cli/command_table.h"
#include "tests/support/support.h"

#include <QImage>
#include <QXmlStreamReader>

namespace {

test::Output call(const QString& line)
{
    return test::fillscope(
        QProcess::splitCommand(QString(line)
                                   .replace("PLUGINS", "--plugins \"" TEST_PLUGIN_DIR "/basic\"")
                                   .replace("TMP/", test::scratchPath("cli/"))));
}

} // namespace

class CliTest : public QObject {
    Q_OBJECT

private slots:
    void everyTableCanBeRebuiltFromItsChanges()
    {
        for (const QString spec : {"scanline-aet", "scanline-naive", "flood-4", "flood-4:order=queue"}) {
            const QStringList trace{"trace", "exercise-1", "-a", spec, "--format", "json"};
            const QJsonArray whole = test::fillscope(trace).json()["steps"].toArray();
            const QJsonArray changed =
                test::fillscope(trace + QStringList{"--tables", "changes"}).json()["steps"].toArray();
            QVERIFY(!whole.isEmpty() && whole.size() == changed.size());
            QHash<QString, QList<QPair<QJsonValue, bool>>> tables;
            for (qsizetype step = 0; step < whole.size(); ++step) {
                for (const QString& id : whole[step]["tables"].toObject().keys()) {
                    auto& rows = tables[id];
                    for (const QJsonValue change : changed[step]["tables"][id]["changes"].toArray()) {
                        rows.remove(change["at"].toInt(), change["remove"].toInt());
                        for (int i = 0; i < change["rows"].toArray().size(); ++i)
                            rows.insert(change["at"].toInt() + i,
                                        {change["rows"][i], change["marked"].toArray().contains(i)});
                    }
                    const QJsonValue expected = whole[step]["tables"][id];
                    const QJsonArray listed = expected["rows"].toArray();
                    QCOMPARE(rows.size(), expected["count"].toInt());
                    for (qsizetype i = 0; i < listed.size(); ++i) {
                        QCOMPARE(rows[rows.size() - listed.size() + i].first, listed[i]);
                        QCOMPARE(rows[rows.size() - listed.size() + i].second,
                                 expected["marked"].toArray().contains(i));
                    }
                }
            }
        }
    }

    void aPpmHasThePixelsOfTheCanvas()
    {
        const QString path = test::scratchPath("result.ppm");
        QCOMPARE(test::fillscope({"fill", "exercise-1", "-a", "scanline-aet", "-o", path}).status, 0);
        const QByteArray ppm = test::contentsOf(path);
        QVERIFY(ppm.startsWith("P6"));
        QCOMPARE(ppm.count("\x2a\x7a\xb9"), 66);
    }

    void statusesAndMessages_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* line, int status, const char* words) {
            QTest::newRow(line) << status << words;
        };
        row("--version", 0, "fillscope 0.");
        row("--help", 0, "compare");
        row("trace --help", 0, "--decimals");
        row("list", 0, "ends = half-open, closed");
        row("fill exercise-1 -a scanline-aet", 0, "66 pixels");
        row("fill exercise-1 -a flood-4 --seed -1,3", 0, "off the canvas");
        row("fill star -a scanline-naive", 0, "even-odd only");
        row("compare exercise-1 -a scanline-aet -a scanline-naive", 1, "11 pixels differ");
        row("compare exercise-1 -a scanline-aet -a point-test", 0, "No pixel differs");
        row("compare exercise-1 --explain 13,10", 1,
            "The right end is excluded, so (13, 10) is not painted.");
        row("trace exercise-1 -a scanline-aet", 0, "DE    11  23/2  3/2");
        row("trace exercise-1 -a scanline-aet --decimals", 0, "DE at 11.5");
        row("bench exercise-1 -a rectangle --runs 2", 0, "Median");
        row("trace exercise-1 -a flood-4", 0, "at depth 2. [line 5]");
        row("trace exercise-1 -a scanline-aet --size 8x8", 0,
            "are painted. What falls off the canvas is clipped.");
        row("help trace", 0, "--decimals");
        row("new-plugin TMP/Main.java", 0, "MainJavaPlugin.java");
        row("--help trace", 0, "--decimals");
        row("--lang es fill exercise-1 -a scanline-aet", 0, "66 píxeles");
        row("--lang=es fill exercise-1 --colour", 2, "opción");
        row("fill exercise-1 -a --lang", 2, "“--lang”");
        row("-- list", 2, "list: There is no such file.");
        row("fill exercise-1 -a scanline-aet --lang pt-pt", 0, "66 píxeis");
        row("fil exercise-1", 2, "no command “fil”");
        row("compare exercise-1 --explain 1,1 --explain 2,2", 2, "only once");
        row("convert exercise-1 -o -", 2, "name of a file");
        row("convert exercise-1 -o TMP/scene.svg", 2, "writes a scene");
        row("fill exercise-1 -a nonsense", 2, "scanline-naive");
        row("fill exercise-1 -a scanline-aet:end=closed", 2, "ends, rows, sweep");
        row("fill exercise-1 -a flood-4:tolerance=256", 2, "0…255");
        row("fill exercise-1 -a flood-4 --size 9000x9", 2, "8192");
        row("fill exercise-1 --colour red", 2, "--algorithm");
        row("fill missing.txt -a flood-4", 2, "missing.txt: There is no such file.");
        if (!test::isWindows)
            row("fill /dev/zero -a flood-4", 2, "128 MB");
        row("fill exercise-1 -o picture.doc", 2, ".png");
        row("compare exercise-1 -a flood-4", 2, "at least 2");
        row("fill exercise-1 -a misbehave:fault=crash PLUGINS", 3, "gdb --args");
        row("fill exercise-1 -a misbehave:fault=overflow PLUGINS", 3, "stack");
        row("fill exercise-1 -a misbehave:fault=memory --memory 64 PLUGINS", 3, "64 MiB");
        row("compare exercise-1 -a rectangle -a misbehave:fault=loop --timeout 0.2 PLUGINS", 3, "0.2 s");
        row("fill exercise-1 -a misbehave:fault=print PLUGINS", 0, "hello?[2J");
    }

    void statusesAndMessages()
    {
        QFETCH(QString, words);
        const test::Output output = call(QTest::currentDataTag());
        VERIFY_CONTAINS(output.status < 2 ? output.out + output.err : output.err, words);
        QTEST(output.status, "status");
    }

    void theManualHasEveryCommandAndOption()
    {
        const QString manual = test::contentsOf(SOURCE_DIR "/docs/command-line.md");
        for (const app::Command& command : std::span(app::commands()).subspan(1))
            QVERIFY2(manual.contains("\n| `" + command.name), qPrintable(command.name));
        for (const app::Flag& flag : app::allFlags()) {
            const QString name = "--" + flag.names.front();
            QVERIFY2(manual.contains(name + '`') || manual.contains(name + ' '), qPrintable(name));
        }
    }

    void json()
    {
        const QJsonDocument filled = call("fill exercise-1 -a scanline-aet --format json").json();
        QCOMPARE(filled["size"], QJsonArray({16, 14}));
        QVERIFY(filled["pixels"] == 66 && filled["writes"] == 66);
        QCOMPARE(filled["spans"][0], QJsonArray({2, 5, 8, "#2a7ab9"}));

        const QJsonDocument compared = call("compare exercise-1 --format json").json();
        QCOMPARE(compared["differing"], 11);
        QVERIFY(compared["places"]["vertex"] == 2 && compared["places"]["inside"] == 0
                && compared["places"]["outside"] == 0);

        const QJsonArray listed = call("list --format json").json().array();
        QCOMPARE(listed.size(), 15);
        QVERIFY(listed.last()["kind"] == "seed" && listed.last()["options"][0]["id"] == "region");
        QVERIFY(call("bench exercise-1 -a flood-4 --runs 3 --format json").json()[0]["medianMs"].toDouble()
                > 0);
        QCOMPARE(call("trace exercise-1 -a scanline-aet --format json")
                     .json()["steps"][3]["tables"]["et"]["rows"][0]["inverse-slope"],
                 "-5/2");
    }

    void aJsonTraceHasLineNumbersAndEnglishPlurals()
    {
        const test::Output output = call("trace exercise-1 -a flood-4 --format json --lang es");
        QCOMPARE(output.json()["steps"][1]["lines"], QJsonArray({5}));
        QCOMPARE(output.json()["pseudocode"][4].toObject(),
                 QJsonObject({{"line", 5}, {"indent", 1}, {"text", "fill(x + 1, y)"}}));
        QVERIFY(output.out.contains("1 call returns.") && output.out.contains("2 calls return.")
                && !output.out.contains("(s)"));
    }

    void aReaderThatLeavesEarlyIsNoError()
    {
        SKIP_ON_WINDOWS("It needs a Unix shell.");
        const test::Output output = test::execute(
            "sh", {"-c", "\"$0\" trace exercise-1 -a flood-4 --size 100x100 --seed 0,0 | head -1",
                   test::fillscopePath()});
        QCOMPARE(output.out.count('\n'), 1);
        QCOMPARE(output.err, "");
    }

    void noFigureIsWrittenOverItsInput()
    {
        const QByteArray drawing = "<svg><rect width='5' height='5'/></svg>";
        const QString path = test::scratchFile("cli/drawing.svg", drawing);
        for (const QString command : {"fill -a rectangle", "trace -a rectangle", "compare"})
            VERIFY_CONTAINS(call(command + " TMP/drawing.svg -o TMP/../cli/drawing.svg").err,
                            "would be lost");
        QCOMPARE(test::contentsOf(path), drawing);
    }

    void withNoDisplayItComparesAsText()
    {
        SKIP_ON_WINDOWS("There is always a desktop.");
        const test::Output output =
            test::fillscope({}, {{"QT_QPA_PLATFORM", {}}, {"DISPLAY", {}}, {"WAYLAND_DISPLAY", {}}});
        QCOMPARE(output.status, 0);
        VERIFY_CONTAINS(output.err, "no display");
        QVERIFY(output.out.contains("66 pixels") && output.out.contains("77 pixels"));
    }

    void rawPngHasTheCanvasPixels()
    {
        QCOMPARE(call("fill exercise-1 -a scanline-aet --raw -o TMP/raw.png").status, 0);
        const QImage image(test::scratchPath("cli/raw.png"));
        QCOMPARE(image.size(), QSize(16, 14));
        QVERIFY(image.pixel(12, 13 - 10) == 0xff2a7ab9 && image.pixel(13, 13 - 10) == 0xffffffff);
    }

    void figuresKeepNamesAsPlainText()
    {
        for (const QString suffix : {"png", "svg", "pdf", "tex"})
            QCOMPARE(call("compare exercise-1 -a scanline-aet -a misbehave PLUGINS -o TMP/figure." + suffix)
                         .status,
                     1);
        QVERIFY(QImage(test::scratchPath("cli/figure.png")).width() > 1000);

        QXmlStreamReader svg(test::contentsOf(test::scratchPath("cli/figure.svg")));
        QVERIFY(svg.readNextStartElement());
        VERIFY_CONTAINS(svg.readElementText(QXmlStreamReader::IncludeChildElements), "<b>Misbehave</b> &");
        QVERIFY(!svg.hasError());
        VERIFY_CONTAINS(test::contentsOf(test::scratchPath("cli/figure.tex")),
                        R"(\& \$1 \textbackslash{}input\{x\})");
        VERIFY_CONTAINS(test::textOfPdf(test::scratchPath("cli/figure.pdf")), "Only ①: 66");
    }

    void slidesHaveAPageForEachRow()
    {
        QCOMPARE(call("trace exercise-1 -a scanline-aet -o TMP/slides.pdf").status, 0);
        const QStringList pages =
            test::textOfPdf(test::scratchPath("cli/slides.pdf")).split('\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 13);
        QVERIFY2(pages[10].contains("Row 10") && pages[10].contains("23/2")
                     && pages[10].contains("Active edge table"),
                 qPrintable(pages[10]));
    }

    void convertTellsItsGuessesAndKeepsItsInput()
    {
        const QString list = test::scratchFile("cli/list.txt", "3\n2 3\n7 1\n5 9\n");
        VERIFY_CONTAINS(call("convert TMP/list.txt -o TMP/list.fillscope").err, "count of vertices");
        QCOMPARE(call("fill TMP/list.fillscope -a rectangle --format json").json()["pixels"], 6 * 9);
        QCOMPARE(call("convert TMP/list.txt -o TMP/list.txt").status, 2);
        QVERIFY(test::contentsOf(list).startsWith("3\n"));
    }

    void aSaveThatRunsOutOfRoomLeavesTheOldFile()
    {
        SKIP_ON_WINDOWS("There is no limit on the size of a file.");
        const QString path = test::scratchFile("full/old.fillscope", "old");
        // A limit on file size fails a write just as a full disk does.
        const test::Output output =
            test::execute("sh", {"-c", R"(trap '' XFSZ; ulimit -f 1; exec "$0" convert sorting-cost -o "$1")",
                                 test::fillscopePath(), path});
        QCOMPARE(output.status, 2);
        VERIFY_CONTAINS(output.err, "The old file is unchanged");
        QCOMPARE(test::contentsOf(path), "old");
        QCOMPARE(QFileInfo(path).dir().entryList(QDir::Files | QDir::Hidden).size(), 1);
    }
};

FILLSCOPE_TEST_MAIN(CliTest)
#include "cli_test.moc"
