#include "app/grading/intake/submission.h"

#include "app/grading/intake/archive.h"
#include "app/grading/intake/program_submission.h"
#include "app/runner/programs/program_file.h"
#include "libfill/error.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace app {

namespace {

struct Submissions {
    Q_DECLARE_TR_FUNCTIONS(Submissions)
};

const QStringList handedIn{"*.cpp", "*.cc",  "*.so",  "*.dll",   "*.zip",
                           "*.7z",  "*.rar", "*.tar", "*.tar.*", "*.tgz"};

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
    static const QStringList names{"__MACOSX", "__pycache__", "node_modules", "CMakeFiles", "*_autogen"};
    // Some students build in the very folder that holds their sources.
    const bool isBuildFolder = folder.exists("CMakeCache.txt") && !folder.exists("CMakeLists.txt")
                               && folder.entryList({"*.cpp", "*.cc"}).isEmpty();
    return isBuildFolder || folder.exists("pyvenv.cfg") || QDir::match(names, folder.dirName());
}

bool holdsWork(const QString& folder)
{
    return !filesBelow(folder, handedIn).isEmpty()
           || std::ranges::any_of(filesBelow(folder, ProgramFile::patterns()), &ProgramFile::hasEntry);
}

/// Namesakes keep the number that Moodle gave them.
void tellNamesakesApart(std::vector<Submission>& submissions)
{
    QHash<QString, int> bearers;
    for (const Submission& submission : submissions)
        ++bearers[submission.name];
    for (Submission& submission : submissions) {
        // Under blind marking, everybody is called "Participant".
        if (bearers[submission.name] > 1)
            submission.name += '_' + submission.moodle->id;
    }
}

/// None unless the folder is Moodle's download, or holds nothing but that.
std::vector<Submission> moodleSubmissionsIn(const QDir& folder)
{
    QFileInfoList entries =
        folder.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::NoSymLinks, QDir::Name);
    entries.removeIf([](const QFileInfo& entry) { return entry.fileName() == "__MACOSX"; });
    std::vector<Submission> found;
    QHash<QString, std::size_t> indexes;
    for (const QFileInfo& entry : entries) {
        const std::optional<MoodleName> name = MoodleName::of(entry.fileName());
        if (!name)
            continue;
        if (!indexes.contains(name->feedbackFolder())) {
            indexes[name->feedbackFolder()] = found.size();
            found.push_back({.name = name->student,
                             .path = entry.absoluteFilePath(),
                             .ownsItsFolder = false,
                             .moodle = name});
        }
        found[indexes[name->feedbackFolder()]].moodleEntries << entry.absoluteFilePath();
    }
    tellNamesakesApart(found);
    if (found.empty())
        return entries.size() == 1 && entries.front().isDir()
                   ? moodleSubmissionsIn(entries.front().filePath())
                   : found;
    // What a teacher added, such as late work, is graded too.
    for (const QFileInfo& entry : entries) {
        const bool isWork = entry.isDir() ? holdsWork(entry.filePath())
                                          : QDir::match({"*.cpp", "*.cc", "*.so", "*.dll"}, entry.fileName())
                                                || ProgramFile::hasEntry(entry.filePath());
        if (!MoodleName::of(entry.fileName()) && isWork)
            found.push_back({nameOf(entry), entry.absoluteFilePath(), false});
    }
    return found;
}

/// None unless it has the work of several, each in a folder, as when a teacher packs a class.
std::vector<Submission> folderSubmissionsIn(const QDir& folder)
{
    const QFileInfoList entries = folder.entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot);
    if (entries.size() == 1 && entries.front().isDir())
        return folderSubmissionsIn(entries.front().filePath());
    const auto hasPlugin = [](const QFileInfo& entry) {
        return std::ranges::any_of(filesBelow(entry.filePath(), handedIn), isWholePlugin)
               || std::ranges::any_of(filesBelow(entry.filePath(), ProgramFile::patterns()),
                                      &ProgramFile::hasEntry);
    };
    const bool isClass = !folder.exists("CMakeLists.txt") && std::ranges::count_if(entries, hasPlugin) > 1;
    return isClass ? findSubmissions(folder.path()) : std::vector<Submission>();
}

std::vector<Submission> classInArchive(const QString& path)
{
    const auto unpacked = std::make_shared<QTemporaryDir>();
    if (!unpacked->isValid())
        throw fill::Error(unpacked->errorString());
    Archive::Budget budget{.bytes = qint64{4} << 30, .files = 200'000};
    Archive::unpack(path, unpacked->path(), budget);
    std::vector<Submission> found = moodleSubmissionsIn(unpacked->path());
    if (found.empty())
        found = folderSubmissionsIn(unpacked->path());
    for (Submission& submission : found)
        submission.unpacked = unpacked;
    return found;
}

QStringList pathsOf(const QFileInfoList& files)
{
    QStringList paths;
    for (const QFileInfo& file : files)
        paths << file.filePath();
    return paths;
}

} // namespace

std::optional<MoodleName> MoodleName::of(const QString& entryName)
{
    static const QRegularExpression pattern(R"(^(.*)_(\d+)_assignsubmission_([a-z]+)(?:_(.*))?$)");
    const QRegularExpressionMatch match = pattern.match(entryName.normalized(QString::NormalizationForm_C));
    return match.hasMatch() ? std::optional(
               MoodleName{match.captured(1), match.captured(2), match.captured(3), match.captured(4)})
                            : std::nullopt;
}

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
    const bool isArchive =
        QFileInfo(path).isFile() && Archive::matches(path) && !MoodleName::of(QFileInfo(path).fileName());
    if (std::vector<Submission> found = isArchive ? classInArchive(path) : moodleSubmissionsIn(folder);
        !found.empty())
        return found;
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
    for (const QFileInfo& entry : students + files)
        found.push_back({nameOf(entry), entry.absoluteFilePath(), false});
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
