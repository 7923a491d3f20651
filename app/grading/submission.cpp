#include "app/grading/submission.h"

#include "app/grading/program_submission.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace app {

namespace {

struct Submissions {
    Q_DECLARE_TR_FUNCTIONS(Submissions)
};

const QStringList handedIn{"*.cpp", "*.cc", "*.so", "*.dll", "*.zip"};

QString nameOf(const QFileInfo& entry)
{
    static const QRegularExpression moodleSuffix(R"(_\d+_assignsubmission_.*$)");
    return QFileInfo(QDir::cleanPath(entry.absoluteFilePath()))
        .fileName()
        .remove(moodleSuffix)
        .normalized(QString::NormalizationForm_C);
}

bool isGenerated(const QDir& folder)
{
    static const QStringList names{"__MACOSX", "__pycache__", "node_modules"};
    return folder.exists("CMakeCache.txt") || folder.exists("pyvenv.cfg") || names.contains(folder.dirName());
}

bool holdsWork(const QString& folder)
{
    return !filesBelow(folder, handedIn).isEmpty()
           || std::ranges::any_of(filesBelow(folder, ProgramFile::patterns()), &ProgramFile::hasEntry);
}

QStringList pathsOf(const QFileInfoList& files)
{
    QStringList paths;
    for (const QFileInfo& file : files)
        paths << file.filePath();
    return paths;
}

} // namespace

bool isWholePlugin(const QString& path)
{
    QFile file(path);
    return !QFileInfo(path).suffix().startsWith('c')
           || (file.open(QIODevice::ReadOnly) && file.read(1 << 20).contains("Q_PLUGIN_METADATA"));
}

Submission wholeSubmission(const QString& path)
{
    const QFileInfo given(path);
    if (!given.exists())
        throw fill::Error(Submissions::tr("There is no such file or folder.")).inFile(path);
    return {nameOf(given), given.absoluteFilePath()};
}

std::vector<Submission> findSubmissions(const QString& path)
{
    const QDir folder(path);
    if (!QFileInfo(path).isDir() || folder.exists("CMakeLists.txt") || isGenerated(folder))
        return {wholeSubmission(path)};

    QFileInfoList students =
        folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name);
    students.removeIf([](const QFileInfo& entry) { return isGenerated(entry.filePath()); });
    QFileInfoList files = folder.entryInfoList(handedIn, QDir::Files | QDir::NoSymLinks, QDir::Name);
    const QStringList programs =
        pathsOf(folder.entryInfoList(ProgramFile::patterns(), QDir::Files | QDir::NoSymLinks, QDir::Name));
    const QStringList mainPrograms = mainProgramsAmong(programs);
    const bool hasFiles = !files.isEmpty() || !mainPrograms.isEmpty();
    // Beside a C++ plugin, a lone script is more likely a tool.
    const bool hasOwnProgram = files.isEmpty() || std::ranges::any_of(mainPrograms, &ProgramFile::hasEntry);
    files.removeIf([](const QFileInfo& file) { return !isWholePlugin(file.filePath()); });
    for (const QString& program : hasOwnProgram ? mainPrograms : QStringList())
        files << QFileInfo(program);
    const bool studentsHaveWork =
        std::ranges::any_of(students, [](const QFileInfo& s) { return holdsWork(s.filePath()); });
    if (hasFiles && files.size() <= 1 && !studentsHaveWork)
        return {wholeSubmission(path)};

    // In a class, a student whose function is missing still gets a row.
    for (const QString& program :
         std::ranges::any_of(programs, &ProgramFile::hasEntry) ? programs : QStringList()) {
        if (!files.contains(QFileInfo(program)) && !isUsedByAny(program, programs))
            files << QFileInfo(program);
    }
    std::ranges::sort(files, {}, &QFileInfo::fileName);

    std::vector<Submission> found;
    const QFileInfoList entries = students + files;
    QHash<QString, int> bearers;
    for (const QFileInfo& entry : entries)
        ++bearers[nameOf(entry)];
    for (const QFileInfo& entry : entries) {
        // Namesakes keep the number that Moodle gave them.
        const bool isUnique = bearers[nameOf(entry)] == 1;
        found.push_back({isUnique ? nameOf(entry) : entry.fileName().section("_assignsubmission", 0, 0),
                         entry.absoluteFilePath(), false});
    }
    if (found.empty())
        throw fill::Error(Submissions::tr("It holds no submission.")).inFile(path);
    return found;
}

QStringList filesBelow(const QString& folder, const QStringList& patterns)
{
    constexpr int mostFolders = 2000;
    QStringList files;
    QStringList folders{folder};
    for (qsizetype i = 0; i < std::min<qsizetype>(folders.size(), mostFolders); ++i) {
        const QDir directory(folders[i]);
        if (i > 0 && isGenerated(directory))
            continue;
        for (const QFileInfo& entry : directory.entryInfoList(
                 patterns, QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name))
            (entry.isDir() ? folders : files) << entry.filePath();
        if (isGenerated(directory))
            break;
    }
    return files;
}

} // namespace app
