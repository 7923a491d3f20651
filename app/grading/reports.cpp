#include "app/grading/reports.h"

#include "app/figure/text_lines.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/text_decoding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamWriter>

namespace app {

using namespace fill;

namespace {

/// A spreadsheet takes a cell that starts like a formula for one, even in quotes.
QString csvCell(const QString& content)
{
    QString text = printableLine(content).trimmed();
    if (!text.isEmpty() && QStringView(u"=+-@").contains(text.front()))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

QJsonObject ruleJson(const BoundaryRule& rule)
{
    QJsonObject json{{"ends", rule.endsFormula()},
                     {"rows", rule.rows ? rule.rowsFormula() : QJsonValue()},
                     {"arithmetic", rule.arithmeticId()}};
    if (const std::optional<Convention> named = rule.convention())
        json["like"] =
            QString("scanline-aet:ends=%1,rows=%2").arg(named->values()["ends"], named->values()["rows"]);
    return json;
}

} // namespace

QStringList Reports::formats()
{
    return {"text", "json", "csv", "junit", "gradescope", "vpl"};
}

QByteArray Reports::write(const std::vector<Grade>& grades, const QString& format)
{
    if (isForOne(format))
        return format == "vpl" ? vpl(grades.front()) : gradescope(grades.front());
    const QHash<QString, QByteArray (*)(const std::vector<Grade>&)> writers{
        {"text", text}, {"json", json}, {"csv", csv}, {"junit", junit}};
    return writers[format](grades);
}

QByteArray Reports::text(const std::vector<Grade>& grades)
{
    QStringList blocks;
    QStringList summary;
    for (const Grade& grade : grades) {
        blocks << feedback(grade).join('\n');
        summary << QString("%1  ").arg(grade.score, 3) + printableLine(grade.submission)
                       + (grade.copyOf.isEmpty() ? QString()
                                                 : "  " + tr("(perhaps a copy of %1)").arg(grade.copyOf));
    }
    if (grades.size() > 1)
        blocks << (summary + QStringList{QString()} + classSummary(grades)).join('\n');
    return blocks.join("\n\n" + QString(60, '=') + '\n').toUtf8() + '\n';
}

QByteArray Reports::json(const std::vector<Grade>& grades)
{
    const auto orNull = [](const QString& value) { return value.isEmpty() ? QJsonValue() : value; };
    QJsonArray all;
    for (const Grade& grade : grades) {
        QJsonArray mistakes;
        for (const Mistake& mistake : grade.mistakes)
            mistakes.append(mistake.id);
        QJsonArray groups;
        for (const Grade::Group& group : grade.groups)
            groups.append(QJsonObject{{"id", group.id},
                                      {"passed", group.passed},
                                      {"total", group.total},
                                      {"givenUp", group.givenUp},
                                      {"passedOffTheBoundary", group.passedOffTheBoundary}});
        QJsonObject entry{{"submission", grade.submission},
                          {"score", grade.score},
                          {"mistakes", mistakes},
                          {"groups", groups},
                          {"algorithm", orNull(grade.algorithm)},
                          {"reference", orNull(grade.reference)},
                          {"problem", orNull(grade.problem)},
                          {"confined", grade.wasConfined()},
                          {"confinement", QStringList{"none", "other-user",
                                                      "bubblewrap"}[static_cast<int>(grade.confinement)]},
                          {"file", orNull(grade.files.chosen)},
                          {"passedOver", QJsonArray::fromStringList(grade.files.passedOver)},
                          {"copyOf", orNull(grade.copyOf)},
                          {"moodleId", grade.moodle ? grade.moodle->id : QJsonValue()}};
        if (grade.rule)
            entry["rule"] = ruleJson(*grade.rule);
        if (grade.counterexample) {
            const std::optional<Failure>& failure = grade.counterexample->actual->failure;
            entry["counterexample"] = QJsonObject{
                {"scene", QJsonDocument::fromJson(encodeScene(counterexampleScene(grade))).object()},
                {"failure", orNull(failure ? failure->id() : QString())},
                {"savedAs", orNull(grade.savedAs)}};
        }
        all.append(entry);
    }
    return QJsonDocument(all).toJson(QJsonDocument::Compact) + '\n';
}

/// With a byte order mark and semicolons, as Portuguese and Spanish spreadsheets expect, and no decimals to
/// misread.
QByteArray Reports::csv(const std::vector<Grade>& grades)
{
    QString table =
        QChar(QChar::ByteOrderMark)
        + QString("submission;score;mistakes;failed groups;problem;confined;file;passed over;copy of\r\n");
    for (const Grade& grade : grades) {
        QStringList mistakes;
        for (const Mistake& mistake : grade.mistakes)
            mistakes << mistake.id;
        QStringList failed;
        for (const Grade::Group& group : grade.groups) {
            if (group.passed < group.total)
                failed << group.id;
        }
        const bool wasCutShort = grade.counterexample && grade.counterexample->actual->failure;
        const QString problem =
            wasCutShort ? grade.counterexample->actual->failure->message() : grade.problem;
        table += QStringList{csvCell(grade.submission),   QString::number(grade.score),
                             csvCell(mistakes.join(' ')), csvCell(failed.join(' ')),
                             csvCell(problem.left(200)),  grade.wasConfined() ? "yes" : "no",
                             csvCell(grade.files.chosen), csvCell(grade.files.passedOver.join(", ")),
                             csvCell(grade.copyOf)}
                     .join(';')
                 + "\r\n";
    }
    return table.toUtf8();
}

QByteArray Reports::junit(const std::vector<Grade>& grades)
{
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("testsuites");
    for (const Grade& grade : grades) {
        const QString name = printableLine(grade.submission);
        const auto writeCase = [&](const QString& id, const char* fault, const QString& message) {
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", name);
            xml.writeAttribute("name", id);
            if (fault) {
                xml.writeEmptyElement(fault);
                xml.writeAttribute("message", printableLine(message));
            }
            xml.writeEndElement();
        };
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", QString::number(std::max<std::size_t>(grade.groups.size(), 1)));
        xml.writeAttribute("failures",
                           QString::number(std::ranges::count_if(
                               grade.groups, [](const Grade::Group& g) { return g.passed < g.total; })));
        xml.writeAttribute("errors", grade.groups.empty() ? "1" : "0");
        if (grade.groups.empty())
            writeCase("build", "error", grade.problem);
        for (const Grade::Group& group : grade.groups)
            writeCase(group.id, group.passed < group.total ? "failure" : nullptr, describe(group));
        xml.writeTextElement("system-out", feedback(grade).join('\n'));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

QByteArray Reports::gradescope(const Grade& grade)
{
    QJsonArray tests;
    const auto add = [&tests](const QString& name, double score, double most, const QString& output) {
        tests.append(QJsonObject{{"name", name},
                                 {"score", std::floor(score * 100) / 100},
                                 {"max_score", std::floor(most * 100) / 100},
                                 {"status", score == most ? "passed" : "failed"},
                                 {"output", output}});
    };
    for (const Grade::Group& group : grade.groups) {
        const double most = 100.0 / static_cast<double>(grade.groups.size());
        add(group.title.translated(), most * group.share, most, describe(group));
    }
    if (grade.groups.empty())
        add(tr("Building and loading"), 0, 100, grade.problem);
    return QJsonDocument(QJsonObject{{"score", grade.score},
                                     {"output", feedback(grade).join('\n')},
                                     {"output_format", "text"},
                                     {"tests", tests}})
        .toJson();
}

QByteArray Reports::vpl(const Grade& grade)
{
    // ">" keeps a line's spaces. VPL's own markers are broken up wherever they occur.
    QString report = "<|--\n";
    for (QString line : feedback(grade))
        report += '>' + line.replace(":=>>", ": =>>").replace("--|", "-- |").replace("|--", "| --") + '\n';
    const double least = parseLocalNumber(qEnvironmentVariable("VPL_GRADEMIN")).value_or(0);
    const double most = parseLocalNumber(qEnvironmentVariable("VPL_GRADEMAX")).value_or(10);
    return (report + "--|>\nGrade :=>>" + QString::number(least + (most - least) * grade.score / 100, 'f', 2)
            + '\n')
        .toUtf8();
}

} // namespace app
