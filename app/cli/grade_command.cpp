#include "app/cli/command_table.h"
#include "app/grading/builder.h"
#include "app/grading/reports.h"
#include "app/language/language.h"
#include "libfill/formats/scene_file.h"
#include "libfill/formats/whole_file.h"

#include <QThreadPool>

namespace app {

using namespace fill;

namespace {

GradingOptions optionsOf(Arguments& arguments)
{
    GradingOptions options{arguments.value("like"),
                           static_cast<std::uint32_t>(arguments.integer("random-seed", 0, INT32_MAX, 1))};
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

std::vector<Grade> gradeAll(Grader& grader, const std::vector<Submission>& submissions)
{
    std::vector<Grade> grades(submissions.size());
    QMutex progress;
    int done = 0;
    QThreadPool pool;
    for (std::size_t i = 0; i < submissions.size(); ++i) {
        pool.start([&, i] {
            grades[i] = grader.grade(submissions[i]);
            const QMutexLocker lock(&progress);
            if (submissions.size() > 1)
                console::printNote(
                    QString("[%1/%2] %3  ").arg(++done).arg(submissions.size()).arg(grades[i].score, 3)
                    + grades[i].submission);
        });
    }
    pool.waitForDone();
    return grades;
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

    Grader grader(arguments.catalog(), optionsOf(arguments));
    if (format == "json" || format == "csv")
        language::use("en");
    std::vector<Grade> grades = gradeAll(grader, submissions);
    saveCounterexamples(grades, failures);
    const QByteArray report = Reports::write(grades, format);
    output.isEmpty() ? console::printBytes(report) : writeWholeFile(output, report);
    return std::ranges::all_of(grades, [](const Grade& grade) { return grade.score == 100; })
               ? ExitStatus::Fine
               : ExitStatus::Different;
}

} // namespace app
