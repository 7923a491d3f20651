#include "app/grading/submission.h"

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

/// A helper source is part of some plugin. Anything else that is handed in is a plugin by itself.
bool isWholePlugin(const QFileInfo& entry)
{
    QFile file(entry.filePath());
    return !entry.suffix().startsWith('c')
           || (file.open(QIODevice::ReadOnly) && file.read(1 << 20).contains("Q_PLUGIN_METADATA"));
}

bool isGenerated(const QDir& folder)
{
    return folder.exists("CMakeCache.txt") || folder.dirName() == "__MACOSX";
}

} // namespace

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
    const bool hasFiles = !files.isEmpty();
    files.removeIf(std::not_fn(isWholePlugin));
    const bool studentsHaveWork = std::ranges::any_of(
        students, [](const QFileInfo& s) { return !filesBelow(s.filePath(), handedIn).isEmpty(); });
    if (hasFiles && files.size() <= 1 && !studentsHaveWork)
        return {wholeSubmission(path)};

    std::vector<Submission> found;
    const QFileInfoList entries = students + files;
    QHash<QString, int> bearers;
    for (const QFileInfo& entry : entries)
        ++bearers[nameOf(entry)];
    for (const QFileInfo& entry : entries) {
        // Namesakes keep the number that Moodle gave them.
        const bool isUnique = bearers[nameOf(entry)] == 1;
        found.push_back({isUnique ? nameOf(entry) : entry.fileName().section("_assignsubmission", 0, 0),
                         entry.absoluteFilePath()});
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
