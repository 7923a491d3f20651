// From Moodle's zip to Moodle's worksheet, with nobody lost and no grade without the work.

#include "app/grading/intake/archive.h"
#include "app/grading/intake/file_choice.h"
#include "app/grading/moodle_worksheet.h"
#include "libfill/error.h"
#include "tests/support/window_driver.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

using namespace fill;

namespace {

using Files = std::vector<std::pair<QString, QByteArray>>;

QByteArray correctPython()
{
    return test::contentsOf(test::programFixture("pixels_fill.py"));
}

QByteArray firstRingOnly()
{
    return test::contentsOf(test::programFixture("student_scanline.js"))
        .replace("HABITS = {}", "HABITS = {slips: ['one-ring']}");
}

/// Made by bsdtar, in the format that the name's suffix says.
QByteArray packed(const QString& name, const Files& files)
{
    const QString folder = "packing/" + name + ".d/";
    QStringList arguments{"-a", "-cf", test::scratchPath("packing/" + name), "-C", test::scratchPath(folder)};
    // As Moodle does. On Windows it would otherwise drop accents.
    if (name.endsWith(".zip"))
        arguments << "--options"
                  << "zip:hdrcharset=UTF-8";
    for (const auto& [file, contents] : files) {
        test::scratchFile(folder + file, contents);
        arguments << file;
    }
    test::execute("bsdtar", arguments);
    return test::contentsOf(test::scratchPath("packing/" + name));
}

test::Output gradeCommand(const QStringList& arguments)
{
    // As on many a server, the locale knows no accents.
    return test::fillscope(QStringList{"grade", "--timeout", "20", "--save", test::scratchPath("failures")}
                               + arguments,
                           {{"LC_ALL", "C"}});
}

app::Grade gradeOf(const QString& student, const QString& id, int score)
{
    return {.submission = student,
            .score = score,
            .confinement = app::Sandbox::Confinement::Bubblewrap,
            .moodle = app::MoodleName{student, id}};
}

QString noColumn(const QString& role, const QStringList& /*headers*/)
{
    throw Error("asked for " + role);
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace

class MoodleTest : public QObject {
    Q_OBJECT

private slots:
    void aClassGoesFromZipToWorksheetWithEveryStudentOnce()
    {
        const QString library = QString("mine") + test::librarySuffix;
        const QString zip = test::scratchFile(
            "moodle/class.zip",
            packed("class.zip",
                   {
                       {"Ana Conceição_11_assignsubmission_file_/my_fill.py", correctPython()},
                       {"Ana Conceição_11_assignsubmission_file_/CMakeCache.txt", ""},
                       {"Ana Conceição_11_assignsubmission_onlinetext_/onlinetext.html", "<p>Olá</p>"},
                       {"Bruno_12_assignsubmission_file_my_fill.py",
                        "import old\ndef fill_polygon(c, p): old.fill_polygon(c, p)\n"},
                       {"Bruno_12_assignsubmission_file_old.py", correctPython()},
                       {"Carla_13_assignsubmission_onlinetext_onlinetext.html", "sorry"},
                       {"Davi_14_assignsubmission_file/work.7z",
                        packed("work.7z",
                               {{"t1/src.tar.gz", packed("src.tar.gz", {{"a.js", firstRingOnly()}})}})},
                       {"Eva_15_assignsubmission_file/a.py", correctPython()},
                       {"Eva_15_assignsubmission_file/my_fill.js", firstRingOnly()},
                       {"Eva_16_assignsubmission_file/broken.zip", "PK not a zip"},
                       {"Hugo_17_assignsubmission_file/" + library,
                        test::contentsOf(test::catalog().find("scanline-aet")->path)
                            .replace("scanline-aet", "my-own-works")},
                   }));
        const QByteArray header = "Identificador,\"Nome completo\",Status,Nota,\"Nota máxima\",\"Última "
                                  "modificação (nota)\",\"Comentários de feedback\"\n";
        QByteArray rows;
        for (const int id : {11, 12, 13, 14, 15, 16, 99})
            rows += "Participante" + QByteArray::number(id) + ",\"Name, \"\"N\"\"\",\"a\nb\",,\"20,00\",-,\n";
        const QString worksheet = test::scratchFile("moodle/Notas.csv", "\xef\xbb\xbf" + header + rows);

        const test::Output output =
            gradeCommand({zip, "--worksheet", worksheet, "--file", "my_fill", "--format", "json"});
        QStringList summary;
        for (const auto& entry : output.json().array()) {
            const QJsonObject grade = entry.toObject();
            summary << QString("%1 %2 %3")
                           .arg(grade["submission"].toString())
                           .arg(grade["score"].toInt())
                           .arg(grade["file"].toString());
        }
        QCOMPARE(summary, QStringList({"Ana Conceição 100 my_fill.py", "Bruno 100 my_fill.py", "Carla 0 ",
                                       "Davi 72 work.7z/t1/src.tar.gz/a.js", "Eva_15 72 my_fill.js",
                                       "Eva_16 0 ", "Hugo 100 " + library}));
        VERIFY_CONTAINS(output.json()[2]["problem"].toString(), "online text");
        QCOMPARE(output.json()[4]["passedOver"], QJsonArray{"a.py"});
        VERIFY_CONTAINS(output.json()[5]["problem"].toString(), "broken.zip cannot be unpacked");
        QCOMPARE(output.json()[6]["copyOf"], "scanline-aet");
        for (const char* said :
             {"[7/7]", "  2  The holes are ignored", "with no submission: Name, \"N\" Participante99",
              "not in the worksheet: Hugo"})
            VERIFY_CONTAINS(output.err, said);

        QString filled = test::contentsOf(test::scratchPath("moodle/Notas-graded.csv"));
        const QRegularExpression changed("\"(\\d+,\\d\\d)\"(,\"20,00\",-,)\"<pre>[^\"]*</pre>\"");
        QStringList marks;
        for (const auto& match : changed.globalMatch(filled))
            marks << match.captured(1);
        QCOMPARE(marks, QStringList({"20,00", "20,00", "0,00", "14,40", "14,40", "0,00"}));
        QCOMPARE(filled.replace(changed, "\\2").remove(QChar::ByteOrderMark), header + rows);
        VERIFY_CONTAINS(test::execute("bsdtar", {"-xOf", test::scratchPath("moodle/Notas-feedback.zip"),
                                                 "Ana Concei*_11_assignsubmission_file/feedback.txt"})
                            .out,
                        "Ana Conceição: 100 of 100");
    }

    void aZipThatATeacherPackedIsAClassToo()
    {
        const QByteArray zip = app::Archive::zipOf({{"class/ana/a.py", correctPython()},
                                                    {"class/bia/src/b.py", correctPython()},
                                                    {"class/caio/notes.txt", ""}});
        QStringList names;
        for (const app::Submission& submission : app::findSubmissions(test::scratchFile("plain.zip", zip)))
            names << submission.name;
        QCOMPARE(names, QStringList({"ana", "bia", "caio"}));
    }

    void aWorksheetKeepsItsLanguageAndItsGroups()
    {
        app::Grade tagged = gradeOf("Team A", "2", 85);
        tagged.problem = "a < b & \"c\"";
        const app::MoodleWorksheet english(
            "Identifier,Group,Grade,Maximum grade,Feedback comments\r\nParticipant 1,Team "
            "A,,10.00,\r\nParticipant 2,Team B,3.00,10.00,old\r\nParticipant 3,Team A,,10.00,\r\n",
            {}, noColumn);
        const QString filled = english.filledWith({tagged});
        QCOMPARE(filled.count(",\"8.50\",10.00,\"<pre>"), 2);
        VERIFY_CONTAINS(filled, "\r\nParticipant 2,Team B,3.00,10.00,old\r\n");
        VERIFY_CONTAINS(filled, "a &lt; b &amp; &quot;c&quot;");

        const QByteArray other = "Identificador;Classifica\xe7\xe3o;Nota m\xe1xima\nParticipante7;;20\n";
        QCOMPARE(errorOf([&] { app::MoodleWorksheet(other, {}, noColumn).mismatches({}); }),
                 "asked for grade");
        VERIFY_CONTAINS(app::MoodleWorksheet(other, {{"grade", "Classificação"}, {"comments", ""}}, noColumn)
                            .filledWith({gradeOf("X", "7", 50)}),
                        "Participante7;\"10,00\";20\n");
        VERIFY_CONTAINS(errorOf([] {
                            app::MoodleWorksheet(
                                "Identifier,Grade,Maximum Grade,Feedback comments\nP1,,Good,\n", {}, noColumn)
                                .mismatches({});
                        }),
                        "not a scale");
    }

    void noPathOrLinkLeavesItsFolderAndSizeIsLimited()
    {
        const auto unpack = [](const QString& name, const QByteArray& bytes,
                               app::Archive::Budget budget = {}) {
            return errorOf([&] {
                app::Archive::unpack(test::scratchFile(name + ".zip", bytes),
                                     test::scratchPath(name + "/inner"), budget);
            });
        };
        QByteArray zip = app::Archive::zipOf({{"../out.py", "x"},
                                              {"..\\out.py", "x"},
                                              {"/abs/a.py", "x"},
                                              {"A12o.py", "x"},
                                              {"B12o.py", "x"},
                                              {".. /out.py", "x"},
                                              {"José Jäger Łą?.py", "x"}});
        QCOMPARE(unpack("paths", zip.replace("A12o", "a\x87\xc6o").replace("B12o", "b\xe7\xe3o")), "");
        QCOMPARE(QDir(test::scratchPath("paths")).entryList(QDir::Files), QStringList());
        QCOMPARE(QDir(test::scratchPath("paths/inner")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList({"abs", "ação.py", "bção.py", "José Jäger Łą_.py"}));

        // bsdtar takes the list of what to pack from an mtree file.
        const QString listing =
            test::scratchFile("links.mtree", "#mtree\nlink.py type=link link=../../secret\n");
        QCOMPARE(test::execute("bsdtar", {"-cf", test::scratchPath("link.tar"), '@' + listing}).status, 0);
        QVERIFY(test::contentsOf(test::scratchPath("link.tar")).contains("secret"));
        QCOMPARE(unpack("link", test::contentsOf(test::scratchPath("link.tar"))), "");
        QCOMPARE(QDir(test::scratchPath("link/inner")).entryList(QDir::Files | QDir::System), QStringList());

        const QByteArray large = app::Archive::zipOf({{"a", QByteArray(5000, 'x')}, {"b", "x"}});
        VERIFY_CONTAINS(unpack("large", large, {.bytes = 4999}), "too much");
        VERIFY_CONTAINS(unpack("many", large, {.files = 1}), "too many files");
        QByteArray nested = app::Archive::zipOf({{"a.py", correctPython()}});
        for (int depth = 0; depth < 3; ++depth)
            nested = app::Archive::zipOf({{"in.zip", nested}});
        VERIFY_CONTAINS(gradeCommand({test::scratchFile("deep.zip", nested)}).out, "more than 3 deep");
    }

    void aCopyThatWasPutAsideIsPassedOver()
    {
        const QByteArray source = "Q_PLUGIN_METADATA\n#include \"my_scanline.moc\"\n";
        const QStringList files{test::scratchFile("two/a.cpp", source),
                                test::scratchFile("two/my_scanline.cpp", source),
                                test::scratchFile("two/helper.cpp", "")};
        QCOMPARE(app::FileChoice::among(files, {}).chosen, files[1]);
        QCOMPARE(app::FileChoice::among(files, {}).passedOver, QStringList{files[0]});
        QCOMPARE(app::FileChoice::among(files, "a.cpp").chosen, files[0]);
    }

    void callingOurGeometryEarnsNothing()
    {
        SKIP_ON_WINDOWS("Wine has no compiler.");
        const QString folder = test::scratchPath("cheat");
        QCOMPARE(test::fillscope({"new-plugin", folder, "--language", "cpp"}).status, 0);
        test::scratchFile(
            "cheat/cheat.cpp",
            test::contentsOf(folder + "/cheat.cpp")
                .replace("using fill::Description;",
                         "using fill::Description;\nnamespace fill { int windingAt(const Polygon&, Point); }")
                .replace("canvas.setPixel(edge.from.x,",
                         "canvas.setPixel(fill::windingAt(polygon, edge.to),"));
        const QJsonValue grade = gradeCommand({folder, "--format", "json"}).json()[0];
        QCOMPARE(grade["score"], 0);
        VERIFY_CONTAINS(grade["problem"].toString(), "windingAt");
    }

    void withoutBubblewrapRootRunsItAsAnotherUser()
    {
        SKIP_ON_WINDOWS("Grading is unconfined.");
        const QString report = test::scratchFile("results.json", "{}");
        const QString forger = test::scratchFile("forger/f.py", "open('" + report.toUtf8() + "', 'w')\n");
        test::writeCommand("tools/bwrap", "refused", 1);
        const QJsonValue grade = test::fillscope({"grade", forger, "--format", "json"},
                                                 {{"PATH", test::scratchPath("tools") + ":/usr/bin:/bin"}})
                                     .json()[0];
        QCOMPARE(grade["confined"], false);
        if (grade["confinement"] == "none")
            QSKIP("This is not root, or no other user can read the program.");
        VERIFY_CONTAINS(grade["problem"].toString(), "PermissionError");
        QCOMPARE(test::contentsOf(report), "{}");
    }

    void itGradesWithinAStockJailOfVpl()
    {
        SKIP_ON_WINDOWS("VPL runs on Linux.");
        const test::Output output = test::execute(
            "bash", {"-c", "ulimit -f 65536; VPL_LANG=pt_BR.UTF-8 exec \"$@\"", "bash", test::fillscopePath(),
                     "grade", test::scratchFile("vpl/a.js", firstRingOnly()), "--format", "vpl", "--timeout",
                     "20", "--save", test::scratchPath("failures")});
        VERIFY_CONTAINS(output.out, "Grade :=>>7.20");
        VERIFY_CONTAINS(output.out, "Buracos");
        VERIFY_CONTAINS(test::fillscope({"list", "--lang", "es_ES.UTF-8"}).out, "Relleno");
    }

    void theWindowGradesAClassAndOpensACounterexample()
    {
        const QString zip = test::scratchFile(
            "window.zip", app::Archive::zipOf({{"A_1_assignsubmission_file/a.js", firstRingOnly()},
                                               {"B_2_assignsubmission_file/b.py", correctPython()}}));
        test::WindowDriver ui;
        ui.onNextDialog([&zip](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("class")->setText(zip);
            dialog.findChild<QPushButton*>("start")->click();
            QTRY_VERIFY_WITH_TIMEOUT(dialog.findChild<QLabel*>("summary")->text().contains("Submissions: 2"),
                                     300'000);
            auto* const students = dialog.findChild<QTreeWidget*>();
            students->setCurrentItem(students->topLevelItem(0));
            dialog.findChild<QPushButton*>("open-counterexample")->click();
        });
        ui.trigger("grade-class");
        QCOMPARE(ui.scene().polygons.front().rings.size(), 2U);
        QVERIFY(ui.session.inspected.get());
    }
};

FILLSCOPE_TEST_MAIN(MoodleTest)
#include "moodle_test.moc"
