#include "app/cli/command_table.h"
#include "app/grading/intake/builder.h"
#include "app/grading/moodle_worksheet.h"
#include "app/grading/reports.h"
#include "app/language/language.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/whole_file.h"

namespace app {

using namespace fill;

namespace {

GradingOptions optionsOf(Arguments& arguments)
{
    GradingOptions options{arguments.value("like"),
                           static_cast<std::uint32_t>(arguments.integer("random-seed", 0, INT32_MAX, 1))};
    options.boundaryWeight = arguments.integer("boundary-weight", 0, 100, options.boundaryWeight);
    options.skippedGroups = arguments.values("skip").join(',').split(',', Qt::SkipEmptyParts);
    options.wantedFile = arguments.value("file");
    if (arguments.has("timeout"))
        options.timeoutSeconds = arguments.runnerSettings().timeoutSeconds;
    if (arguments.has("memory"))
        options.memoryMiB = arguments.runnerSettings().memoryMiB;
    for (const QString& path : arguments.values("scenes")) {
        const QStringList files = QFileInfo(path).isDir() ? filesBelow(path, {"*"}) : QStringList{path};
        if (files.isEmpty())
            throw Error(Arguments::tr("It holds no scene.")).inFile(path);
        for (const QString& file : files)
            options.teacherScenes.push_back(arguments.scene(file));
    }
    return options;
}

std::vector<Grade> gradeWithProgress(Grader& grader, const std::vector<Submission>& submissions)
{
    int done = 0;
    return grader.gradeAll(submissions, [&](const Grade& grade) {
        if (submissions.size() > 1)
            console::printNote(QString("[%1/%2] %3  ").arg(++done).arg(submissions.size()).arg(grade.score, 3)
                               + grade.submission);
    });
}

QString askForColumn(const QString& role, const QStringList& headers)
{
    const QString missing = Arguments::tr("Its column for “%1” was not found. Its columns are: %2.")
                                .arg(role, headers.join(", "));
    const std::optional<QString> answer =
        console::canAsk()
            ? console::ask(missing + '\n' + Arguments::tr("Type that column's header, and press Enter:"))
            : std::nullopt;
    if (!answer)
        throw Error(missing + ' ' + Arguments::tr("Name it with %1").arg("--column " + role + "=HEADER"));
    return *answer;
}

std::optional<MoodleWorksheet> worksheetOf(const Arguments& arguments)
{
    QHash<QString, QString> chosen;
    for (const QString& assignment : arguments.values("column")) {
        if (!MoodleWorksheet::roles().contains(assignment.section('=', 0, 0)))
            throw Error(Arguments::tr("--%1 cannot be “%2”. Its values are: %3.")
                            .arg("column", assignment, MoodleWorksheet::roles().join("=…, ") + "=…"));
        chosen[assignment.section('=', 0, 0)] = assignment.section('=', 1).trimmed();
    }
    if (!arguments.has("worksheet"))
        return std::nullopt;
    const QString path = arguments.value("worksheet");
    const QByteArray bytes = readWholeFile(path);
    try {
        if (QFileInfo(arguments.value("output")) == QFileInfo(path))
            throw Error(Arguments::tr("It is also the input, and would be lost. Choose another name."));
        return MoodleWorksheet(bytes, chosen, askForColumn);
    } catch (const Error& error) {
        throw error.inFile(path);
    }
}

void writeForMoodle(const MoodleWorksheet& worksheet, const QFileInfo& original,
                    const std::vector<Grade>& grades)
{
    const QString stem = original.dir().filePath(original.completeBaseName());
    writeWholeFile(stem + "-graded.csv", worksheet.filledWith(grades));
    writeWholeFile(stem + "-feedback.zip", MoodleWorksheet::feedbackFiles(grades));
    for (const QString& mismatch : worksheet.mismatches(grades))
        console::printNote(mismatch);
    console::printNote(Arguments::tr("To upload to Moodle: the worksheet %1, and the feedback files %2")
                           .arg(QDir::toNativeSeparators(stem + "-graded.csv"),
                                QDir::toNativeSeparators(stem + "-feedback.zip")));
}

/// A scene that cannot be saved must not cost the class its grades.
void saveCounterexamples(std::vector<Grade>& grades, const QDir& folder)
{
    QSet<QString> used;
    for (Grade& grade : grades) {
        if (!grade.counterexample)
            continue;
        const QString stem = idFromName(QString(grade.submission).remove('/') + "-failure");
        QString name = stem;
        for (int number = 2; used.contains(name); ++number)
            name = stem + QString("-%1").arg(number);
        used << name;
        try {
            folder.mkpath(".");
            saveScene(Reports::counterexampleScene(grade), folder.filePath(name + ".fillscope"));
            grade.savedAs = QDir::toNativeSeparators(folder.filePath(name + ".fillscope"));
        } catch (const Error& error) {
            console::printNote(error.message());
        }
    }
}

} // namespace

ExitStatus gradeCommand(Arguments& arguments)
{
    const QDir failures(arguments.has("save") ? arguments.value("save") : "fillscope-failures");
    std::vector<Submission> submissions;
    const QString format = arguments.format();
    for (const QString& path : arguments.operands())
        std::ranges::copy(Reports::isForOne(format) ? std::vector{wholeSubmission(path)}
                                                    : findSubmissions(path),
                          std::back_inserter(submissions));
    std::erase_if(submissions,
                  [&](const Submission& submission) { return QDir(submission.path) == failures; });
    if (Reports::isForOne(format) && submissions.size() != 1)
        throw Error(Arguments::tr("--format %1 takes one submission, but %2 were found.")
                        .arg(format)
                        .arg(submissions.size()));
    QHash<QString, int> inFolder;
    for (const Submission& submission : submissions)
        ++inFolder[QFileInfo(submission.path).path()];
    for (Submission& submission : submissions) {
        submission.ownsItsFolder =
            submission.ownsItsFolder && inFolder[QFileInfo(submission.path).path()] == 1;
        Builder::checkTools(submission);
    }

    const QString output = arguments.value("output");
    if (!output.isEmpty() && !QFileInfo(output).dir().exists())
        throw Error(Arguments::tr("There is no such folder.")).inFile(QFileInfo(output).path());

    const std::optional<MoodleWorksheet> worksheet = worksheetOf(arguments);
    const QString ownLanguage = language::current();
    Grader grader(arguments.catalog(), optionsOf(arguments));
    if (format == "json" || format == "csv")
        language::use("en");
    std::vector<Grade> grades = gradeWithProgress(grader, submissions);
    saveCounterexamples(grades, failures);
    const QByteArray report = Reports::write(grades, format);
    output.isEmpty() ? console::printBytes(report) : writeWholeFile(output, report);
    language::use(ownLanguage);
    if (grades.size() > 1 && (format != "text" || !output.isEmpty()))
        console::printNote(Reports::classSummary(grades).join('\n'));
    if (worksheet)
        writeForMoodle(*worksheet, QFileInfo(arguments.value("worksheet")), grades);
    return std::ranges::all_of(grades, [](const Grade& grade) { return grade.score == 100; })
               ? ExitStatus::Fine
               : ExitStatus::Different;
}

} // namespace app
